//! # Plant a bug that good tests miss, and then kill it
//!
//! So far the course has planted the bugs. Now it is your turn. To break code on purpose,
//! and see whether any test notices, is called *mutation testing*. The broken copy is a
//! *mutant*, and a test that fails on it *kills* it. A mutant that lives shows you a test
//! that is missing, even if the tests run every line. <https://mutants.rs> does it for a
//! whole crate.
//!
//! `my_sieve(limit)` lists the primes up to and including `limit`, and is correct.
//! `suite` holds the five classic examples from `catch_sieve`. Sieves with one wrong
//! character do get past such tests: the crate primal shipped one. Read
//! <https://github.com/huonw/primal/issues/48> when you are done, as it gives a bug away.
//!
//! Task, in two steps:
//!
//! 1. Change `my_sieve` so that it is wrong for some limit, and still passes those five.
//! 2. Add a test to `suite` that kills your mutant. As before, `suite` tests the function
//!    that it is given: it must pass on correct sieves, and fail on yours. Assert what is
//!    right. A test that only rules out your mutant's own result would miss the next slip.
//!
//! Keep to limits of ten million or less; `kata primes count LIMIT` counts the primes for a
//! large one. Plant a slip that somebody could really make. The check cannot judge that,
//! and would accept `if limit == 77`, but that would teach you nothing.
//!
//! Check: `cargo test --test plant_a_bug`

pub fn my_sieve(limit: usize) -> Vec<usize> {
    let mut is_prime = vec![true; limit + 1];
    let mut factor = 2;
    while factor * factor <= limit {
        for multiple in (factor * factor..=limit).step_by(factor) {
            is_prime[multiple] = false;
        }
        factor += 1;
    }
    (2..=limit).filter(|&number| is_prime[number]).collect()
}

pub fn suite(primes_up_to: impl Fn(usize) -> Vec<usize>) {
    assert_eq!(primes_up_to(0), []);
    assert_eq!(primes_up_to(1), []);
    assert_eq!(primes_up_to(2), [2]);
    assert_eq!(primes_up_to(10), [2, 3, 5, 7]);
    assert_eq!(primes_up_to(10_000).len(), 1229);
}
