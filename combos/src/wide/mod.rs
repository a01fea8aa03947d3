//! Subsets of one size from any number of items, on bitvec masks.

mod cursor;

use core::fmt;
use core::iter::FusedIterator;

use bitvec::slice::BitSlice;
use bitvec::vec::BitVec;

use crate::subset::Indices;
use cursor::{Cursor, binomial};

/// A view of some of a long slice's items. It owns its mask.
#[derive(PartialEq, Eq, Hash)]
pub struct WideSubset<'a, T> {
    items: &'a [T],
    mask: BitVec,
}

impl<'a, T> WideSubset<'a, T> {
    /// Bit j is set if item j is in.
    pub fn mask(&self) -> &BitSlice {
        &self.mask
    }

    /// How many items are in.
    pub fn len(&self) -> usize {
        self.mask.count_ones()
    }

    /// Whether this is the empty set.
    pub fn is_empty(&self) -> bool {
        self.mask.not_any()
    }

    /// The items that are in, in the slice's order.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &'a T> + Clone {
        self.indices().map(|index| &self.items[index])
    }

    /// Where in the slice those items are.
    pub fn indices(&self) -> impl DoubleEndedIterator<Item = usize> + Clone {
        // Faster than bitvec's `iter_ones`. The last word may have ones to spare.
        let words = self.mask.as_raw_slice().iter().enumerate();
        let ones = words.flat_map(|(at, &word)| {
            Indices::new(word as u64).map(move |bit| at * usize::BITS as usize + bit)
        });
        ones.filter(|&index| index < self.items.len())
    }

    /// The items that are out.
    #[must_use]
    pub fn complement(&self) -> Self {
        Self {
            items: self.items,
            mask: !self.mask.clone(),
        }
    }
}

impl<T> Clone for WideSubset<'_, T> {
    fn clone(&self) -> Self {
        Self {
            items: self.items,
            mask: self.mask.clone(),
        }
    }
}

impl<T: fmt::Debug> fmt::Debug for WideSubset<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.iter()).finish()
    }
}

/// Subsets of one size in rising mask order, from
/// [`wide_subsets_of_size`](crate::SubsetsExt::wide_subsets_of_size).
///
/// It runs from both ends, jumps straight to any `nth`, and allocates one mask a subset.
#[derive(Debug)]
#[must_use = "iterators are lazy"]
pub struct WideSubsets<'a, T> {
    items: &'a [T],
    /// How many subsets there are in all, if a `u128` can say.
    extent: Option<u128>,
    front: Cursor,
    /// Walks the complements, which run in the opposite order.
    back: Cursor,
}

impl<'a, T> WideSubsets<'a, T> {
    pub(crate) fn new(items: &'a [T], size: usize) -> Self {
        let width = items.len();
        Self {
            items,
            extent: binomial(width, size),
            front: Cursor::new(width, size.min(width)),
            back: Cursor::new(width, width.saturating_sub(size)),
        }
    }

    /// Exactly how many subsets are still to come, or `None` if there were more
    /// at the start than a `u128` can count.
    pub fn total(&self) -> Option<u128> {
        Some(self.extent? - self.front.passed() - self.back.passed())
    }

    /// Whether `n` subsets can be skipped with one to spare. If not, the iterator ends.
    fn reaches(&mut self, n: usize) -> bool {
        let falls_short = self.total().is_some_and(|left| left <= n as u128);
        if falls_short {
            self.extent = Some(self.front.passed() + self.back.passed());
        }
        !falls_short
    }
}

impl<T> Clone for WideSubsets<'_, T> {
    fn clone(&self) -> Self {
        Self {
            front: self.front.clone(),
            back: self.back.clone(),
            ..*self
        }
    }
}

impl<'a, T> Iterator for WideSubsets<'a, T> {
    type Item = WideSubset<'a, T>;

    fn next(&mut self) -> Option<Self::Item> {
        self.nth(0)
    }

    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        let mask = self.reaches(n).then(|| self.front.nth(n))?;
        Some(WideSubset {
            items: self.items,
            mask,
        })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let exact = self.total().and_then(|total| total.try_into().ok());
        (exact.unwrap_or(usize::MAX), exact)
    }

    /// It stops at `usize::MAX`. See [`WideSubsets::total`].
    fn count(self) -> usize {
        self.size_hint().0
    }

    fn last(mut self) -> Option<Self::Item> {
        self.next_back()
    }
}

impl<T> DoubleEndedIterator for WideSubsets<'_, T> {
    fn next_back(&mut self) -> Option<Self::Item> {
        self.nth_back(0)
    }

    fn nth_back(&mut self, n: usize) -> Option<Self::Item> {
        let mask = self.reaches(n).then(|| !self.back.nth(n))?;
        Some(WideSubset {
            items: self.items,
            mask,
        })
    }
}

impl<T> FusedIterator for WideSubsets<'_, T> {}
