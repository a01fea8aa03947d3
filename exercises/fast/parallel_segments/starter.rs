//! # Share the segments among the cores
//!
//! No segment needs another's flags, so they can all be sieved at once. What stands
//! in the way is this loop: each turn needs the `start` and `count` of the last.
//!
//! The `rayon` crate turns an iterator chain into a parallel one. Write
//! `use rayon::prelude::*;`, and ranges gain an `into_par_iter()`.
//!
//! Task: sieve the very same segments, in parallel.
//!
//! Check: `cargo test --test parallel_segments`

use std::ops::RangeInclusive;

/// Counts the primes in `0..=limit`. `sieve` counts those in one segment.
pub fn par_count_primes(
    limit: usize,
    segment_len: usize,
    sieve: impl Fn(RangeInclusive<usize>) -> usize + Sync,
) -> usize {
    let mut count = 0;
    let mut start = 0;
    while start <= limit {
        let stop = limit.min(start + segment_len - 1);
        count += sieve(start..=stop);
        start = stop + 1;
    }
    count
}
