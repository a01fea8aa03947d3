//! # Make each subset when it is asked for: a solution
//!
//! The whole state is the range of masks that are left. `map` would be lazy too,
//! but its `nth` runs the closure for all that it skips. An iterator of our own can
//! skip in the range, which is one addition, and build only where it lands.

use std::ops::RangeInclusive;

/// Every subset of up to 64 items, in rising order of their masks.
pub fn subsets<T>(items: &[T]) -> impl Iterator<Item = Vec<&T>> {
    let full_mask = !u64::MAX.unbounded_shl(items.len() as u32);
    Subsets {
        items,
        masks: 0..=full_mask,
    }
}

struct Subsets<'a, T> {
    items: &'a [T],
    masks: RangeInclusive<u64>,
}

impl<'a, T> Iterator for Subsets<'a, T> {
    type Item = Vec<&'a T>;

    fn next(&mut self) -> Option<Self::Item> {
        self.masks.next().map(|mask| subset(self.items, mask))
    }

    fn nth(&mut self, skipped: usize) -> Option<Self::Item> {
        self.masks.nth(skipped).map(|mask| subset(self.items, mask))
    }
}

fn subset<T>(items: &[T], mask: u64) -> Vec<&T> {
    let chosen = (0..items.len()).filter(|j| (mask >> j) & 1 == 1);
    chosen.map(|j| &items[j]).collect()
}
