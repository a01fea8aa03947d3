//! A segment of a sieve that can say, at any moment, how many numbers up to n
//! survive. Before p is crossed off, that is the segment's part of φ(n, p).
//!
//! The bits are in the layout of the [`wheel`]: a byte for every 30 numbers. They
//! are grouped in *lines* of 64 bytes, and each line has a counter of its set
//! bits. A count up to n is the counters of the lines before n, plus the bits of
//! one line under a mask. That takes a few vector instructions and no branch.
//!
//! The price is that crossing off has to keep the counters right. There are two
//! ways to do so, and the size of the prime decides which is cheaper.

use fearless_simd::{Level, dispatch, prelude::*, u8x64, u64x8};

use super::multiples::Multiples;
use super::quotients::{self, BATCH};
use crate::arithmetic::wheel;
use crate::support::span::Span;

const LINE_BYTES: usize = 64;
/// The numbers that a line stands for.
pub(super) const LINE: u64 = LINE_BYTES as u64 * wheel::TURN;

/// The most lines in a segment. It should fit in the L1 cache, but each prime
/// pays a fixed cost for each segment.
pub(super) const SEGMENT_LINES: usize = 512;
const SEGMENT_BYTES: usize = SEGMENT_LINES * LINE_BYTES;

/// A prime p has 512 / p multiples in a line. Below this limit, it is cheaper to
/// mask the whole line and count it again than to visit each multiple.
const PATTERN_LIMIT: usize = 180;

/// For each place in a turn of the wheel: 63 full bytes, the byte with the bits
/// up to that place, and zeros. The mask for a line is a window of 64 bytes on this.
///
/// For example, 47 is 40 past the first number, 7: byte 1, place 10. The window
/// that starts at 63 − 1 holds a full byte for 7 to 36, then `0b1111` for 37, 41,
/// 43 and 47, then zeros.
static MASKS: [[u8; 2 * LINE_BYTES]; wheel::TURN as usize] = {
    let mut masks = [[0; 2 * LINE_BYTES]; wheel::TURN as usize];
    let (mut place, mut bits) = (0, 0);
    while place < masks.len() {
        bits += wheel::is_coprime(wheel::RESIDUES[0] + place as u64) as u32;
        let mut byte = 0;
        while byte < LINE_BYTES - 1 {
            masks[place][byte] = u8::MAX;
            byte += 1;
        }
        masks[place][byte] = u8::MAX >> (8 - bits);
        place += 1;
    }
    masks
};

/// The numbers that a range of lines stands for. Line 0 starts at 7.
pub(super) fn numbers_of(lines: Span) -> Span {
    Span::new(
        wheel::RESIDUES[0] + lines.start * LINE,
        wheel::RESIDUES[0] + (lines.stop + 1) * LINE - 1,
    )
}

/// The bytes come first and are aligned, so that each line is one cache line.
#[repr(C, align(64))]
pub(super) struct PhiSieve {
    /// A set bit is a survivor. Beyond the segment's lines, all are clear. The
    /// spare line takes the cross-offs that fall beyond a full segment.
    bytes: [u8; SEGMENT_BYTES + LINE_BYTES],
    /// The survivors in each line.
    counters: [u32; SEGMENT_LINES + 1],
    /// The survivors before each line. Only [`Self::counts`] brings it up to date.
    before: [u32; SEGMENT_LINES],
    survivors: u32,
    lines: usize,
    first_number: u64,
    level: Level,
}

impl PhiSieve {
    pub(super) fn new(level: Level) -> Box<Self> {
        Box::new(Self {
            bytes: [0; SEGMENT_BYTES + LINE_BYTES],
            counters: [0; SEGMENT_LINES + 1],
            before: [0; SEGMENT_LINES],
            survivors: 0,
            lines: 0,
            first_number: 0,
            level,
        })
    }

    /// Starts on the segment `lines`, with only 2, 3 and 5 crossed off.
    pub(super) fn reset(&mut self, lines: Span) {
        const LINE_BITS: u32 = 8 * LINE_BYTES as u32;
        let old_end = self.lines * LINE_BYTES;
        self.lines = lines.width() as usize;
        self.first_number = numbers_of(lines).start;
        let end = self.lines * LINE_BYTES;
        self.bytes[..end].fill(u8::MAX);
        self.bytes[end..end.max(old_end)].fill(0);
        self.counters[..self.lines].fill(LINE_BITS);
        self.survivors = self.lines as u32 * LINE_BITS;
    }

    /// How many numbers of the whole segment survive.
    pub(super) fn survivors(&self) -> u64 {
        self.survivors.into()
    }

