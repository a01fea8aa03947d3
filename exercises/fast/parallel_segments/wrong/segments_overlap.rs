//! Fails `each_number_is_in_exactly_one_segment`.

use std::ops::RangeInclusive;

use rayon::prelude::*;

/// Counts the primes in `0..=limit`. `sieve` counts those in one segment.
pub fn par_count_primes(
    limit: usize,
    segment_len: usize,
    sieve: impl Fn(RangeInclusive<usize>) -> usize + Sync,
) -> usize {
    let segments = (0..limit / segment_len + 1).into_par_iter();
    segments
        .map(|segment| segment * segment_len)
        .map(|start| sieve(start..=limit.min(start + segment_len)))
        .sum()
}
