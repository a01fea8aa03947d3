//! π(n) for every n of a range, from a table of [`ranks`], and sums of many such look-ups.

use fearless_simd::{Level, dispatch};

use super::quotients::{self, BATCH};
use crate::arithmetic::wheel;
use crate::engine::Tuning;
use crate::engine::ranks::{self, Entry, look_up};
use crate::support::progress::{Cancelled, Progress};

pub(super) struct PiTable {
    level: Level,
    /// The multiple of 30 that the bits count from.
    base: u64,
    entries: Vec<Entry>,
    /// The count at the end of the last word.
    pub(super) total: u64,
}

impl PiTable {
    /// The table of `words`, whose bits count from `base`, and which have
    /// `primes_before` primes before them.
    pub(super) fn new(level: Level, base: u64, words: &[u64], primes_before: u64) -> Self {
        let mut entries = Vec::new();
        let total = ranks::append(level, &mut entries, words, primes_before);
        Self {
            level,
            base,
            entries,
            total,
        }
    }

    /// The table from 5 to `limit`. Below 5 it still counts 2, 3 and 5.
    pub(super) fn up_to(tuning: Tuning, limit: u64, progress: Progress) -> Result<Self, Cancelled> {
        let mut entries = Vec::with_capacity((limit / wheel::WORD) as usize + 1);
        let total = ranks::fill(tuning, &mut entries, limit, progress)?;
        Ok(Self {
            level: tuning.level,
            base: 0,
            entries,
            total,
        })
    }

    #[inline(always)]
    pub(super) fn pi(&self, n: u64) -> u64 {
        look_up(&self.entries, n - self.base)
    }

    /// The sum of π(`dividend` / d) over the `divisors` d. Each quotient has to
    /// be in the table, and at least 7.
    #[inline(never)]
    pub(super) fn sum_of_pi(&self, dividend: u64, divisors: &[u32]) -> u64 {
        dispatch!(self.level, _ => self.sum_in_batches(dividend, divisors))
    }

    #[inline(always)]
    fn sum_in_batches(&self, dividend: u64, divisors: &[u32]) -> u64 {
        // Measuring from the first bit shows the compiler that no offset lies
        // before it, which saves a test in each look-up.
        const FIRST_BIT: u64 = wheel::RESIDUES[0];
        let (entries, origin) = (self.entries.as_slice(), self.base + FIRST_BIT);
        let (mut sum, mut room) = (0, [0; BATCH]);
        for batch in divisors.chunks(BATCH) {
            for &offset in quotients::offsets(dividend, batch, origin, &mut room) {
                sum += look_up(entries, FIRST_BIT + u64::from(offset));
            }
        }
        sum
    }
}
