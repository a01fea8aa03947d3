//! Every iterator keeps the laws, at small sizes and at the width of a word.

mod laws;

use kata_combos::SubsetsExt;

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
        }
    }
    for sizes in [0..=0, 1..=1, 0..=1, 63..=63, 63..=64, 64..=64, 65..=65] {
        laws::both_ways(items(64).subsets_of_sizes(sizes).unwrap());
    }
}

#[test]
fn the_items_of_a_subset_keep_the_laws() {
    let items = items(64);
    for mask in [0, 1, 0b1011_0100, 1 << 63, u64::MAX] {
        let subset = items.subset(mask).unwrap();
        laws::both_ways(subset.iter());
        laws::both_ways(subset.indices());
    }
}

#[test]
#[cfg(feature = "bitvec")]
fn wide_subsets_keep_the_laws() {
    let small = (0..=5).flat_map(|len| (0..7).map(move |size| (len, size)));
    for (len, size) in small.chain([(65, 1), (65, 64), (65, 65)]) {
        let items = items(len);
        laws::both_ways(items.wide_subsets_of_size(size).unwrap());
    }
}
