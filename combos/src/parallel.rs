//! Subsets on rayon's threads. A jump to any rank is cheap, so a split is too.

use rayon::iter::plumbing::{Folder, UnindexedConsumer, UnindexedProducer, bridge_unindexed};
use rayon::iter::{IntoParallelIterator, ParallelIterator};

use crate::order::{AnySize, Selection};
use crate::subset::Subset;
use crate::subsets::Subsets;

/// A parallel iterator with the results and the order of the serial one.
///
/// It comes from [`par_subsets`](crate::SubsetsExt::par_subsets), or from
/// `into_par_iter` on any [`Subsets`]. Like rayon's `u64` ranges it is not
/// indexed, because its length may not fit a `usize`.
#[derive(Debug)]
#[must_use = "iterators are lazy"]
pub struct ParSubsets<'a, T, S = AnySize>(Subsets<'a, T, S>);

impl<T, S: Selection> ParSubsets<'_, T, S> {
    /// Leaves out the empty set.
    pub fn non_empty(self) -> Self {
        Self(self.0.non_empty())
    }
}

impl<T, S: Selection> Clone for ParSubsets<'_, T, S> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<'a, T: Sync, S: Selection> IntoParallelIterator for Subsets<'a, T, S> {
    type Item = Subset<'a, T>;
    type Iter = ParSubsets<'a, T, S>;

    fn into_par_iter(self) -> Self::Iter {
        ParSubsets(self)
    }
}

impl<'a, T: Sync, S: Selection> ParallelIterator for ParSubsets<'a, T, S> {
    type Item = Subset<'a, T>;

    fn drive_unindexed<C: UnindexedConsumer<Self::Item>>(self, consumer: C) -> C::Result {
        bridge_unindexed(Share(self.0), consumer)
    }
}

/// One thread's part of the work.
struct Share<'a, T, S>(Subsets<'a, T, S>);

impl<'a, T: Sync, S: Selection> UnindexedProducer for Share<'a, T, S> {
    type Item = Subset<'a, T>;

    fn split(mut self) -> (Self, Option<Self>) {
        let second = (self.0.total() > 1).then(|| Self(self.0.split_off_half()));
        (self, second)
    }

    fn fold_with<F: Folder<Self::Item>>(self, folder: F) -> F {
        folder.consume_iter(self.0)
    }
}
