//! # Mend the shift that overflows: a solution
//!
//! The full mask of 64 items fits a `u64`, but `1 << 64`, on the way to it, does
//! not. Shifting ones *out* never needs that larger number. The count does need it,
//! so it is widened before the shift, and not after.

/// The mask that holds all of `len` items, for a `len` of 0 to 64.
pub fn full_mask(len: u32) -> u64 {
    // Unlike `<<`, this gives 0 when every bit is shifted out.
    !u64::MAX.unbounded_shl(len)
}

/// How many subsets `len` items have, for a `len` of 0 to 64.
pub fn subset_count(len: u32) -> u128 {
    1_u128 << len
}
