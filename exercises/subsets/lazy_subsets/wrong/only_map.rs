//! Fails `nth_builds_only_the_subset_that_it_lands_on`.

/// Every subset of up to 64 items, in rising order of their masks.
pub fn subsets<T>(items: &[T]) -> impl Iterator<Item = Vec<&T>> {
    let full_mask = !u64::MAX.unbounded_shl(items.len() as u32);
    (0..=full_mask).map(|mask| subset(items, mask))
}

fn subset<T>(items: &[T], mask: u64) -> Vec<&T> {
    let chosen = (0..items.len()).filter(|j| (mask >> j) & 1 == 1);
    chosen.map(|j| &items[j]).collect()
}
