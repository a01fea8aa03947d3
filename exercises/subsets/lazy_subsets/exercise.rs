//! # Make each subset when it is asked for
//!
//! Forty items have a million million subsets. A search may need only the first
//! few, but this function builds them all before it hands over one.
//!
//! Task: hold no more than the subset in hand. Let `nth` skip ahead without
//! building the subsets on the way, so that it can reach the last of 64 items.
//!
//! Check: `cargo test --test lazy_subsets`

/// Every subset of up to 64 items, in rising order of their masks.
pub fn subsets<T>(items: &[T]) -> impl Iterator<Item = Vec<&T>> {
    let full_mask = !u64::MAX.unbounded_shl(items.len() as u32);
    let mut all = Vec::new();
    for mask in 0..=full_mask {
        all.push(subset(items, mask));
    }
    all.into_iter()
}

fn subset<T>(items: &[T], mask: u64) -> Vec<&T> {
    let chosen = (0..items.len()).filter(|j| (mask >> j) & 1 == 1);
    chosen.map(|j| &items[j]).collect()
}
