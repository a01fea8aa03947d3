//! Reads a range of primes out of a table.

use std::fmt;
use std::iter::FusedIterator;

use super::{PrimeTable, number_at};
use crate::arithmetic::wheel;
use crate::support::span::Span;

/// The primes that have no bit in the table: 2, 3 and 5.
const WITHOUT_BITS: u64 = wheel::PRIMES.len() as u64;

/// A shorter jump than this is quicker prime by prime than by a binary search.
const SHORTEST_SEARCH: usize = 32;

/// The iterator that [`PrimeTable::primes`] returns. It knows its length, and `nth` is a binary
/// search.
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct TablePrimes<'a> {
    table: &'a PrimeTable,
    front: Cursor,
    back: Cursor,
}

/// A place between two primes. The iterator is used up when its two cursors have the same place.
#[derive(Clone, Copy)]
struct Cursor {
    primes_before: u64,
    /// The word that it is reading, and those of its bits that it has yet to pass.
    index: usize,
    bits: u64,
}

impl Cursor {
    /// Just above `number`, facing up.
    fn rising_after(number: u64, table: &PrimeTable) -> Self {
        let falling = Self::falling_from(number, table);
        let bits = table.entries[falling.index].word ^ falling.bits;
        Self { bits, ..falling }
    }

    /// Just above `number`, facing down.
    fn falling_from(number: u64, table: &PrimeTable) -> Self {
        let (index, up_to_number) = wheel::word_and_mask(number);
        Self {
            primes_before: table.pi(number),
            index,
            bits: table.entries[index].word & up_to_number,
        }
    }
}

impl<'a> TablePrimes<'a> {
    /// `span` is within the table's limit.
    pub(super) fn new(table: &'a PrimeTable, span: Option<Span>) -> Self {
        let Span { start, stop } = span.unwrap_or(Span { start: 0, stop: 0 });
        Self {
            table,
            front: Cursor::rising_after(start.saturating_sub(1), table),
            back: Cursor::falling_from(stop, table),
        }
    }

    #[inline]
    fn is_used_up(&self) -> bool {
        self.front.primes_before == self.back.primes_before
    }
}

impl Iterator for TablePrimes<'_> {
    type Item = u64;

    #[inline]
    fn next(&mut self) -> Option<u64> {
        if self.is_used_up() {
            return None;
        }
        let front = &mut self.front;
        front.primes_before += 1;
        if front.primes_before <= WITHOUT_BITS {
            return Some(wheel::PRIMES[front.primes_before as usize - 1]);
        }
        while front.bits == 0 {
            front.index += 1;
            front.bits = self.table.entries[front.index].word;
        }
        let lowest = front.bits.trailing_zeros();
        front.bits &= front.bits - 1;
        Some(number_at(front.index, lowest))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        // A table that fits in memory has fewer primes than a `usize` can count.
        let len = (self.back.primes_before - self.front.primes_before) as usize;
        (len, Some(len))
    }

    fn nth(&mut self, n: usize) -> Option<u64> {
        if n >= self.len() {
            self.front.primes_before = self.back.primes_before;
            return None;
        }
        if n < SHORTEST_SEARCH {
            (0..n).for_each(|_| _ = self.next());
            return self.next();
        }
        let prime = (self.table).nth_prime(self.front.primes_before + n as u64 + 1)?;
        self.front = Cursor::rising_after(prime, self.table);
        Some(prime)
    }

    fn count(self) -> usize {
        self.len()
    }

    answers_from_the_ends!();
}

impl DoubleEndedIterator for TablePrimes<'_> {
    #[inline]
    fn next_back(&mut self) -> Option<u64> {
        if self.is_used_up() {
            return None;
        }
        let back = &mut self.back;
        back.primes_before -= 1;
        if back.primes_before < WITHOUT_BITS {
            return Some(wheel::PRIMES[back.primes_before as usize]);
        }
        while back.bits == 0 {
            back.index -= 1;
            back.bits = self.table.entries[back.index].word;
        }
        let highest = back.bits.ilog2();
        back.bits ^= 1 << highest;
        Some(number_at(back.index, highest))
    }

    fn nth_back(&mut self, n: usize) -> Option<u64> {
        if n >= self.len() {
            self.back.primes_before = self.front.primes_before;
            return None;
        }
        if n < SHORTEST_SEARCH {
            (0..n).for_each(|_| _ = self.next_back());
            return self.next_back();
        }
        let prime = self.table.nth_prime(self.back.primes_before - n as u64)?;
        self.back = Cursor::falling_from(prime - 1, self.table);
        Some(prime)
    }
}

impl ExactSizeIterator for TablePrimes<'_> {}

impl FusedIterator for TablePrimes<'_> {}

impl fmt::Debug for TablePrimes<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (f.debug_struct("TablePrimes").field("len", &self.len())).finish_non_exhaustive()
    }
}
