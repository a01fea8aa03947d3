//! Sieves one strip of a plane, with the kernel that suits each prime.
//!
//! A *strip* is as much of a plane as is in memory at once. It is sieved in
//! *segments* that fit in a cache, where a cross-off is cheap. But a prime's visit
//! to a segment has a cost too, which only several hits repay. So the larger the
//! prime, the longer the piece that it crosses off in one go:
//!
//! ```text
//! small, medium       |-L1-|-L1-|-L1-|-L1-|-L1-|-L1-|-L1-|-L1-|
//! tiny, large         |---- L2 segment ---|---- L2 segment ---|
//! huge                |---------------- strip ----------------|
//! ```
//!
//! Below about 10^12 a strip is a single L2 segment.

use std::ops::Range;

use bytemuck::cast_slice_mut;

use super::sieving_primes::SievingPrimes;
use crate::engine::kernels::first_multiple::{self, Start};
use crate::engine::kernels::fixed_masks::{self, SmallPrime};
use crate::engine::kernels::huge::{Multiples, set_bits};
use crate::engine::kernels::presieve::{self, Layout, Pattern};
use crate::engine::kernels::strides;
use crate::engine::tuning::Tuning;
use crate::support::span::Span;

const CACHE_LINE: usize = 64;
/// The large primes whose first multiples are found at once, and wait in L1.
const LARGE_AT_ONCE: usize = 1024;

/// Where a strip lies, and which primes sieve it. That is the same in every plane,
/// so the plane is an argument of [`Self::sieve`].
pub(in crate::engine) struct Strip<'a> {
    tuning: Tuning,
    sieving: &'a SievingPrimes<'a>,
    first_turn: u64,
    bytes: usize,
    patterns: &'a [Pattern],
    /// Where the small, the medium, the large and the huge end, in the list of sieving primes.
    small_end: usize,
    medium_end: usize,
    large_end: usize,
    huge_end: usize,
}

impl<'a> Strip<'a> {
    pub(in crate::engine) fn new(tuning: Tuning, sieving: &'a SievingPrimes, turns: Span) -> Self {
        // A turn ends a little above the next multiple of the modulus, hence the 2.
        let beyond = (turns.stop + 2).saturating_mul(sieving.wheel.modulus().into());
        let root = beyond.isqrt();
        let needed_up_to = |limit: u64| sieving.count_up_to(limit.min(root));
        Self {
            tuning,
            sieving,
            first_turn: turns.start,
            bytes: bytes_for(turns.width()),
            patterns: presieve::up_to(root, sieving.patterns),
            small_end: needed_up_to(tuning.small_limit()),
            medium_end: needed_up_to(tuning.medium_limit()),
            large_end: needed_up_to(tuning.large_limit(turns.width())),
            huge_end: needed_up_to(u64::MAX),
        }
    }

    /// The words to allocate for `planes` strips of `turns` turns, end to end.
    /// That has room for the small primes to run past the last, and to be [`aligned`].
    pub(in crate::engine) fn room_for(tuning: Tuning, planes: usize, turns: u64) -> usize {
        (planes * bytes_for(turns) + tuning.small_limit() as usize + CACHE_LINE).div_ceil(8)
    }

    /// The words of one plane's strip.
    pub(in crate::engine) fn words(&self) -> usize {
        self.bytes / 8
    }

    /// Sieves the planes of `residues` on top of each other, at the start of `buffer`.
    ///
    /// A bit stays clear only if it survives in all of them. The words are
    /// little-endian, and some that follow the strip are overwritten.
    pub(in crate::engine) fn sieve(&self, residues: &[u32], buffer: &mut [u64]) {
        let plane: &mut [u8] = cast_slice_mut(buffer);
        let (level, modulus) = (self.tuning.presieve_level(), self.sieving.wheel.modulus());
        let start_at = |residue, byte: usize| Start {
            modulus,
            residue,
            turn: self.first_turn + 8 * byte as u64,
        };

        for segment in segments(self.bytes, self.tuning.l2_bytes, presieve::STEP_BYTES) {
            let (from_segment, len) = (&mut plane[segment.start..], segment.len());
            from_segment[..len].fill(0);
            for &residue in residues {
                let start = start_at(residue, segment.start);
                let (bytes, place) = (&mut from_segment[..len], (start.turn, residue));
                presieve::cross_off(level, Layout::Planes(modulus), bytes, self.patterns, place);
                self.cross_off_small_and_medium(start, from_segment, len);
                self.cross_off_large(start, &mut from_segment[..len]);
            }
        }
        for &residue in residues {
            self.cross_off_huge(start_at(residue, 0), buffer);
        }
    }

