//! # Mend the shift that overflows
//!
//! These two pass any test that you would write by hand, for three items or ten.
//! But a shift by the width of its type or more is an overflow: a debug build
//! panics, and a release build quietly shifts by less and gives a wrong answer.
//!
//! Task: make both right for every `len` from 0 to 64.
//!
//! Check: `cargo test --test wide_masks`

/// The mask that holds all of `len` items, for a `len` of 0 to 64.
pub fn full_mask(len: u32) -> u64 {
    (1 << len) - 1
}

/// How many subsets `len` items have, for a `len` of 0 to 64.
pub fn subset_count(len: u32) -> u128 {
    let count: u32 = 1 << len;
    count.into()
}
