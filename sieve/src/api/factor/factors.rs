//! A number as primes, each as often as it divides.

use std::fmt;
use std::iter::FusedIterator;

use super::powers::PrimePowers;

/// The iterator that [`factorize`](crate::factorize) and
/// [`FactorTable::factorize`](crate::FactorTable::factorize) return.
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Factors(pub(super) PrimePowers);

impl Factors {
    /// The factors that are still unread, as pairs of a prime and its exponent, rising.
    ///
    /// ```
    /// let powers: Vec<(u64, u32)> = kata_sieve::factorize(360).powers().collect();
    /// assert_eq!(powers, [(2, 3), (3, 2), (5, 1)]);
    /// ```
    #[inline]
    pub fn powers(self) -> PrimePowers {
        self.0
    }
}

impl Iterator for Factors {
    type Item = u64;

    #[inline]
    fn next(&mut self) -> Option<u64> {
        self.0.take_smallest()
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let len = self.0.sum_of_exponents();
        (len, Some(len))
    }

    #[inline]
    fn count(self) -> usize {
        self.len()
    }

    answers_from_the_ends!();
}

impl DoubleEndedIterator for Factors {
    #[inline]
    fn next_back(&mut self) -> Option<u64> {
        self.0.take_largest()
    }
}

impl ExactSizeIterator for Factors {}

impl FusedIterator for Factors {}

impl fmt::Debug for Factors {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}

/// The product of the unread factors, as [`PrimePowers`] prints it.
///
/// ```
/// assert_eq!(kata_sieve::factorize(360).to_string(), "2^3 * 3^2 * 5");
/// ```
impl fmt::Display for Factors {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.0, f)
    }
}
