//! The primes to sieve by, prepared for one wheel.

use bytemuck::cast_slice_mut;

use super::wheel::Wheel;
use crate::arithmetic::density::most_primes_up_to;
use crate::engine::kernels::presieve::{self, Pattern};
use crate::support::span::Span;

/// The primes of a span. The tiny ones are the wheel's patterns, and the others are listed.
///
/// Each crosses off *all* its multiples in a plane, itself included.
pub(in crate::engine) struct SievingPrimes<'a> {
    pub(super) wheel: &'static Wheel,
    pub(super) patterns: &'static [Pattern],
    pub(super) primes: &'a [u32],
    /// What [`first_multiple`](crate::engine::kernels::first_multiple) needs to know of each.
    pub(super) multipliers: &'a [u16],
}

impl<'a> SievingPrimes<'a> {
    /// The words that the primes up to `limit` take, at six bytes each.
    pub(in crate::engine) fn room_for(limit: u64) -> usize {
        most_primes_up_to(limit).div_ceil(4) as usize * 3
    }

    /// Writes `primes`, which are those of `span`, into `room`. The span has all of the tiny
    /// primes or none.
    pub(in crate::engine) fn new(
        wheel: &'static Wheel,
        span: Span,
        primes: impl Iterator<Item = u64>,
        room: &'a mut [u64],
    ) -> Self {
        let (listed, multipliers) = room.split_at_mut(room.len() / 3 * 2);
        let (listed, multipliers) = (cast_slice_mut(listed), cast_slice_mut(multipliers));
        let table = wheel.multipliers();
        let above_tiny = primes.filter(|&prime| prime > presieve::LIMIT);
        let len = above_tiny.fold(0, |len, prime| {
            listed[len] = prime as u32;
            multipliers[len] = table[(prime as u32 % table.len() as u32) as usize];
            len + 1
        });
        let has_tiny = span.start <= presieve::LIMIT;
        Self {
            wheel,
            patterns: if has_tiny { wheel.patterns() } else { &[] },
            primes: &listed[..len],
            multipliers: &multipliers[..len],
        }
    }

    /// How many of the listed primes are at most `limit`.
    pub(super) fn count_up_to(&self, limit: u64) -> usize {
        self.primes
            .partition_point(|&prime| u64::from(prime) <= limit)
    }
}
