//! A number as powers of distinct primes.

use std::fmt;
use std::iter::FusedIterator;
use std::ops::Range;

/// The product of the first 16 primes is too large for a `u64`.
const MOST_PRIMES: usize = 15;

/// The iterator that [`Factors::powers`](crate::Factors::powers) returns.
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct PrimePowers {
    /// Rising.
    primes: [u64; MOST_PRIMES],
    /// Above zero for each prime that is unread.
    exponents: [u8; MOST_PRIMES],
    unread: Range<usize>,
    /// The number 0 has no factors, like 1, but it does not print as 1.
    is_zero: bool,
}

impl PrimePowers {
    /// The powers of `number`. If that is above 1, `factor` has to multiply them by each factor.
    #[inline(always)]
    pub(super) fn of(number: u64, factor: impl FnOnce(&mut Self)) -> Self {
        let mut powers = Self {
            primes: [0; MOST_PRIMES],
            exponents: [0; MOST_PRIMES],
            unread: 0..0,
            is_zero: number == 0,
        };
        if number > 1 {
            factor(&mut powers);
        }
        powers
    }

    /// The divisors of their product, rising. 0 is given none.
    pub(super) fn divisors(self) -> Vec<u64> {
        // A divisor takes each prime from zero times up to its exponent.
        let choices = self.clone().map(|(_, exponent)| exponent as usize + 1);
        let mut divisors = Vec::with_capacity(choices.product());
        divisors.extend((!self.is_zero).then_some(1));
        for (prime, exponent) in self {
            // With 1, 2, 4 so far and 3² to come, this appends 3, 6, 12, and from those 9, 18, 36.
            for index in 0..divisors.len() * exponent as usize {
                divisors.push(divisors[index] * prime);
            }
        }
        divisors.sort_unstable();
        divisors
    }

    /// Adds a factor, before any is read. This is quickest if the factors come in rising order.
    #[inline]
    pub(super) fn multiply_by(&mut self, prime: u64) {
        let len = self.unread.end;
        let mut place = len;
        while place > 0 && self.primes[place - 1] > prime {
            place -= 1;
        }
        if place > 0 && self.primes[place - 1] == prime {
            self.exponents[place - 1] += 1;
            return;
        }
        if place < len {
            self.primes.copy_within(place..len, place + 1);
            self.exponents.copy_within(place..len, place + 1);
        }
        (self.primes[place], self.exponents[place]) = (prime, 1);
        self.unread.end += 1;
    }

    /// Divides by the smallest prime, once, and returns it.
    #[inline]
    pub(super) fn take_smallest(&mut self) -> Option<u64> {
        let index = self.unread.clone().next()?;
        self.exponents[index] -= 1;
        self.unread.start += usize::from(self.exponents[index] == 0);
        Some(self.primes[index])
    }

    /// Divides by the largest prime, once, and returns it.
    #[inline]
    pub(super) fn take_largest(&mut self) -> Option<u64> {
        let index = self.unread.clone().next_back()?;
        self.exponents[index] -= 1;
        self.unread.end -= usize::from(self.exponents[index] == 0);
        Some(self.primes[index])
    }

    #[inline]
    pub(super) fn sum_of_exponents(&self) -> usize {
        let unread = &self.exponents[self.unread.clone()];
        unread.iter().copied().map(usize::from).sum()
    }

    #[inline]
    fn at(&self, index: usize) -> (u64, u32) {
        (self.primes[index], self.exponents[index].into())
    }
}

impl Iterator for PrimePowers {
    /// A prime, and its exponent.
    type Item = (u64, u32);

    #[inline]
    fn next(&mut self) -> Option<(u64, u32)> {
        self.unread.next().map(|index| self.at(index))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.unread.size_hint()
    }
}

impl DoubleEndedIterator for PrimePowers {
    #[inline]
    fn next_back(&mut self) -> Option<(u64, u32)> {
        self.unread.next_back().map(|index| self.at(index))
    }
}

impl ExactSizeIterator for PrimePowers {}

impl FusedIterator for PrimePowers {}

impl fmt::Debug for PrimePowers {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}

/// The product of the unread powers, such as `2^3 * 3^2 * 5`. With none left it is `1`, and for the
/// number 0 it is `0`.
impl fmt::Display for PrimePowers {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = |(prime, exponent): (u64, u32)| match exponent {
            1 => prime.to_string(),
            _ => format!("{prime}^{exponent}"),
        };
        match self.len() {
            0 => f.pad(if self.is_zero { "0" } else { "1" }),
            _ => f.pad(&self.clone().map(text).collect::<Vec<_>>().join(" * ")),
        }
    }
}
