//! One subset: a slice and a mask.

use core::fmt;
use core::iter::FusedIterator;

use crate::order::low_bits;
use crate::sizes::OfSize;

/// A view of some of a slice's items. It is `Copy`, whatever the items are.
///
/// ```
/// use kata_combos::SubsetsExt;
///
/// let subset = ['a', 'b', 'c'].subsets()?.nth(0b101).unwrap();
/// assert_eq!((subset.mask(), subset.len()), (0b101, 2));
/// assert_eq!(String::from_iter(subset), "ac");
/// assert_eq!(format!("{:?}", subset.complement()), "{'b'}");
/// # Ok::<(), kata_combos::TooManyItems>(())
/// ```
#[derive(PartialEq, Eq, Hash)]
pub struct Subset<'a, T> {
    pub(crate) items: &'a [T],
    pub(crate) mask: u64,
}

impl<'a, T> Subset<'a, T> {
    /// Bit j is set if item j is in.
    pub fn mask(&self) -> u64 {
        self.mask
    }

    /// How many items are in.
    pub fn len(&self) -> usize {
        self.mask.count_ones() as usize
    }

    /// Whether this is the empty set.
    pub fn is_empty(&self) -> bool {
        self.mask == 0
    }

    /// Whether the item at `index` of the slice is in.
    pub fn contains_index(&self, index: usize) -> bool {
        index < self.items.len() && self.mask & (1 << index) != 0
    }

    /// The items that are in, in the slice's order.
    pub fn iter(&self) -> Items<'a, T> {
        Items {
            items: self.items,
            indices: self.indices(),
        }
    }

    /// Where in the slice those items are.
    pub fn indices(&self) -> Indices {
        Indices::new(self.mask)
    }

    /// The items that are out.
    #[must_use]
    pub fn complement(&self) -> Self {
        Self {
            items: self.items,
            mask: self.mask ^ low_bits(self.items.len()),
        }
    }

    /// This subset's place, from 0, among the subsets of its size.
    ///
    /// ```
    /// use kata_combos::SubsetsExt;
    ///
    /// let far = [(); 60].subsets_of_size(30)?.unrank(10_u64.pow(15)).unwrap();
    /// assert_eq!(far.rank(), 10_u64.pow(15));
    /// # Ok::<(), kata_combos::TooManyItems>(())
    /// ```
    pub fn rank(&self) -> u64 {
        OfSize::exactly(self.len()).count_below(self.mask)
    }
}

// `derive` would demand `T: Clone`.
impl<T> Clone for Subset<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Subset<'_, T> {}

impl<T: fmt::Debug> fmt::Debug for Subset<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self).finish()
    }
}

impl<'a, T> IntoIterator for Subset<'a, T> {
    type Item = &'a T;
    type IntoIter = Items<'a, T>;

    fn into_iter(self) -> Items<'a, T> {
        self.iter()
    }
}

impl<'a, T> IntoIterator for &Subset<'a, T> {
    type Item = &'a T;
    type IntoIter = Items<'a, T>;

    fn into_iter(self) -> Items<'a, T> {
        self.iter()
    }
}

/// The positions of a subset's items, from [`Subset::indices`].
#[derive(Debug, Clone)]
#[must_use = "iterators are lazy"]
pub struct Indices {
    left: u64,
}

impl Indices {
    #[inline]
    pub(crate) fn new(mask: u64) -> Self {
        Self { left: mask }
    }
}

impl Iterator for Indices {
    type Item = usize;

    #[inline]
    fn next(&mut self) -> Option<usize> {
        let lowest = self.left.trailing_zeros();
        self.left &= self.left.checked_sub(1)?;
        Some(lowest as usize)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let len = self.left.count_ones() as usize;
        (len, Some(len))
    }
}

impl DoubleEndedIterator for Indices {
    #[inline]
    fn next_back(&mut self) -> Option<usize> {
        let highest = self.left.checked_ilog2()?;
        self.left ^= 1 << highest;
        Some(highest as usize)
    }
}

impl ExactSizeIterator for Indices {}

impl FusedIterator for Indices {}

/// A subset's items, from [`Subset::iter`].
#[derive(Debug)]
#[must_use = "iterators are lazy"]
pub struct Items<'a, T> {
    items: &'a [T],
    indices: Indices,
}

impl<T> Clone for Items<'_, T> {
    fn clone(&self) -> Self {
        Self {
            items: self.items,
            indices: self.indices.clone(),
        }
    }
}

impl<'a, T> Iterator for Items<'a, T> {
    type Item = &'a T;

    #[inline]
    fn next(&mut self) -> Option<&'a T> {
        self.items.get(self.indices.next()?)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.indices.size_hint()
    }
}

impl<'a, T> DoubleEndedIterator for Items<'a, T> {
    #[inline]
    fn next_back(&mut self) -> Option<&'a T> {
        self.items.get(self.indices.next_back()?)
    }
}

impl<T> ExactSizeIterator for Items<'_, T> {}

impl<T> FusedIterator for Items<'_, T> {}
