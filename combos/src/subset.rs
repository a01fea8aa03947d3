//! One subset: a slice and a mask.

#[cfg(any(feature = "std", feature = "bitvec"))]
use alloc::vec::Vec;
use core::iter::FusedIterator;
use core::{array, fmt};

use crate::bits::{Indices, low_bits};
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
///
/// # Set operations
///
/// `a | b` is the union, `a & b` the intersection and `a - b` the difference. `a ^ b` has the
/// items that are in just one of the two. Each has an assigning form, such as `a |= b`.
///
/// ```
/// use kata_combos::SubsetsExt;
///
/// let items = ['a', 'b', 'c'];
/// let (ab, bc) = (items.subset(0b011).unwrap(), items.subset(0b110).unwrap());
/// assert_eq!([ab | bc, ab & bc, ab - bc, ab ^ bc].map(String::from_iter), ["abc", "b", "a", "ac"]);
/// ```
///
/// They and [`is_subset_of`](Self::is_subset_of) go by index, and never look at the items.
/// So the two sides may be subsets of different slices, and the result is then a subset
/// of the left one's. An index beyond that slice names none of its items, so `|`, `^` and
/// [`with`](Self::with) leave it out. Only `==` compares the slices as well as the masks.
#[derive(PartialEq, Eq, Hash)]
pub struct Subset<'a, T> {
    // The mask is first so that `==` compares it before the items.
    pub(crate) mask: u64,
    pub(crate) items: &'a [T],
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

    /// Clones of the items that are in. Needs the `std` or the `bitvec` feature.
    #[cfg(any(feature = "std", feature = "bitvec"))]
    pub fn to_vec(&self) -> Vec<T>
    where
        T: Clone,
    {
        self.iter().cloned().collect()
    }

    /// The items that are in, or `None` unless there are exactly `N`.
    ///
    /// ```
    /// use kata_combos::SubsetsExt;
    ///
    /// let pairs = [2, 3, 5].subsets_of_size(2)?.filter_map(|pair| pair.to_array());
    /// assert!(pairs.map(|[a, b]| a * b).eq([6, 10, 15]));
    /// # Ok::<(), kata_combos::TooManyItems>(())
    /// ```
    #[inline]
    pub fn to_array<const N: usize>(&self) -> Option<[&'a T; N]> {
        exactly(self.iter())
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

/// The items as an array, if there are `N` of them.
#[inline]
pub(crate) fn exactly<I: ExactSizeIterator, const N: usize>(mut items: I) -> Option<[I::Item; N]> {
    (items.len() == N).then(|| array::from_fn(|_| items.next().expect("there are N items")))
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

    fn count(self) -> usize {
        self.len()
    }

    fn last(mut self) -> Option<&'a T> {
        self.next_back()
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
