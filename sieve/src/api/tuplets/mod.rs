//! Twins to sextuplets: primes as close together as primes can be.

mod iter;

use std::ops::{Deref, RangeBounds};
use std::{array, fmt, iter::Take, slice};

pub use self::iter::{Tuplets, tuplets};
use crate::arithmetic::wheel;
use crate::engine::{self, Shape, Tuning};
use crate::support::progress::{Cancelled, Progress};
use crate::support::span::Span;
use crate::support::threads::Threads;

/// How many primes make a tuplet, and in what pattern.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum TupletKind {
    /// p, p + 2.
    Twin,
    /// p, p + 2, p + 6; or p, p + 4, p + 6.
    Triplet,
    /// p, p + 2, p + 6, p + 8.
    Quadruplet,
    /// p, p + 2, p + 6, p + 8, p + 12; or p, p + 4, p + 6, p + 10, p + 12.
    Quintuplet,
    /// p, p + 4, p + 6, p + 10, p + 12, p + 16.
    Sextuplet,
}

impl TupletKind {
    /// The kind that has `size` members, from 2 to 6.
    ///
    /// ```
    /// use kata_sieve::TupletKind;
    ///
    /// assert_eq!(TupletKind::of_size(2), Some(TupletKind::Twin));
    /// assert_eq!(TupletKind::of_size(7), None);
    /// ```
    #[must_use]
    pub fn of_size(size: usize) -> Option<Self> {
        use TupletKind::*;
        let kinds = [Twin, Triplet, Quadruplet, Quintuplet, Sextuplet];
        kinds.into_iter().find(|kind| kind.size() == size)
    }

    /// How many primes make a tuplet of this kind.
    ///
    /// ```
    /// assert_eq!(kata_sieve::TupletKind::Quadruplet.size(), 4);
    /// ```
    #[must_use]
    pub fn size(self) -> usize {
        self.shape().size
    }

    pub(crate) fn shape(self) -> Shape {
        // From the right, the bits stand for 7, 11, 13, 17, 19, 23, 29 and 31.
        let (size, diameter, first_bits, below_wheel) = match self {
            Self::Twin => (2, 2, 0b0100_1010, &[3, 5][..]),
            Self::Triplet => (3, 6, 0b0000_1111, &[5][..]),
            Self::Quadruplet => (4, 8, 0b0000_0010, &[5][..]),
            Self::Quintuplet => (5, 12, 0b0000_0011, &[5][..]),
            Self::Sextuplet => (6, 16, 0b0000_0001, &[][..]),
        };
        Shape {
            size,
            diameter,
            first_bits,
            below_wheel,
        }
    }
}

/// The primes of one tuplet. It derefs to a slice, and prints as `(3, 5)`.
///
/// ```
/// use kata_sieve::{TupletKind, tuplets};
///
/// let members = tuplets(TupletKind::Twin, 10..20).flatten();
/// assert!(members.eq([11, 13, 17, 19]));
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Tuplet {
    members: [u64; 6],
    size: u8,
}

impl Tuplet {
    pub(crate) fn starting_at(first: u64, kind: TupletKind) -> Self {
        let size = kind.shape().size;
        let mut members = [0; 6];
        members[0] = first;
        for index in 1..size {
            members[index] = match members[index - 1] {
                3 => 5,
                before => wheel::next_coprime(before),
            };
        }
        let size = size as u8;
        Self { members, size }
    }
}

impl Deref for Tuplet {
    type Target = [u64];

    fn deref(&self) -> &[u64] {
        &self.members[..self.size.into()]
    }
}

impl AsRef<[u64]> for Tuplet {
    fn as_ref(&self) -> &[u64] {
        self
    }
}

impl IntoIterator for Tuplet {
    type Item = u64;
    type IntoIter = Take<array::IntoIter<u64, 6>>;

    fn into_iter(self) -> Self::IntoIter {
        self.members.into_iter().take(self.size.into())
    }
}

impl<'a> IntoIterator for &'a Tuplet {
    type Item = &'a u64;
    type IntoIter = slice::Iter<'a, u64>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl fmt::Display for Tuplet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({}", self[0])?;
        self[1..]
            .iter()
            .try_for_each(|member| write!(f, ", {member}"))?;
        f.write_str(")")
    }
}

impl fmt::Debug for Tuplet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// How many tuplets lie wholly in `range`. This sieves all of it.
///
/// ```
/// use kata_sieve::{TupletKind, count_tuplets};
///
/// assert_eq!(count_tuplets(TupletKind::Twin, ..=1_000_000), 8169);
/// ```
#[must_use]
pub fn count_tuplets(kind: TupletKind, range: impl RangeBounds<u64>) -> u64 {
    Progress::unwatched(|progress| count(kind, Span::of(range), Threads::One, progress))
}

pub(crate) fn count(
    kind: TupletKind,
    span: Option<Span>,
    threads: Threads,
    progress: Progress,
) -> Result<u64, Cancelled> {
    let Some(span) = span else {
        return progress.finish(0);
    };
    let tuning = Tuning::for_this_cpu();
    engine::count(tuning, span, kind.shape(), threads, progress)
}
