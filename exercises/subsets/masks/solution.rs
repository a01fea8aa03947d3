//! # List the subsets by counting: a solution
//!
//! `n` items have `1 << n` subsets, so the masks stop just short of that. No items
//! still have one subset, the empty one, and it needs no special case.

/// The items whose bits are set in `mask`, in their order.
pub fn subset(items: &[char], mask: u64) -> Vec<char> {
    let is_chosen = |&j: &usize| (mask >> j) & 1 == 1;
    (0..items.len())
        .filter(is_chosen)
        .map(|j| items[j])
        .collect()
}

/// Every subset of a few items, in rising order of their masks.
pub fn power_set(items: &[char]) -> Vec<Vec<char>> {
    let masks = 0..1 << items.len();
    masks.map(|mask| subset(items, mask)).collect()
}
