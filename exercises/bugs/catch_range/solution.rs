//! # Test both ends of a range: a solution
//!
//! An end that is not prime cannot tell "included" from "left out", so put a prime
//! on each. Then try the ranges that are barely there, and each special case that
//! an implementation is likely to have.

pub fn suite(count_primes: impl Fn(usize, usize) -> usize) {
    assert_eq!(count_primes(10, 100), 21);

    // A prime at each end, alone, and with the ends the wrong way round.
    assert_eq!(count_primes(11, 13), 2);
    assert_eq!(count_primes(11, 11), 1);
    assert_eq!(count_primes(13, 11), 0);

    // Each start below, among and above the primes of the wheel.
    let counts = [0, 1, 2, 3, 4, 5, 6].map(|start| count_primes(start, 10));
    assert_eq!(counts, [4, 4, 4, 3, 2, 2, 1]);
    assert_eq!(count_primes(2, 4), 2);
}
