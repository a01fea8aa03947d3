//! Every iterator keeps the laws, at small sizes and at the width of a word.

use kata_combos::SubsetsExt;

use crate::laws;

/// Neither `Clone` nor `Copy`, though every iterator over it is `Clone`.
#[derive(Debug, PartialEq)]
struct Item(usize);

fn items(len: usize) -> Vec<Item> {
    (0..len).map(Item).collect()
}

#[test]
fn all_subsets_keep_the_laws() {
    for items in (0..=5).map(items) {
        laws::both_ways(items.subsets().unwrap());
        laws::both_ways(items.subsets().unwrap().non_empty());
        laws::forwards(items.gray_subsets().unwrap());
        laws::forwards(items.gray_subsets().unwrap().non_empty());
    }
}

#[test]
#[cfg(target_pointer_width = "64")]
fn the_last_masks_of_a_word_keep_the_laws() {
    let items = items(64);
    let mut top = items.subsets().unwrap();
    top.nth(usize::MAX - 9);
    assert_eq!(top.total(), 9);
    laws::both_ways(top);
}

#[test]
fn subsets_of_a_range_of_sizes_keep_the_laws() {
    for items in (0..=5).map(items) {
        for (fewest, most) in (0..7).flat_map(|fewest| (0..7).map(move |most| (fewest, most))) {
            laws::both_ways(items.subsets_of_sizes(fewest..=most).unwrap());
            laws::both_ways(items.subsets_by_size(fewest..=most).unwrap());
        }
    }
    for sizes in [0..=0, 1..=1, 0..=1, 63..=63, 63..=64, 64..=64, 65..=65] {
        laws::both_ways(items(64).subsets_of_sizes(sizes.clone()).unwrap());
        laws::both_ways(items(64).subsets_by_size(sizes).unwrap());
    }
}

/// A short `nth` walks, and a long one jumps.
#[test]
fn sequences_long_enough_for_a_jump_keep_the_laws() {
    let items = items(9);
    laws::both_ways(items.subsets_of_sizes(2..5).unwrap());
    laws::both_ways(items.subsets_by_size(..).unwrap().non_empty());
}

#[test]
fn submasks_keep_the_laws() {
    let items = items(64);
    for mask in [0, 1, 0b1011_0100, 1 << 63, 0xF000_0100_0000_0005] {
        laws::both_ways(items.subset(mask).unwrap().subsets());
    }
}

#[test]
fn the_items_of_a_subset_keep_the_laws() {
    let items = items(64);
    for mask in [0, 1, 0b1011_0100, 1 << 63, u64::MAX] {
        let subset = items.subset(mask).unwrap();
        laws::both_ways(subset.iter());
        laws::both_ways(subset.indices());
        laws::extremes(subset.indices());
    }
}

#[test]
#[cfg(feature = "bitvec")]
fn wide_subsets_keep_the_laws() {
    let small = (0..=5).flat_map(|len| (0..7).map(move |size| (len, size)));
    for (len, size) in small.chain([(11, 5), (12, 8), (65, 1), (65, 64), (65, 65)]) {
        let items = items(len);
        laws::both_ways(items.wide_subsets_of_size(size).unwrap());
    }
}

#[test]
#[cfg(feature = "bitvec")]
fn the_items_of_a_wide_subset_keep_the_laws() {
    let items = items(100);
    for size in 0..=12 {
        let subsets = items.wide_subsets_of_size(size).unwrap();
        let subset = subsets.take(1000).last().unwrap();
        laws::both_ways(subset.iter());
        laws::both_ways(subset.indices());
        laws::extremes(subset.indices());
        laws::both_ways(subset.into_iter());
    }
}
