//! A dozen boundary bugs in the three katas, which a default run of 256 cases must find.
//!
//! The classes were chosen with these bugs in sight, so this guards them against getting
//! worse, and is no estimate for bugs at large. `boundaries/real-bugs` gives that.

mod primes;
mod strings;
mod subsets;

use std::fmt::Debug;

use kata_boundaries::{Domain, seeded};
use proptest::prelude::*;
use proptest::test_runner::{TestError, TestRunner};

/// `works` compares the faulty code with the right answer.
#[track_caller]
fn finds<T: Clone + Debug + 'static>(inputs: Domain<T>, works: fn(T) -> bool) {
    let seeds = seeds();
    let is_found = |&seed: &u64| {
        let config = ProptestConfig {
            cases: 256,
            max_shrink_iters: 0,
            ..seeded(seed)
        };
        let verdict = TestRunner::new(config).run(&inputs, |input| {
            prop_assert!(works(input));
            Ok(())
        });
        matches!(verdict, Err(TestError::Fail(..)))
    };
    let missed = (0..seeds).filter(|seed| !is_found(seed)).count() as u64;
    assert!(
        100 * missed <= seeds,
        "missed under {missed} of {seeds} seeds"
    );
}

/// How many seeds a test tries. The test below runs them all again with 100.
fn seeds() -> u64 {
    std::env::var("PLANTED_BUGS_SEEDS").map_or(5, |count| count.parse().unwrap())
}

#[test]
#[ignore = "100 seeds"]
fn each_bug_is_found_under_99_of_100_seeds() {
    let mut tests = std::process::Command::new(std::env::current_exe().unwrap());
    let output = tests.env("PLANTED_BUGS_SEEDS", "100").output().unwrap();
    assert!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stdout)
    );
}
