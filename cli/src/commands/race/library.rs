//! Runs and times the library's stages and variants.

use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use kata_sieve::Watch;
use kata_sieve::stages::STAGES;
use kata_sieve::variants::{Stopped, VARIANTS};

use super::entry::{Entry, Outcome};
use crate::ui::progress::Progress;

/// A quick entry runs again until this has passed, and keeps its best time.
const SETTLE: Duration = Duration::from_millis(100);
const MOST_RUNS: usize = 10;
/// An entry is judged by its pace once it has run for this long.
const TRIAL: Duration = Duration::from_secs(2);
/// It leaves the race if that pace would take longer than this.
const PATIENCE: Duration = Duration::from_secs(120);

pub(super) fn stages(limit: u64) -> Vec<Entry> {
    let entries = STAGES.iter().enumerate().map(|(number, stage)| {
        time(format!("stage-{number}-{}", stage.name), |_| {
            Ok(stage.primes_up_to(limit)?.len() as u64)
        })
    });
    entries.collect()
}

pub(super) fn variants(limit: u64) -> Vec<Entry> {
    let entries = VARIANTS.iter().map(|variant| {
        time(variant.name.to_owned(), |progress| {
            let started = Instant::now();
            let mut watch = Watch::new(|done| {
                progress.set(done);
                keep_going(started.elapsed(), done)
            });
            watch.count_primes_by(variant, ..=limit)
        })
    });
    entries.collect()
}

fn keep_going(elapsed: Duration, done: f64) -> ControlFlow<()> {
    if elapsed > TRIAL && done < 1.0 && elapsed > PATIENCE.mul_f64(done) {
        return ControlFlow::Break(());
    }
    ControlFlow::Continue(())
}

fn time(name: String, count: impl Fn(&Progress) -> Result<u64, Stopped>) -> Entry {
    let best = Progress::show(&name, |progress| {
        let (first_started, mut best, mut runs) = (Instant::now(), Duration::MAX, 0);
        loop {
            let started = Instant::now();
            let count = count(progress)?;
            (best, runs) = (best.min(started.elapsed()), runs + 1);
            if runs == MOST_RUNS || first_started.elapsed() > SETTLE {
                return Ok((count, best.as_secs_f64()));
            }
        }
    });
    let outcome = match best {
        Ok((count, seconds)) => Outcome::Finished { count, seconds },
        Err(Stopped::Cancelled(_)) => {
            Outcome::skipped(format!("it would take over {} seconds", PATIENCE.as_secs()))
        }
        Err(why) => Outcome::skipped(why.to_string()),
    };
    Entry::new(name, outcome)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_hopeless_pace_ends_an_entry() {
        let stays = |seconds, done| keep_going(Duration::from_secs(seconds), done).is_continue();
        assert!(stays(1, 0.0) && stays(3, 0.1) && stays(500, 1.0));
        assert!(!stays(3, 0.01));
    }
}
