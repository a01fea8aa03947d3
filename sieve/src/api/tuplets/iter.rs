//! The iterator over the tuplets of a range.

use std::fmt;
use std::iter::FusedIterator;
use std::ops::RangeBounds;

use super::{Tuplet, TupletKind, count_tuplets};
use crate::api::unread::Unread;
use crate::engine::{SievedPrimes, Tuning};
use crate::support::span::Span;

/// The tuplets that lie wholly in `range`, lazily, from either end or both.
///
/// `last`, `min` and `max` read one tuplet, and `count` is as fast as [`count_tuplets`]. As with
/// [`primes`](crate::primes), ask for them before `rev()`, not after.
///
/// ```
/// use kata_sieve::{TupletKind, tuplets};
///
/// let twins: Vec<_> = tuplets(TupletKind::Twin, ..=18).collect();
/// assert_eq!(twins.len(), 3); // 17 is in the range, but its twin is not
/// assert_eq!(*twins[2], [11, 13]);
/// assert_eq!(twins[0].to_string(), "(3, 5)");
/// ```
pub fn tuplets(kind: TupletKind, range: impl RangeBounds<u64>) -> Tuplets {
    let span = Span::of(range);
    Tuplets {
        kind,
        unread: Unread::of(span),
        firsts: SievedPrimes::new(Tuning::for_this_cpu(), span, kind.shape()),
    }
}

/// The iterator that [`tuplets`] returns.
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Tuplets {
    kind: TupletKind,
    /// The unread tuplets are those that lie wholly in here. Tuplets may overlap, so a read from
    /// the front passes only a first member, and one from the back only a last member.
    unread: Unread,
    /// The first member of each.
    firsts: SievedPrimes,
}

impl Tuplets {
    /// Uses up the iterator if it is sure to have no more than `n` tuplets.
    fn end_if_within(&mut self, n: usize) {
        if n as u64 >= self.unread.most_primes() {
            *self = tuplets(self.kind, ..0);
        }
    }

    fn pass_front(&mut self, first: Option<u64>) -> Option<Tuplet> {
        let first = self.unread.pass_front(first)?;
        Some(Tuplet::starting_at(first, self.kind))
    }

    fn pass_back(&mut self, first: Option<u64>) -> Option<Tuplet> {
        let tuplet = first.map(|first| Tuplet::starting_at(first, self.kind));
        (self.unread).pass_back(tuplet.and_then(|tuplet| tuplet.last().copied()));
        tuplet
    }
}

impl Iterator for Tuplets {
    type Item = Tuplet;

    fn next(&mut self) -> Option<Tuplet> {
        let first = self.firsts.next();
        self.pass_front(first)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.unread.size_hint()
    }

    /// No formula counts tuplets, so this sieves all that it passes.
    fn nth(&mut self, n: usize) -> Option<Tuplet> {
        self.end_if_within(n);
        let first = self.firsts.nth(n);
        self.pass_front(first)
    }

    /// As fast as [`count_tuplets`]. It saturates where `usize` has 32 bits.
    fn count(self) -> usize {
        let count = count_tuplets(self.kind, self.unread.numbers());
        count.try_into().unwrap_or(usize::MAX)
    }

    answers_from_the_ends!();
}

impl DoubleEndedIterator for Tuplets {
    fn next_back(&mut self) -> Option<Tuplet> {
        let first = self.firsts.next_back();
        self.pass_back(first)
    }

    fn nth_back(&mut self, n: usize) -> Option<Tuplet> {
        self.end_if_within(n);
        let first = self.firsts.nth_back(n);
        self.pass_back(first)
    }
}

impl FusedIterator for Tuplets {}

impl fmt::Debug for Tuplets {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (f.debug_struct("Tuplets").field("kind", &self.kind)).finish_non_exhaustive()
    }
}
