//! The primes of a range as a rayon iterator.

use std::ops::RangeBounds;

use rayon::iter::plumbing::UnindexedConsumer;
use rayon::prelude::*;

use crate::api::count::count;
use crate::api::primes::primes;
use crate::engine::{Shape, SievedPrimes, Tuning};
use crate::support::progress::Progress;
use crate::support::span::Span;
use crate::support::threads::Threads;

/// The primes in `range` as a rayon iterator. `collect` keeps them in order.
///
/// ```
/// use rayon::prelude::*;
///
/// let ending_in_seven = kata_sieve::par_primes(..100).filter(|prime| prime % 10 == 7);
/// assert_eq!(ending_in_seven.collect::<Vec<_>>(), [7, 17, 37, 47, 67, 97]);
/// ```
pub fn par_primes(range: impl RangeBounds<u64>) -> ParPrimes {
    ParPrimes(Span::of(range))
}

/// The iterator that [`par_primes`] returns.
#[derive(Debug, Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct ParPrimes(Option<Span>);

impl ParallelIterator for ParPrimes {
    type Item = u64;

    fn drive_unindexed<C: UnindexedConsumer<u64>>(self, consumer: C) -> C::Result {
        let Some(whole) = self.0 else {
            return rayon::iter::empty().drive_unindexed(consumer);
        };
        let (tuning, threads) = Tuning::for_this_cpu().within_memory(whole, Threads::ALL);
        let block_width = tuning.block_width(whole.stop);
        let most_pieces = if threads.count() < Threads::ALL.count() {
            // There is memory for only so many blocks, and each piece holds one.
            threads.count() as u64
        } else {
            (whole.width() / block_width).max(threads.count() as u64)
        };

        // Each piece finds its own sieving primes, so a narrow one is not divided.
        let divide = |(span, pieces): (Option<Span>, u64)| match span {
            Some(span) if pieces > 1 && span.width() > block_width / 4 => {
                let low_pieces = pieces / 2;
                let (low, high) = span.split_after(span.start + span.width() / pieces * low_pieces);
                ((low, low_pieces), Some((high, pieces - low_pieces)))
            }
            _ => ((span, pieces), None),
        };
        rayon::iter::split((self.0, most_pieces), divide)
            .flat_map_iter(|(span, _)| SievedPrimes::new(tuning, span, Shape::PRIMES))
            .drive_unindexed(consumer)
    }

    /// As fast as [`par_count_primes`](crate::par_count_primes). It saturates where `usize` has
    /// 32 bits.
    fn count(self) -> usize {
        let count = Progress::unwatched(|progress| count(self.0, Threads::ALL, progress));
        count.try_into().unwrap_or(usize::MAX)
    }

    fn min(self) -> Option<u64> {
        primes(self.0?).next()
    }

    fn max(self) -> Option<u64> {
        primes(self.0?).next_back()
    }
}
