//! Which masks an iterator visits. The iterator itself is written once, over this.

use core::fmt::Debug;

/// Which subsets a [`Subsets`](crate::Subsets) yields: [`AnySize`] or
/// [`OfSize`](crate::OfSize). This trait is sealed.
pub trait Selection: Order + Copy + Debug + Send + Sync {}

/// A rising sequence of masks. A mask's rank is its place in the sequence.
///
/// A step or a rank beyond either end gives a meaningless mask, and never panics.
pub trait Order {
    fn at(&self, rank: u64) -> u64;
    fn rank_of(&self, mask: u64) -> Option<u64>;
    fn after(&self, mask: u64) -> u64;
    fn before(&self, mask: u64) -> u64;
}

/// Selects every subset. Each mask is its own rank.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct AnySize;

impl Selection for AnySize {}

impl Order for AnySize {
    #[inline]
    fn at(&self, rank: u64) -> u64 {
        rank
    }

    fn rank_of(&self, mask: u64) -> Option<u64> {
        Some(mask)
    }

    #[inline]
    fn after(&self, mask: u64) -> u64 {
        mask.wrapping_add(1)
    }

    #[inline]
    fn before(&self, mask: u64) -> u64 {
        mask.wrapping_sub(1)
    }
}

/// The lowest `count` bits. `(1 << count) - 1` would overflow at 64.
#[inline]
pub(crate) fn low_bits(count: usize) -> u64 {
    !u64::MAX.unbounded_shl(count as u32)
}
