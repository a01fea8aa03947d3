//! # Test a sieve where it breaks
//!
//! In this track you write the tests, and the course grades them. Your `suite` is
//! run on several correct implementations, and must pass. Then it is run on some
//! with a planted bug, and must fail on each, by an assertion.
//!
//! `primes_up_to(limit)` lists the primes up to and including `limit`, in order.
//! These five examples are the classic ones. Some wrong sieves pass them all.
//!
//! Task: add examples until no bug survives. Keep to limits of ten million or less:
//! one run of your suite has 15 seconds, in an unoptimised build.
//!
//! Check: `cargo test --test catch_sieve`

pub fn suite(primes_up_to: impl Fn(usize) -> Vec<usize>) {
    assert_eq!(primes_up_to(0), []);
    assert_eq!(primes_up_to(1), []);
    assert_eq!(primes_up_to(2), [2]);
    assert_eq!(primes_up_to(10), [2, 3, 5, 7]);
    assert_eq!(primes_up_to(10_000).len(), 1229);
}
