//! # Read a stream only once
//!
//! This makes three passes, as if the primes were a list. But they are a stream,
//! from a sieve that is still running, or from a pipe. The first pass uses it up,
//! and the other two see nothing.
//!
//! Task: gather all three figures in a single pass. The stream may be larger than
//! memory, so do not collect it.
//!
//! Check: `cargo test --test one_pass`

#[derive(Debug, Default, PartialEq)]
pub struct Summary {
    pub count: usize,
    pub sum: u128,
    /// The largest step from one prime to the next, if there are two.
    pub largest_gap: Option<u64>,
}

/// Sums up a rising stream of primes.
pub fn summarise(mut primes: impl Iterator<Item = u64>) -> Summary {
    let count = primes.by_ref().count();
    let sum = primes.by_ref().map(u128::from).sum();
    let all: Vec<u64> = primes.collect();
    let largest_gap = all.windows(2).map(|pair| pair[1] - pair[0]).max();
    Summary {
        count,
        sum,
        largest_gap,
    }
}