    /// Sieves the first `len` of `bytes`, an L1 segment at a time.
    fn cross_off_small_and_medium(&self, start: Start, bytes: &mut [u8], len: usize) {
        let primes = &self.sieving.primes[..self.medium_end];
        let mut first_bits = vec![0; primes.len()];
        self.find_first_bits(0..self.medium_end, start, &mut first_bits);
        let (small, medium) = primes.split_at(self.small_end);
        let (small_bits, medium_bits) = first_bits.split_at_mut(self.small_end);
        let mut small: Vec<SmallPrime> = (small.iter().zip(small_bits))
            .map(|(&prime, first_bit)| SmallPrime::new(prime, *first_bit))
            .collect();

        for segment in segments(len, self.tuning.l1_bytes, size_of::<u32>()) {
            fixed_masks::cross_off(bytes, segment.end, &mut small);
            let words = cast_slice_mut(&mut bytes[segment]);
            strides::cross_off(self.tuning.level, words, medium, medium_bits);
        }
    }

    fn cross_off_large(&self, start: Start, bytes: &mut [u8]) {
        let (words, which) = (cast_slice_mut(bytes), self.medium_end..self.large_end);
        let mut first_bits = [0; LARGE_AT_ONCE];
        for first in which.clone().step_by(LARGE_AT_ONCE) {
            let these = first..which.end.min(first + LARGE_AT_ONCE);
            let first_bits = &mut first_bits[..these.len()];
            self.find_first_bits(these.clone(), start, first_bits);
            let primes = &self.sieving.primes[these];
            strides::cross_off(self.tuning.level, words, primes, first_bits);
        }
    }

    fn cross_off_huge(&self, start: Start, buffer: &mut [u64]) {
        if self.large_end == self.huge_end {
            return;
        }
        let multiples = Multiples::new(self.tuning.level, start, 8 * self.bytes);
        let primes = &self.sieving.primes[self.large_end..self.huge_end];
        let multipliers = &self.sieving.multipliers[self.large_end..self.huge_end];
        let words = cast_slice_mut(buffer);
        multiples.list(primes, multipliers, &mut |hits| set_bits(words, hits));
    }

    fn find_first_bits(&self, which: Range<usize>, start: Start, first_bits: &mut [u32]) {
        let primes = &self.sieving.primes[which.clone()];
        let multipliers = &self.sieving.multipliers[which];
        first_multiple::find(self.tuning.level, start, primes, multipliers, first_bits);
    }
}

/// Cuts `len` bytes into segments of about `most` bytes or fewer, at multiples of
/// `unit`. They are equal, so that the last is not too short to repay its visits.
pub(in crate::engine) fn segments(
    len: usize,
    most: usize,
    unit: usize,
) -> impl Iterator<Item = Range<usize>> {
    let each = len.div_ceil(len.div_ceil(most)).next_multiple_of(unit);
    (0..len)
        .step_by(each)
        .map(move |start| start..len.min(start + each))
}

/// A bit for each turn, rounded up to what the pre-sieve takes in one step.
fn bytes_for(turns: u64) -> usize {
    (turns.div_ceil(8) as usize).next_multiple_of(presieve::STEP_BYTES)
}

/// The words from the first cache line on, so that no vector store straddles two.
pub(in crate::engine) fn aligned(words: &mut [u64]) -> &mut [u64] {
    let skipped_bytes = words.as_ptr().addr().wrapping_neg() % CACHE_LINE;
    &mut words[skipped_bytes / 8..]
}
