//! The five classic examples, which pin the legacy code before it is refactored.

use kata_sieve::stages::STAGES;

fn every_stage_gives(limit: u64, primes: &[usize]) {
    for stage in STAGES {
        assert_eq!(stage.primes_up_to(limit).unwrap(), primes, "{}", stage.name);
    }
}

#[test]
fn zero_gives_nothing() {
    every_stage_gives(0, &[]);
}

#[test]
fn one_gives_nothing() {
    every_stage_gives(1, &[]);
}

#[test]
fn two_gives_itself() {
    every_stage_gives(2, &[2]);
}

#[test]
fn ten_gives_four_primes() {
    every_stage_gives(10, &[2, 3, 5, 7]);
}

#[test]
fn ten_thousand_gives_1229_primes_that_end_in_9973() {
    for stage in STAGES {
        let primes = stage.primes_up_to(10_000).unwrap();
        assert_eq!(primes.len(), 1229, "{}", stage.name);
        assert_eq!(primes.last(), Some(&9973), "{}", stage.name);
    }
}

#[test]
fn each_stage_agrees_with_the_one_before() {
    use kata_boundaries::{function, integers};

    for (old, new) in STAGES.iter().zip(&STAGES[1..]) {
        function!(new.primes_up_to(limit in integers(0..=2000)))
            .agrees_with(function!(old.primes_up_to(limit)));
    }
}
