//! What the sieve looks for: single primes, or one kind of tuplet.

use super::wheel;
use crate::support::span::Span;

/// A set of primes that lie as close together as they can.
///
/// From 7 on, the members of a tuplet are neighbouring bits of one byte of the
/// [`wheel`]. Twins, for example, are its bits for 11 and 13, 17 and 19, or 29
/// and 31. A single prime is a tuplet with one member.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Shape {
    /// How many members it has.
    pub(crate) size: usize,
    /// The distance from the first member to the last.
    pub(crate) diameter: u64,
    /// The bits of a byte at which its first member may lie.
    pub(crate) first_bits: u8,
    /// Those of 2, 3 and 5 that are a first member. The wheel has no bits for them.
    pub(crate) below_wheel: &'static [u64],
}

impl Shape {
    pub(crate) const PRIMES: Self = Self {
        size: 1,
        diameter: 0,
        first_bits: u8::MAX,
        below_wheel: &wheel::PRIMES,
    };

    /// The first members below 7 of the tuplets that lie wholly in `span`.
    #[inline]
    pub(crate) fn below_wheel_in(self, span: Option<Span>) -> &'static [u64] {
        let Some(Span { start, stop }) = span else {
            return &[];
        };
        let firsts = self.below_wheel;
        let firsts = &firsts[firsts.partition_point(|&first| first < start)..];
        &firsts[..firsts.partition_point(|&first| first + self.diameter <= stop)]
    }

    /// The members' residues modulo 30, for each place where a tuplet can lie.
    pub(crate) fn placements(self) -> impl Iterator<Item = &'static [u64]> + Clone {
        let first_bits = (0..8).filter(move |bit| self.first_bits >> bit & 1 == 1);
        first_bits.map(move |first| &wheel::RESIDUES[first..first + self.size])
    }

    /// Of the primes that are set in `words`, keeps those that begin a tuplet.
    pub(crate) fn keep_first_members(self, words: &mut [u64]) {
        if self.size > 1 {
            let first_bits = u64::from_ne_bytes([self.first_bits; 8]);
            for word in words {
                // A shift by `member` lays that member's bit over the first one's.
                *word = (0..self.size).fold(first_bits, |all, member| all & (*word >> member));
            }
        }
    }
}
