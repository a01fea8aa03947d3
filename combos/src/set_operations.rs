//! Union, intersection and their kin. Each is one operation on the masks.

use core::borrow::Borrow;
use core::ops::{BitAnd, BitAndAssign, BitOr, BitOrAssign, BitXor, BitXorAssign, Sub, SubAssign};

use crate::bits::low_bits;
use crate::subset::Subset;

impl<T> Subset<'_, T> {
    /// This subset with the item at `index` of the slice in, whether or not it was.
    ///
    /// ```
    /// use kata_combos::SubsetsExt;
    ///
    /// let ab = ['a', 'b', 'c', 'd'].subset(0b0011).unwrap();
    /// assert_eq!(String::from_iter(ab.with(3).without(0)), "bd");
    /// ```
    ///
    /// An index beyond the slice names no item, and so changes nothing.
    #[must_use]
    pub fn with(&self, index: usize) -> Self {
        self.with_mask(self.mask | bit_at(index))
    }

    /// This subset with the item at `index` of the slice out. An index that is not
    /// in, even one beyond the slice, changes nothing.
    #[must_use]
    pub fn without(&self, index: usize) -> Self {
        self.with_mask(self.mask & !bit_at(index))
    }

    /// Whether every index of this subset is in `other` too. Like std's sets it takes
    /// `&other`, and like the operators it takes `other`.
    pub fn is_subset_of<'b>(&self, other: impl Borrow<Subset<'b, T>>) -> bool
    where
        T: 'b,
    {
        self.mask & !other.borrow().mask == 0
    }

    /// The subset of the same slice that has those bits of `mask` which name an item.
    fn with_mask(&self, mask: u64) -> Self {
        let mask = mask & low_bits(self.items.len());
        Self { mask, ..*self }
    }
}

fn bit_at(index: usize) -> u64 {
    if index < 64 { 1 << index } else { 0 }
}

/// Implements an operator, such as `|`, and its assigning form, such as `|=`. The
/// closure-like part makes the result's mask from those of the two sides.
macro_rules! operator {
    ($Op:ident::$op:ident, $Assign:ident::$assign:ident, |$a:ident, $b:ident| $mask:expr) => {
        impl<T> $Op<Subset<'_, T>> for Subset<'_, T> {
            type Output = Self;

            fn $op(self, other: Subset<'_, T>) -> Self {
                let ($a, $b) = (self.mask, other.mask);
                self.with_mask($mask)
            }
        }

        impl<T> $Assign<Subset<'_, T>> for Subset<'_, T> {
            fn $assign(&mut self, other: Subset<'_, T>) {
                *self = self.$op(other);
            }
        }
    };
}

operator!(BitOr::bitor, BitOrAssign::bitor_assign, |a, b| a | b);
operator!(BitAnd::bitand, BitAndAssign::bitand_assign, |a, b| a & b);
operator!(BitXor::bitxor, BitXorAssign::bitxor_assign, |a, b| a ^ b);
operator!(Sub::sub, SubAssign::sub_assign, |a, b| a & !b);
