//! The iterator over the primes of a range.
//!
//! It has three methods, and picks by how much is asked of it. The first few primes are found by
//! testing each number, the rest by the sieve, and a long jump is made by counting.

mod skip;

use std::fmt;
use std::iter::FusedIterator;
use std::ops::RangeBounds;

use super::count::count_primes;
use super::unread::Unread;
use crate::arithmetic::density::most_primes_up_to;
use crate::arithmetic::primality::is_prime;
use crate::arithmetic::small_primes;
use crate::engine::{Shape, SievedPrimes, Tuning};
use crate::support::span::Span;

/// The primes that are found by testing before the sieve is set up. Its first block finds a dozen or
/// so, read or not, and after this many that waste is small.
const TESTED_PRIMES: usize = 64;

/// `collect` lists a range of up to this many numbers before it hands over the first prime. A wider
/// one may be meant for a collection that stops reading.
const WIDEST_AT_ONCE: u64 = 1 << 30;

/// The primes in `range`, lazily, from either end or both.
///
/// It does little work at first and more as you read on, so a few primes cost microseconds anywhere
/// in `u64`. An empty or inverted range has no primes.
///
/// `count`, `nth`, `skip`, `last`, `min` and `max` do not visit the primes that they pass, where
/// there is a faster way. After `rev()` that still holds for `nth` and `skip`, but std's
/// [`Rev`](std::iter::Rev) reads every item to answer the other four. So ask before reversing:
/// write `primes(range).max()`, not `primes(range).rev().max()`.
///
/// ```
/// use kata_sieve::primes;
///
/// assert!(primes(10..20).eq([11, 13, 17, 19]));
/// assert_eq!(primes(1_000_000..).next(), Some(1_000_003));
/// assert_eq!(primes(..).next_back(), Some(u64::MAX - 58));
/// assert_eq!(primes(..).nth(999_999_999), Some(22_801_763_489));
/// ```
pub fn primes(range: impl RangeBounds<u64>) -> Primes {
    let unread = Unread::of(Span::of(range));
    // That low, the engine only reads a table, so it has no set-up to put off.
    let starts_low = unread.start <= small_primes::LIMIT;
    Primes {
        unread,
        tests_left: TESTED_PRIMES,
        sieve: sieve_of(if starts_low { unread } else { Unread::NOTHING }),
    }
}

/// The iterator that [`primes`] returns.
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Primes {
    unread: Unread,
    /// How many more primes may be found by testing.
    tests_left: usize,
    /// It yields exactly the primes of `unread`; or, while tests are left, it may be empty. An empty
    /// sieve in place of an `Option` spares `next` a check, and a loop a tenth of its time.
    sieve: SievedPrimes,
}

impl Primes {
    /// `next`, when the sieve has nothing.
    #[cold]
    fn test_next(&mut self) -> Option<u64> {
        if self.tests_left == 0 {
            return self.unread.pass_front(None);
        }
        let prime = self.unread.numbers().find(|&number| is_prime(number));
        self.unread.pass_front(prime);
        self.spend_test();
        prime
    }

    /// `next_back`, while tests are left.
    #[cold]
    fn test_next_back(&mut self) -> Option<u64> {
        // The sieve of a range that starts low would not know that this prime is taken.
        self.sieve = sieve_of(Unread::NOTHING);
        let prime = self.unread.numbers().rfind(|&number| is_prime(number));
        self.unread.pass_back(prime);
        self.spend_test();
        prime
    }

    fn spend_test(&mut self) {
        if self.tests_left > 1 {
            self.tests_left -= 1;
        } else {
            self.stop_testing();
        }
    }

    /// Leaves all that is unread to the sieve.
    #[inline]
    fn stop_testing(&mut self) {
        if self.tests_left > 0 {
            self.tests_left = 0;
            self.sieve = sieve_of(self.unread);
        }
    }
}

fn sieve_of(unread: Unread) -> SievedPrimes {
    let span = Span::of(unread.numbers());
    SievedPrimes::new(Tuning::for_this_cpu(), span, Shape::PRIMES)
}

impl Iterator for Primes {
    type Item = u64;

    #[inline]
    fn next(&mut self) -> Option<u64> {
        match self.sieve.next() {
            None => self.test_next(),
            prime => self.unread.pass_front(prime),
        }
    }

    #[inline]
    fn fold<B, F: FnMut(B, u64) -> B>(mut self, init: B, f: F) -> B {
        self.stop_testing();
        self.sieve.fold(init, f)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.unread.size_hint()
    }

    /// Fills a vector of about the right size, a batch at a time. A `Vec` takes that over as it is.
    fn collect<B: FromIterator<u64>>(mut self) -> B {
        let Unread { start, stop } = self.unread;
        if stop.saturating_sub(start) > WIDEST_AT_ONCE {
            return B::from_iter(self);
        }
        // The bound is smooth, so its rise is near the count. Chance adds about the square root.
        let about = most_primes_up_to(stop).saturating_sub(most_primes_up_to(start)) as usize;
        let mut all = Vec::with_capacity(about + 2 * about.isqrt());
        self.stop_testing();
        self.sieve
            .batches()
            .for_each(|batch| batch.append_to(&mut all, |prime| prime));
        B::from_iter(all)
    }

    /// A long jump takes about as long as [`nth_prime`](crate::nth_prime).
    #[inline]
    fn nth(&mut self, n: usize) -> Option<u64> {
        self.skip_front(n)
    }

    /// As fast as [`count_primes`]. It saturates where `usize` has 32 bits.
    fn count(self) -> usize {
        let count = count_primes(self.unread.numbers());
        count.try_into().unwrap_or(usize::MAX)
    }

    answers_from_the_ends!();
}

impl DoubleEndedIterator for Primes {
    #[inline]
    fn next_back(&mut self) -> Option<u64> {
        if self.tests_left > 0 {
            return self.test_next_back();
        }
        self.unread.pass_back(self.sieve.next_back())
    }

    #[inline]
    fn rfold<B, F: FnMut(B, u64) -> B>(mut self, init: B, f: F) -> B {
        self.stop_testing();
        self.sieve.rfold(init, f)
    }

    #[inline]
    fn nth_back(&mut self, n: usize) -> Option<u64> {
        self.skip_back(n)
    }
}

impl FusedIterator for Primes {}

impl fmt::Debug for Primes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Primes").finish_non_exhaustive()
    }
}
