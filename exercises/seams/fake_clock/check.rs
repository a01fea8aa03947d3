mod exercise;

use std::cell::Cell;
use std::time::{Duration, Instant};

use course::{Advise, Verdict, call, for_all};
use exercise::{Clock, FakeClock, SystemClock, time_each};
use proptest::collection::vec;

course::exercise!();

#[test]
fn the_fake_clock_moves_by_what_it_is_told() -> Verdict {
    for_all(vec(0..10_000_u64, 0..4), |steps| {
        let start = SystemClock.now();
        let moved = || {
            let clock = FakeClock(Cell::new(start));
            steps
                .iter()
                .for_each(|&seconds| clock.advance(Duration::from_secs(seconds)));
            clock.now() - start
        };
        call(format!("a FakeClock, advanced by {steps:?} seconds"), moved)
            .gives(Duration::from_secs(steps.iter().sum()))
    })
    .advise("Keep the time in the `Cell`: `get` reads it, and `set` replaces it.")
}

#[test]
fn the_stopwatch_reads_only_the_clock_it_is_given() -> Verdict {
    for_all(vec(1..10_000_usize, 0..4), |limits| {
        // Not the limit itself, which an answer could return without any clock.
        let cost = |limit: usize| Duration::from_secs(limit as u64 % 7 + 1);
        let clock = FakeClock(Cell::new(Instant::now()));
        let text = format!("time_each(a FakeClock, {limits:?}, a sieve that advances it)");
        call(text, || {
            time_each(&clock, &limits, |limit| clock.advance(cost(limit)))
        })
        .gives(limits.iter().copied().map(cost).collect())
    })
    .advise("Ask `clock` for the time before each run, and again after it.")
}
