//! What one subset can do, against std's sets.

use std::collections::BTreeSet;

use kata_boundaries::{integers, seeded};
use kata_combos::{Subset, SubsetsExt};
use proptest::prelude::*;

fn set<T>(subset: Subset<T>) -> BTreeSet<usize> {
    subset.indices().collect()
}

proptest! {
    #![proptest_config(seeded(1))]

    #[test]
    fn set_operations_agree_with_std(a in integers::<u64>(..), b in integers::<u64>(..), index in 0..64_usize) {
        let [a, b] = [a, b].map(|mask| [(); 64].subset(mask).unwrap());
        prop_assert_eq!(set(a | b), &set(a) | &set(b));
        prop_assert_eq!(set(a & b), &set(a) & &set(b));
        prop_assert_eq!(set(a - b), &set(a) - &set(b));
        prop_assert_eq!(set(a ^ b), &set(a) ^ &set(b));

        let mut assigned = [a; 4];
        assigned[0] |= b;
        assigned[1] &= b;
        assigned[2] -= b;
        assigned[3] ^= b;
        prop_assert_eq!(assigned, [a | b, a & b, a - b, a ^ b]);

        prop_assert_eq!(a.is_subset_of(b), set(a).is_subset(&set(b)));
        prop_assert_eq!(set(a.with(index)), &set(a) | &BTreeSet::from([index]));
        prop_assert_eq!(set(a.without(index)), &set(a) - &BTreeSet::from([index]));
    }
}

#[test]
fn submasks_are_the_subsets_that_fit_within() {
    let all = ['a', 'b', 'c', 'd', 'e', 'f'].subsets().unwrap();
    for whole in all.clone() {
        let expected: Vec<_> = all
            .clone()
            .filter(|part| set(*part).is_subset(&set(whole)))
            .collect();
        assert_eq!(whole.subsets().collect::<Vec<_>>(), expected);
        for part in all.clone() {
            let place = expected.iter().position(|&other| other == part);
            assert_eq!(
                whole.subsets().rank_of(part),
                place.map(|place| place as u64)
            );
        }
    }
}

#[test]
fn a_full_word_has_all_masks_within() {
    let whole = [(); 64].subset(u64::MAX).unwrap();
    assert_eq!(whole.subsets().total(), 1 << 64);
    assert_eq!(whole.subsets().last(), Some(whole));
}

#[test]
fn across_slices_the_left_one_gives_the_items() {
    let left = ['a', 'b'].subset(0b01).unwrap();
    let right = ['x', 'y', 'z'].subset(0b110).unwrap();
    assert!((left | right.without(2)).iter().eq(&['a', 'b']));
    assert!((right | left).iter().eq(&['x', 'y', 'z']));
    assert!((left.with(1) & right).iter().eq(&['b']));
    assert_eq!(left - right, left);
    assert!(left.is_subset_of(right.with(0)));
    assert!(
        [right]
            .iter()
            .all(|by_reference| !left.is_subset_of(by_reference))
    );
}

#[test]
fn a_union_leaves_out_what_is_beyond_the_left_slice() {
    let union = ['a', 'b'].subset(0).unwrap() | ['x'; 3].subset(0b101).unwrap();
    assert_eq!((union.mask(), union.to_vec()), (0b01, vec!['a']));
    assert_eq!((union ^ ['x'; 3].subset(0b111).unwrap()).mask(), 0b10);
}

#[test]
fn adding_an_index_beyond_the_slice_changes_nothing() {
    let (short, full) = ([0; 3].subset(1).unwrap(), [0; 64].subset(1).unwrap());
    assert_eq!([short.with(3), short.with(64)], [short; 2]);
    assert_eq!([full.with(64), full.with(usize::MAX)], [full; 2]);
}

#[test]
fn removing_an_index_beyond_the_slice_changes_nothing() {
    let subset = [0; 3].subset(0b111).unwrap();
    for index in [3, 64, 65, usize::MAX / 2 + 1] {
        assert_eq!(subset.without(index), subset);
    }
}

#[test]
fn an_array_needs_exactly_the_right_length() {
    let subset = ['a', 'b', 'c'].subset(0b101).unwrap();
    assert_eq!(subset.to_array(), Some([&'a', &'c']));
    assert_eq!(
        (subset.to_array::<1>(), subset.to_array::<3>()),
        (None, None)
    );
    assert_eq!((subset - subset).to_array(), Some([]));
    #[cfg(feature = "std")]
    assert_eq!(subset.to_vec(), ['a', 'c']);
}
