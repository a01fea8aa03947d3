//! # Inject the clock
//!
//! A stopwatch that reads the system's clock can only be tested by sleeping, and
//! hoping. A *seam* is a place where a test can put in a part of its own. With the
//! clock as a parameter, a test can make an hour pass at once, to the nanosecond.
//!
//! Task: finish `FakeClock`, and make `time_each` use the clock that it is given.
//!
//! Check: `cargo test --test fake_clock`

use std::cell::Cell;
use std::time::{Duration, Instant};

pub trait Clock {
    fn now(&self) -> Instant;
}

/// The clock for real use.
pub struct SystemClock;

impl Clock for SystemClock {
    fn now(&self) -> Instant {
        Instant::now()
    }
}

/// A clock that moves only when it is told to.
pub struct FakeClock(pub Cell<Instant>);

impl FakeClock {
    pub fn advance(&self, by: Duration) {
        todo!("move on by {by:?}")
    }
}

impl Clock for FakeClock {
    fn now(&self) -> Instant {
        self.0.get()
    }
}

/// Runs `sieve` on each limit in turn, and tells how long each run took.
pub fn time_each(clock: &impl Clock, limits: &[usize], sieve: impl Fn(usize)) -> Vec<Duration> {
    let _ = clock;
    let time = |&limit: &usize| {
        let start = Instant::now();
        sieve(limit);
        start.elapsed()
    };
    limits.iter().map(time).collect()
}