    /// Crosses off the `multiples`, and moves them on to the next segment.
    pub(super) fn cross_off(&mut self, multiples: &mut Multiples) {
        if multiples.prime < PATTERN_LIMIT {
            let mut room = [0; PATTERN_LIMIT + LINE_BYTES];
            let pattern = &mut room[..multiples.prime + LINE_BYTES];
            multiples.draw(pattern);
            dispatch!(self.level, simd => self.cross_off_by_pattern(simd, pattern));
        } else {
            self.cross_off_one_by_one(multiples);
        }
        multiples.advance(self.lines * LINE_BYTES);
    }

    /// `pattern` is one period and one more line, so that no load has to wrap around.
    #[inline(always)]
    fn cross_off_by_pattern<S: Simd>(&mut self, simd: S, pattern: &[u8]) {
        let period = pattern.len() - LINE_BYTES;
        let (step, mut phase, mut survivors) = (LINE_BYTES % period, 0, 0);
        let (lines, _) = self.bytes.as_chunks_mut::<LINE_BYTES>();
        for (line, counter) in lines.iter_mut().zip(&mut self.counters).take(self.lines) {
            let mask = u8x64::from_slice(simd, &pattern[phase..][..LINE_BYTES]);
            let bits = u8x64::from_slice(simd, line) & mask;
            bits.store_slice(line);
            *counter = bits.bitcast::<u64x8<S>>().count_ones().reduce_sum() as u32;
            survivors += *counter;
            phase += step;
            if phase >= period {
                phase -= period;
            }
        }
        self.survivors = survivors;
    }

    /// A multiple lowers its line's counter only if a smaller prime has not
    /// already crossed it off. Subtracting the bit itself needs no branch.
    #[inline(never)]
    fn cross_off_one_by_one(&mut self, multiples: &Multiples) {
        let (end, mut removed) = (self.lines * LINE_BYTES, 0);
        let mut period_start = 0;
        while period_start < end {
            for (bit, &byte) in multiples.bytes.iter().enumerate() {
                // The last period runs past the end. Its bytes there are all
                // zero, so that crossing them off changes nothing.
                let at = (period_start + byte as usize).min(SEGMENT_BYTES);
                let was_set = u32::from(self.bytes[at] >> bit & 1);
                self.bytes[at] &= !(1 << bit);
                self.counters[at / LINE_BYTES] -= was_set;
                removed += was_set;
            }
            period_start += multiples.prime;
        }
        self.survivors -= removed;
    }

    /// Adds up the counters, so that any number of counts can follow.
    pub(super) fn counts(&mut self) -> Counts<'_> {
        let mut survivors = 0;
        for (before, counter) in self.before[..self.lines].iter_mut().zip(&self.counters) {
            *before = survivors;
            survivors += counter;
        }
        Counts(self)
    }
}

/// A sieve whose running totals are up to date. The borrow keeps them so.
pub(super) struct Counts<'a>(&'a PhiSieve);

impl Counts<'_> {
    /// For each of the `divisors` d, counts the survivors from the start of the
    /// segment to `dividend` / d, and adds up the counts. Each quotient has to be
    /// in the segment.
    #[inline(never)]
    pub(super) fn sum(&self, dividend: u64, divisors: &[u32]) -> u64 {
        dispatch!(self.0.level, simd => sum_of_counts(simd, self.0, dividend, divisors))
    }
}

#[inline(always)]
fn sum_of_counts<S: Simd>(simd: S, sieve: &PhiSieve, dividend: u64, divisors: &[u32]) -> u64 {
    const TURN: usize = wheel::TURN as usize;
    let (lines, _) = sieve.bytes.as_chunks::<LINE_BYTES>();
    // Only the sum is wanted, so the lanes are added together once, at the end.
    let (mut in_whole_lines, mut in_last_lines) = (0, u64x8::splat(simd, 0));
    let mut room = [0; BATCH];
    for batch in divisors.chunks(BATCH) {
        for &offset in quotients::offsets(dividend, batch, sieve.first_number, &mut room) {
            let (byte, place) = (offset as usize / TURN, offset as usize % TURN);
            let (line, byte_in_line) = (byte / LINE_BYTES, byte % LINE_BYTES);
            let mask = &MASKS[place][LINE_BYTES - 1 - byte_in_line..][..LINE_BYTES];
            in_whole_lines += u64::from(sieve.before[line]);
            let bits = u8x64::from_slice(simd, &lines[line]) & u8x64::from_slice(simd, mask);
            in_last_lines += bits.bitcast::<u64x8<S>>().count_ones();
        }
    }
    in_whole_lines + in_last_lines.reduce_sum()
}
