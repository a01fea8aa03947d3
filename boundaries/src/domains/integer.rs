//! The integer types. All arithmetic is in `i128`, where no neighbour of a value overflows.

use std::ops::{Bound, RangeBounds};

use crate::core::example::Input;

/// A primitive integer of up to 64 bits. This trait is sealed.
pub trait Integer: Input + Copy + Wide {}

/// The way to `i128` and back.
pub trait Wide {
    const ENDS: (i128, i128);
    fn wide(self) -> i128;
    fn saturating_from(wide: i128) -> Self;
}

macro_rules! integer_types {
    ($($integer:ident)*) => {$(
        impl Integer for $integer {}

        impl Wide for $integer {
            const ENDS: (i128, i128) = (Self::MIN as i128, Self::MAX as i128);

            fn wide(self) -> i128 {
                self as i128
            }

            fn saturating_from(wide: i128) -> Self {
                wide.clamp(Self::ENDS.0, Self::ENDS.1) as Self
            }
        }
    )*};
}

integer_types!(u8 u16 u32 u64 usize i8 i16 i32 i64 isize);

/// The first and last integer of a range, where `widest` stands in for open ends.
pub(crate) fn ends<T: Integer>(range: &impl RangeBounds<T>, widest: (i128, i128)) -> (i128, i128) {
    let end = |bound: Bound<&T>, inward, open| match bound {
        Bound::Included(at) => at.wide(),
        Bound::Excluded(at) => at.wide() + inward,
        Bound::Unbounded => open,
    };
    let low = end(range.start_bound(), 1, widest.0);
    (low, end(range.end_bound(), -1, widest.1))
}
