//! # List the subsets by counting
//!
//! A subset is a yes or a no for each item, and so is a binary number. Let bit `j`
//! of a *mask* say whether item `j` is in. To list every subset, just count:
//!
//! ```text
//! mask    000  001  010  011    100  101    110    111
//! subset  {}   {a}  {b}  {a,b}  {c}  {a,c}  {b,c}  {a,b,c}
//! ```
//!
//! Task: write the two functions.
//!
//! Check: `cargo test --test masks`

/// The items whose bits are set in `mask`, in their order.
pub fn subset(items: &[char], mask: u64) -> Vec<char> {
    todo!("pick from {items:?} by the bits of {mask:b}")
}

/// Every subset of a few items, in rising order of their masks.
pub fn power_set(items: &[char]) -> Vec<Vec<char>> {
    todo!("count through the masks of {items:?}")
}
