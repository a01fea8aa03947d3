//! # Share the segments among the cores
//!
//! No segment needs another's flags, so they can all be sieved at once. What stands
//! in the way is this loop: each turn needs the `start` and `count` of the last.
//!
//! The rayon crate turns an iterator chain into a parallel one. It splits the items
//! among a thread for each core, and puts the results together:
//!
//! ```text
//! use rayon::prelude::*;
//!
//! let total: usize = (0..100).into_par_iter().map(|number| work(number)).sum();
//! ```
//!
//! The closure runs on several threads at once, so it cannot change a variable
//! outside itself. It has to work out all that it needs from its item, and return its
//! result. So number the segments, and find each one's bounds from its number.
//!
//! `Sync` in the signature promises that threads may share `sieve` by reference, so
//! call it from a closure of your own. Prefer a range `a..b` to `a..=b`, for which
//! rayon has fewer methods. There is more at <https://docs.rs/rayon>, and on `Sync` at
//! <https://doc.rust-lang.org/book/ch16-04-extensible-concurrency-sync-and-send.html>.
//!
//! Task: sieve the very same segments, in parallel.
//!
//! Check: `cargo test --test parallel_segments`
//! Then see the gain: `kata race --mine --only parallel_segments`,
//! or `cargo bench --bench mine -- parallel_segments`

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
