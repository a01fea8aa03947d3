//! How every sieve is timed, the library's and the learner's alike: its counts are checked,
//! and its best time is kept.

use serde::Serialize;

use crate::ui::failure::Failure;
use crate::ui::progress::ProgressBar;

/// No count may take longer, in seconds.
pub(super) const MOST_SECONDS: f64 = 120.0;
pub(super) const TOO_SLOW: &str = "it would take over 120 seconds";

/// A quick sieve runs again for about this many seconds, to even out the noise.
const TIME_FOR_RERUNS: f64 = 0.1;
const MOST_RUNS: usize = 100;

/// A clock may be too coarse to see a tiny race at all, and times are divided by.
const SHORTEST_SECONDS: f64 = 1e-9;

#[derive(Debug, Clone, Copy)]
pub(super) struct Race {
    pub(super) limit: u64,
    /// How often to count, if the caller wants each time and not only the best.
    pub(super) runs: Option<usize>,
}

/// A sieve that is to race.
pub(super) struct Entrant<'a> {
    /// The title of its part of the chart.
    pub(super) group: &'static str,
    pub(super) name: String,
    pub(super) time: TimeEntrant<'a>,
}

/// Builds the sieve if it has to, and runs [`Race::time`] on it.
type TimeEntrant<'a> = Box<dyn Fn(Race, &ProgressBar) -> Result<Timing, NoTime> + Send + 'a>;

/// Counts to each of the limits in turn.
type Sieve<'a> = &'a dyn Fn(&[u64]) -> Counts;

/// For each limit that a sieve was given, its count and the seconds that it took.
pub(super) type Counts = Result<Vec<(u64, f64)>, NoTime>;

/// Why a sieve has no time.
#[derive(Debug)]
pub(super) enum NoTime {
    SitsOut(String),
    CountsWrong(String),
    /// The whole race is off.
    Failed(Failure),
}

impl From<Failure> for NoTime {
    fn from(failure: Failure) -> Self {
        Self::Failed(failure)
    }
}

/// How one sieve did.
#[derive(Debug, Serialize)]
pub(super) struct Entry {
    #[serde(skip)]
    pub(super) group: &'static str,
    pub(super) name: String,
    #[serde(flatten)]
    pub(super) outcome: Outcome,
}

#[derive(Debug, Serialize)]
#[serde(untagged)]
pub(super) enum Outcome {
    Finished(Timing),
    Skipped { skipped: String },
}

#[derive(Debug, Default, Serialize)]
pub(super) struct Timing {
    pub(super) count: u64,
    /// The best time, which is never zero.
    pub(super) seconds: f64,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(super) samples: Vec<f64>,
    /// How many times as fast as its starter a learner's sieve is.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) gain: Option<f64>,
    /// Whether it is still that starter.
    #[serde(skip)]
    pub(super) is_untouched: bool,
}

impl Race {
    pub(super) fn run(self, entrants: Vec<Entrant>) -> Result<Vec<Entry>, Failure> {
        let enter = |Entrant { group, name, time }| {
            let outcome = match ProgressBar::show(&name, |progress| time(self, progress)) {
                Ok(timing) => Outcome::Finished(timing),
                Err(NoTime::SitsOut(skipped) | NoTime::CountsWrong(skipped)) => {
                    Outcome::Skipped { skipped }
                }
                Err(NoTime::Failed(failure)) => return Err(failure),
            };
            Ok(Entry {
                group,
                name,
                outcome,
            })
        };
        entrants.into_iter().map(enter).collect()
    }

    pub(super) fn time(self, sieve: Sieve) -> Result<Timing, NoTime> {
        let mut samples = times_if_right(sieve, &[self.limit])?;
        // One count cannot show a fault at the limit itself, such as `<` for `<=`. That
        // shows where the limit is a prime or the square of one.
        let squares = (33..=101).step_by(2).map(|root| root * root);
        times_if_right(sieve, &Vec::from_iter((0..=1000).chain(squares)))?;

        let affordable = (TIME_FOR_RERUNS / samples[0]).ceil() as usize;
        let reruns = self.runs.unwrap_or(affordable.clamp(1, MOST_RUNS)) - 1;
        samples.extend(times_if_right(sieve, &vec![self.limit; reruns])?);
        Ok(Timing {
            count: kata_sieve::count_primes(..=self.limit),
            seconds: samples.iter().copied().fold(f64::MAX, f64::min),
            samples: self.runs.map_or_else(Vec::new, |_| samples),
            ..Timing::default()
        })
    }
}

/// The seconds of each count. They mean nothing unless every count is right.
pub(super) fn times_if_right(sieve: Sieve, limits: &[u64]) -> Result<Vec<f64>, NoTime> {
    let check = |(&limit, (count, seconds)): (&u64, (u64, f64))| {
        let primes = kata_sieve::count_primes(..=limit);
        if count != primes {
            return Err(NoTime::CountsWrong(format!(
                "it counts wrong: {count} primes, not {primes}, up to {limit}"
            )));
        }
        Ok(seconds.max(SHORTEST_SECONDS))
    };
    limits.iter().zip(sieve(limits)?).map(check).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Finds one prime too many at this limit alone.
    fn wrong_at(odd_one: u64) -> impl Fn(&[u64]) -> Counts {
        move |limits| {
            let count = |limit| kata_sieve::count_primes(..=limit) + u64::from(limit == odd_one);
            let times = [3.0, 2.0, 4.0].into_iter().cycle();
            Ok(limits.iter().copied().map(count).zip(times).collect())
        }
    }

    fn race(runs: Option<usize>) -> Race {
        let limit = 100_000;
        Race { limit, runs }
    }

    #[test]
    fn a_sieve_that_is_wrong_at_one_limit_gets_no_time() {
        for limit in [0, 2, 25, 210, 961, 101 * 101, 100_000] {
            let Err(NoTime::CountsWrong(reason)) = race(None).time(&wrong_at(limit)) else {
                panic!("a wrong count to {limit} has passed");
            };
            assert!(reason.ends_with(&format!("up to {limit}")), "{reason}");
        }
    }

    #[test]
    fn each_run_is_a_sample_and_the_best_is_the_time() {
        let timing = race(Some(4)).time(&wrong_at(u64::MAX)).unwrap();
        assert_eq!((timing.count, timing.seconds), (9592, 2.0));
        assert_eq!(timing.samples, [3.0, 3.0, 2.0, 4.0]);
    }
}
