//! The library's stages and variants, which run in this process.

use std::ops::ControlFlow;
use std::time::Instant;

use kata_sieve::Watch;
use kata_sieve::stages::STAGES;
use kata_sieve::variants::{Stopped, VARIANTS};

use super::timer::timed;
use super::timing::{Entrant, MOST_SECONDS, NoTime, Race, TOO_SLOW};
use crate::ui::failure::Failure;
use crate::ui::progress::ProgressBar;

/// A variant is judged by its pace once it has run for this many seconds.
const TRIAL: f64 = 2.0;

pub(super) fn stages() -> Vec<Entrant<'static>> {
    let entrants = STAGES.iter().enumerate().map(|(number, stage)| {
        let name = format!("stage-{number}-{}", stage.name);
        entrant("Refactoring stages", name, |limit, _| {
            Ok(stage.primes_up_to(limit)?.len() as u64)
        })
    });
    entrants.collect()
}

pub(super) fn variants() -> Vec<Entrant<'static>> {
    let entrants = VARIANTS.iter().map(|variant| {
        entrant("Variants", variant.name.into(), |limit, progress| {
            let started = Instant::now();
            let mut watch = Watch::new(|done| {
                progress.set(done);
                keep_going(started.elapsed().as_secs_f64(), done)
            });
            watch.count_primes_by(variant, ..=limit)
        })
    });
    entrants.collect()
}

fn keep_going(seconds: f64, done: f64) -> ControlFlow<()> {
    if seconds > TRIAL && done < 1.0 && seconds > MOST_SECONDS * done {
        return ControlFlow::Break(());
    }
    ControlFlow::Continue(())
}

fn entrant(
    group: &'static str,
    name: String,
    count: impl Fn(u64, &ProgressBar) -> Result<u64, Stopped> + Send + 'static,
) -> Entrant<'static> {
    let is_broken = format!("{name} is broken");
    let time = Box::new(move |race: Race, progress: &ProgressBar| {
        let time_one = |&limit: &u64| match timed(|limit| count(limit, progress), limit) {
            (Ok(count), seconds) => Ok((count, seconds)),
            (Err(Stopped::Cancelled(_)), _) => Err(NoTime::SitsOut(TOO_SLOW.into())),
            (Err(why), _) => Err(NoTime::SitsOut(why.to_string())),
        };
        match race.time(&|limits| limits.iter().map(time_one).collect()) {
            // That is a fault of the library, and so an error.
            Err(NoTime::CountsWrong(how)) => {
                Err(Failure::Failed(format!("{is_broken}, as {how}")).into())
            }
            timing => timing,
        }
    });
    Entrant { group, name, time }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_hopeless_pace_ends_an_entry() {
        let stays = |seconds, done| keep_going(seconds, done).is_continue();
        assert!(stays(1.0, 0.0) && stays(3.0, 0.1) && stays(500.0, 1.0));
        assert!(!stays(3.0, 0.01));
    }

    #[test]
    fn a_wrong_count_fails_the_race_and_names_the_sieve() {
        let sieves = vec![entrant("", "fives".into(), |_, _| Ok(5))];
        let (limit, runs) = (10, None);
        assert_eq!(
            Race { limit, runs }.run(sieves).unwrap_err().to_string(),
            "fives is broken, as it counts wrong: 5 primes, not 4, up to 10"
        );
    }
}
