//! Runs three property testers on bugs that published crates really had, and counts the
//! seeds under which each finds each bug. `scripts/prove real_bugs` prints the counts.

pub mod inputs;
#[cfg(test)]
mod known;

use std::panic::{self, AssertUnwindSafe};

use hegel::{Database, HealthCheck, Hegel, Phase, Settings, Verbosity};
use proptest::prelude::*;
use proptest::test_runner::{TestError, TestRunner};

use crate::inputs::{Input, Inputs};

const SEEDS: u64 = 100;
const CASES: u32 = 256;

/// A property of the faulty function. A panic breaks it.
type Property<'a, T> = &'a dyn Fn(T) -> bool;

impl<T: Input> Inputs<T> {
    /// Under how many seeds kata-boundaries, plain proptest and Hegel break the property.
    ///
    /// `witness` is an input that shows the bug, so that a count of 0 means a miss. No tester sees it.
    pub fn rates(&self, witness: T, holds: Property<T>) -> [usize; 3] {
        // The faulty functions panic thousands of times.
        panic::set_hook(Box::new(|_| {}));
        let holds = |input| panic::catch_unwind(AssertUnwindSafe(|| holds(input))).unwrap_or(false);
        let count = |finds: &dyn Fn(u64) -> bool| (0..SEEDS).filter(|&seed| finds(seed)).count();
        let ours = count(&|seed| proptest_finds(&self.0, &holds, seed));
        let plain = count(&|seed| proptest_finds(&self.1, &holds, seed));
        let rates = [ours, plain, count(&|seed| self.hegel_finds(&holds, seed))];
        let is_shown = !holds(witness);
        drop(panic::take_hook());
        assert!(is_shown, "the witness does not show the bug");
        print!("{rates:?} ");
        rates
    }

    /// Fails unless kata-boundaries breaks the property under every seed.
    pub fn find_always(&self, witness: T, holds: Property<T>) {
        assert_eq!(self.rates(witness, holds)[0] as u64, SEEDS);
    }

    fn hegel_finds(&self, holds: Property<T>, seed: u64) -> bool {
        let settings = Settings::new()
            .test_cases(CASES.into())
            .seed(Some(seed))
            .database(Database::Disabled)
            .phases([Phase::Generate])
            .suppress_health_check(HealthCheck::all())
            .print_blob(false)
            .verbosity(Verbosity::Quiet);
        let mut is_found = false;
        let test = Hegel::new(|case| {
            is_found |= !holds(self.2(&case));
            assert!(!is_found);
        });
        let outcome = panic::catch_unwind(AssertUnwindSafe(|| test.settings(settings).run()));
        assert!(is_found || outcome.is_ok(), "Hegel gave up");
        is_found
    }
}

fn proptest_finds<S: Strategy>(strategy: &S, holds: Property<S::Value>, seed: u64) -> bool {
    let mut config = kata_boundaries::seeded(seed);
    (config.cases, config.max_shrink_iters) = (CASES, 0);
    let test = |input| holds(input).then_some(()).ok_or(TestCaseError::fail(""));
    match TestRunner::new(config).run(strategy, test) {
        Err(TestError::Abort(why)) => panic!("{why}"),
        verdict => verdict.is_err(),
    }
}
