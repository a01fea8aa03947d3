//! Fails `the_full_mask_has_a_bit_for_each_item`.

/// The mask that holds all of `len` items, for a `len` of 0 to 64.
pub fn full_mask(len: u32) -> u64 {
    1_u64.wrapping_shl(len) - 1
}

/// How many subsets `len` items have, for a `len` of 0 to 64.
pub fn subset_count(len: u32) -> u128 {
    1 << len
}
