//! Primes sieved once, for many look-ups.

mod iter;

use std::fmt;
use std::ops::{Bound, RangeBounds};

pub use self::iter::TablePrimes;
use crate::arithmetic::wheel;
use crate::engine::Tuning;
use crate::engine::ranks::{self, Entry};
use crate::support::guard;
use crate::support::progress::Progress;
use crate::support::span::Span;
use crate::support::too_large::TooLarge;

/// The primes up to a limit, for look-ups in constant time. It takes a byte for
/// every 15 numbers.
///
/// ```
/// let table = kata_sieve::PrimeTable::new(1000)?;
/// assert_eq!(table.is_prime(97), Some(true));
/// assert_eq!(table.count_up_to(100), Some(25));
/// assert_eq!(table.nth_prime(25), Some(97));
/// assert!(table.primes(90..110).unwrap().eq([97, 101, 103, 107, 109]));
/// assert_eq!(table.is_prime(1001), None);
/// # Ok::<(), kata_sieve::TooLarge>(())
/// ```
#[derive(Clone)]
pub struct PrimeTable {
    limit: u64,
    entries: Vec<Entry>,
}

impl PrimeTable {
    /// Sieves up to and including `limit`.
    ///
    /// # Errors
    ///
    /// If memory cannot hold the table.
    pub fn new(limit: u64) -> Result<Self, TooLarge> {
        let mut entries = guard::reserve(limit, limit / wheel::WORD + 1)?;
        let tuning = Tuning::for_this_cpu();
        Progress::unwatched(|progress| ranks::fill(tuning, &mut entries, limit, progress));
        Ok(Self { limit, entries })
    }

    /// The largest number that the table knows about.
    #[must_use]
    pub fn limit(&self) -> u64 {
        self.limit
    }

    /// Whether `number` is prime; `None` beyond the limit.
    #[inline]
    #[must_use]
    pub fn is_prime(&self, number: u64) -> Option<bool> {
        (number <= self.limit).then(|| {
            if number < wheel::RESIDUES[0] {
                return wheel::PRIMES.contains(&number);
            }
            let bit = wheel::bit_of(number);
            wheel::is_coprime(number)
                && self.entries[(bit / 64) as usize].word >> (bit % 64) & 1 == 1
        })
    }

    /// π(`number`): how many primes are at most `number`; `None` beyond the limit.
    #[inline]
    #[must_use]
    pub fn count_up_to(&self, number: u64) -> Option<u64> {
        (number <= self.limit).then(|| self.pi(number))
    }

    /// The same, for a `number` that is known to be within the limit.
    #[inline]
    fn pi(&self, number: u64) -> u64 {
        if number < wheel::RESIDUES[0] {
            return wheel::PRIMES.partition_point(|&prime| prime <= number) as u64;
        }
        ranks::look_up(&self.entries, number)
    }

    /// The `n`th prime, where the first is 2; `None` for 0 and beyond the limit.
    /// This one is a binary search.
    #[must_use]
    pub fn nth_prime(&self, n: u64) -> Option<u64> {
        if n == 0 || n > self.pi(self.limit) {
            return None;
        }
        let after = (self.entries).partition_point(|entry| entry.primes_before < n);
        let Some(index) = after.checked_sub(1) else {
            return Some(wheel::PRIMES[n as usize - 1]);
        };
        let entry = self.entries[index];
        let without_lowest_bit = |word: u64, _| word & (word - 1);
        let word = (entry.primes_before + 1..n).fold(entry.word, without_lowest_bit);
        Some(number_at(index, word.trailing_zeros()))
    }

    /// The primes in `range`, from either end or both; `None` if the range ends beyond the limit.
    ///
    /// The table never gives part of an answer. An open range such as `90..` runs to the end of
    /// `u64`, so for the rest of the table write `90..=table.limit()`.
    ///
    /// ```
    /// let table = kata_sieve::PrimeTable::new(1000)?;
    /// assert!(table.primes(90..110).unwrap().eq([97, 101, 103, 107, 109]));
    /// assert_eq!(table.primes(..=table.limit()).unwrap().len(), 168);
    /// assert!(table.primes(990..1010).is_none());
    /// # Ok::<(), kata_sieve::TooLarge>(())
    /// ```
    #[must_use]
    pub fn primes(&self, range: impl RangeBounds<u64>) -> Option<TablePrimes<'_>> {
        let last = match range.end_bound() {
            Bound::Included(&last) => last,
            Bound::Excluded(&after) => after.saturating_sub(1),
            Bound::Unbounded => u64::MAX,
        };
        (last <= self.limit).then(|| TablePrimes::new(self, Span::of(range)))
    }
}

/// The number that `bit` of the word at `index` stands for.
#[inline]
fn number_at(index: usize, bit: u32) -> u64 {
    index as u64 * wheel::WORD + wheel::number_at(bit.into())
}

impl fmt::Debug for PrimeTable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (f.debug_struct("PrimeTable").field("limit", &self.limit)).finish_non_exhaustive()
    }
}
