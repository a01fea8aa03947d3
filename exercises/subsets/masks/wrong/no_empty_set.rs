//! Fails `every_subset_comes_once_in_mask_order`.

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
    let masks = 1..1 << items.len();
    masks.map(|mask| subset(items, mask)).collect()
}
