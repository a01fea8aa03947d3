//! Factors by look-up, from a table of smallest prime factors.
//!
//! The table is a sieve that writes down *which* prime crossed a number off. To factor a number,
//! divide it by its entry, and go on with the quotient until that is a prime:
//!
//! ```text
//! odd number   3  5  7  9  11  13  15  …  35  …  105
//! entry        0  0  0  3   0   0   3  …   5  …    3       105 → 35 → 7
//! ```

use std::fmt;

use super::{Factors, PrimePowers};
use crate::api::primes::primes;
use crate::arithmetic::factoring::for_each_factor;
use crate::support::guard;
use crate::support::too_large::TooLarge;

/// The entries that are sieved at once: 128 KiB, which stay in the L2 cache.
const SEGMENT_LEN: usize = 1 << 16;

/// The prime factors of every number up to a limit. It takes a byte for each number.
///
/// It pays when you factor a good part of those numbers. For a few, [`factorize`](crate::factorize)
/// needs no table.
///
/// ```
/// let table = kata_sieve::FactorTable::new(1000)?;
/// assert!(table.factorize(360).unwrap().eq([2, 2, 2, 3, 3, 5]));
/// assert!(table.factorize(360).unwrap().powers().eq([(2, 3), (3, 2), (5, 1)]));
/// assert!(table.factorize(1001).is_none());
/// # Ok::<(), kata_sieve::TooLarge>(())
/// ```
#[derive(Clone)]
pub struct FactorTable {
    limit: u64,
    /// Entry `i` is the smallest prime factor of `2i + 1`, if that is composite and the factor fits.
    /// Otherwise it is 0.
    smallest_factors: Vec<u16>,
}

impl FactorTable {
    /// Sieves up to and including `limit`.
    ///
    /// # Errors
    ///
    /// If memory cannot hold the table.
    pub fn new(limit: u64) -> Result<Self, TooLarge> {
        let len = limit.div_ceil(2);
        let mut smallest_factors = guard::reserve(limit, len)?;
        let largest = limit.isqrt().min(u16::MAX.into());
        let sieving_primes: Vec<u16> = primes(3..=largest).map(|prime| prime as u16).collect();
        for first in (0..len as usize).step_by(SEGMENT_LEN) {
            smallest_factors.resize((first + SEGMENT_LEN).min(len as usize), 0);
            sieve_segment(&mut smallest_factors[first..], first, &sieving_primes);
        }
        Ok(Self {
            limit,
            smallest_factors,
        })
    }

    /// The largest number that the table knows about.
    #[must_use]
    pub fn limit(&self) -> u64 {
        self.limit
    }

    /// What [`factorize`](crate::factorize) gives for `number`; `None` beyond the limit.
    #[inline]
    #[must_use]
    pub fn factorize(&self, number: u64) -> Option<Factors> {
        if number > self.limit {
            return None;
        }
        Some(Factors(PrimePowers::of(number, |powers| {
            self.for_each_factor(number, |prime| powers.multiply_by(prime));
        })))
    }

    /// What [`divisors`](crate::divisors) gives for `number`; `None` beyond the limit.
    ///
    /// ```
    /// let table = kata_sieve::FactorTable::new(1000)?;
    /// assert_eq!(table.divisors(12).unwrap(), [1, 2, 3, 4, 6, 12]);
    /// # Ok::<(), kata_sieve::TooLarge>(())
    /// ```
    #[must_use]
    pub fn divisors(&self, number: u64) -> Option<Vec<u64>> {
        Some(self.factorize(number)?.powers().divisors())
    }

    #[inline]
    fn for_each_factor(&self, number: u64, mut found: impl FnMut(u64)) {
        let twos = number.trailing_zeros();
        (0..twos).for_each(|_| found(2));
        let mut rest = number >> twos;
        while let factor @ 1.. = u64::from(self.smallest_factors[(rest / 2) as usize]) {
            found(factor);
            rest /= factor;
        }
        if rest > u32::MAX.into() {
            // It may be the product of two primes that are both too large for an entry.
            for_each_factor(rest, found);
        } else if rest > 1 {
            found(rest);
        }
    }
}

/// Fills in the entries from the one at `first` on.
fn sieve_segment(segment: &mut [u16], first: usize, sieving_primes: &[u16]) {
    // The smallest factor is written last, so no entry has to be read.
    for &prime in sieving_primes.iter().rev() {
        // Odd multiples are 2p apart, so their entries are p apart. The first that needs p is p².
        let step = usize::from(prime);
        let square = step * step / 2;
        let offset = match square.checked_sub(first) {
            Some(offset) => offset,
            None => (step - (first - square) % step) % step,
        };
        for index in (offset..segment.len()).step_by(step) {
            segment[index] = prime;
        }
    }
}

impl fmt::Debug for FactorTable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (f.debug_struct("FactorTable").field("limit", &self.limit)).finish_non_exhaustive()
    }
}
