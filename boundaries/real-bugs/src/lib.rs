//! Runs three property testers on bugs that published crates really had, and counts the
//! seeds under which each finds each bug. `scripts/prove real_bugs` prints the counts.

pub mod inputs;

use std::panic::{self, AssertUnwindSafe};

use hegel::{Database, HealthCheck, Hegel, Phase, Settings, Verbosity};
use proptest::prelude::*;
use proptest::test_runner::{TestError, TestRunner};

use crate::inputs::{Input, Inputs};

const SEEDS: u64 = 100;
const CASES: u32 = 256;

/// A property of the faulty function. A panic breaks it.
pub type Property<'a, T> = &'a dyn Fn(T) -> bool;

impl<T: Input> Inputs<T> {
    /// Under how many seeds kata-boundaries and plain proptest break the property.
    ///
    /// `witness` is an input that shows the bug, so that a count of 0 means a miss. No tester sees it.
    pub fn rates(&self, witness: T, holds: Property<T>) -> [usize; 2] {
        let shown = count_seeds(holds, |holds, _| !holds(witness.clone()));
        assert!(shown > 0, "the witness does not show the bug");
        let rate = |of| count_seeds(holds, |holds, seed| proptest_finds(&of, holds, seed));
        [self.0.clone().boxed(), self.1.clone()].map(rate)
    }

    /// The same for Hegel.
    pub fn hegel_rate(&self, holds: Property<T>) -> usize {
        count_seeds(holds, |holds, seed| {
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
        })
    }
}

/// Under how many seeds a tester `finds` the bug. It is given a property that never panics.
fn count_seeds<T>(holds: Property<T>, finds: impl Fn(Property<T>, u64) -> bool) -> usize {
    // The faulty functions panic thousands of times.
    panic::set_hook(Box::new(|_| {}));
    let holds = |input| panic::catch_unwind(AssertUnwindSafe(|| holds(input))).unwrap_or(false);
    let count = (0..SEEDS).filter(|&seed| finds(&holds, seed)).count();
    drop(panic::take_hook());
    count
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
