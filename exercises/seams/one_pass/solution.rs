//! # Read a stream only once: a solution
//!
//! Each figure needs only its value so far, and the gap needs the prime before. So
//! the memory is the same for ten primes and for ten billion. `None` is less than
//! any `Some`, which lets `max` deal with the first prime, that has no gap.

#[derive(Debug, Default, PartialEq)]
pub struct Summary {
    pub count: usize,
    pub sum: u128,
    /// The largest step from one prime to the next, if there are two.
    pub largest_gap: Option<u64>,
}

/// Sums up a rising stream of primes.
pub fn summarise(primes: impl Iterator<Item = u64>) -> Summary {
    let mut summary = Summary::default();
    let mut previous = None;
    for prime in primes {
        let gap = previous.replace(prime).map(|previous| prime - previous);
        summary.count += 1;
        summary.sum += u128::from(prime);
        summary.largest_gap = summary.largest_gap.max(gap);
    }
    summary
}
