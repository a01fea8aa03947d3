//! Subsets of long slices, against nested loops and known binomials.
#![cfg(feature = "bitvec")]

use std::hash::{BuildHasher, RandomState};

use kata_boundaries::{integers, seeded};
use kata_combos::{SubsetsExt, WideSubset};
use proptest::prelude::*;

fn list(subset: WideSubset<usize>) -> Vec<usize> {
    subset.iter().copied().collect()
}

#[test]
fn triples_cross_the_edge_of_a_word_in_mask_order() {
    let items = Vec::from_iter(0..67);
    let mut triples = items.wide_subsets_of_size(3).unwrap().map(list);
    for c in 0..67 {
        for b in 0..c {
            (0..b).for_each(|a| assert_eq!(triples.next().unwrap(), [a, b, c]));
        }
    }
    assert_eq!(triples.next(), None);
}

proptest! {
    #![proptest_config(seeded(1))]

    #[test]
    fn a_jump_lands_where_the_word_sized_iterator_does(
        len in integers(0..=64_usize),
        size in integers(0..=65_usize),
        jump in integers::<usize>(..),
    ) {
        let items = Vec::from_iter(0..len);
        let (mut wide, mut narrow) = (items.wide_subsets_of_size(size)?, items.subsets_of_size(size)?);
        for jump in [jump, 0] {
            prop_assert_eq!(wide.nth(jump).map(list), narrow.nth(jump).map(|subset| subset.indices().collect()));
            prop_assert_eq!(wide.nth_back(jump).map(list), narrow.nth_back(jump).map(|subset| subset.indices().collect()));
            prop_assert_eq!(wide.total(), Some(narrow.total()));
        }
    }
}

#[test]
fn a_total_near_the_top_of_u128_is_exact_or_none() {
    let total = |len, size| vec![(); len].wide_subsets_of_size(size).unwrap().total();
    assert_eq!(total(1000, 3), Some(166_167_000));
    assert_eq!(total(1000, 997), Some(166_167_000));
    assert_eq!(
        total(131, 65),
        Some(188_694_833_082_770_476_622_296_176_145_946_360_850)
    );
    assert_eq!(total(132, 66), None);
}

#[test]
fn a_huge_jump_in_an_uncountable_sequence_is_quick_and_right() {
    let items = Vec::from_iter(0..1000);
    let mut halves = items.wide_subsets_of_size(500).unwrap();
    assert_eq!(halves.size_hint(), (usize::MAX, None));
    let mut stepped = halves.clone();
    stepped.nth(usize::MAX - 1);
    assert_eq!(halves.nth(usize::MAX), stepped.next());
    assert_eq!(
        halves.next_back().map(list),
        Some(Vec::from_iter(500..1000))
    );
}

#[test]
fn a_jump_from_the_back_of_an_uncountable_sequence_mirrors_one_from_the_front() {
    let items = Vec::from_iter(0..300);
    for jump in [0, 1, 200, 1 << 30, usize::MAX] {
        let from_back = items.wide_subsets_of_size(100).unwrap().nth_back(jump);
        let from_front = items.wide_subsets_of_size(200).unwrap().nth(jump);
        assert_eq!(from_back.unwrap().complement(), from_front.unwrap());
    }
}

/// Work in proportion to the slice would take hours here.
#[test]
#[cfg(feature = "std")]
fn steps_and_jumps_do_not_grow_with_the_slice() {
    let items = [(); (1 << 29) - 1];
    let (mut pairs, top) = (items.wide_subsets_of_size(2).unwrap(), items.len() - 1);
    let indices = |pair: WideSubset<()>| Vec::from_iter(pair.indices());
    let mut last = None;
    for _ in 0..100_000 {
        last = pairs.next().zip(pairs.next_back());
    }
    let (low, high) = last.unwrap();
    // C(447, 2) + 318 = 99,999.
    assert_eq!(indices(low), [318, 447]);
    assert_eq!(indices(high), [top - 100_000, top]);
    assert_eq!(indices(pairs.nth_back(999).unwrap()), [top - 101_000, top]);
}

#[test]
fn every_view_of_a_wide_subset_agrees() {
    let items = Vec::from_iter(0..70);
    for size in [0, 3, 9, 10, 69] {
        for subset in items
            .wide_subsets_of_size(size)
            .unwrap()
            .step_by(7)
            .take(50)
        {
            let members = subset.to_vec();
            assert_eq!((members.len(), subset.len()), (size, size));
            assert!(subset.mask().iter_ones().eq(subset.indices()));
            assert!(subset.complement().mask().iter_zeros().eq(subset.indices()));
            assert!(
                (0..80)
                    .filter(|&at| subset.contains_index(at))
                    .eq(subset.indices())
            );
            assert!(!subset.contains_index(usize::MAX / 2 + 1));
            assert_eq!(subset.to_array::<3>().is_some(), size == 3);
            assert!((&subset).into_iter().eq(&members));
            assert!(subset.into_iter().eq(&members));
        }
    }
}

#[test]
fn asking_for_the_mask_changes_neither_equality_nor_the_hash() {
    fn shared<T: Send + Sync + std::panic::RefUnwindSafe>(value: T) -> T {
        value
    }
    let mut pairs = [0; 70].wide_subsets_of_size(2).unwrap();
    let (first, second) = shared((pairs.next().unwrap(), pairs.next().unwrap()));
    let (copy, hasher) = (first.clone(), RandomState::new());
    assert_eq!(first.mask().count_ones(), 2);
    assert_eq!(first, copy);
    assert_eq!(hasher.hash_one(&first), hasher.hash_one(&copy));
    assert_ne!(first, second);
    assert_ne!(hasher.hash_one(&first), hasher.hash_one(&second));
    assert_ne!(Some(first), [1; 70].wide_subsets_of_size(2).unwrap().next());
}

#[test]
fn a_wide_subset_tells_what_is_in_and_what_is_out() {
    let items = Vec::from_iter(0..100);
    let pair = items.wide_subsets_of_size(2).unwrap().nth_back(1).unwrap();
    assert_eq!(
        (format!("{pair:?}").as_str(), pair.len(), pair.is_empty()),
        ("{97, 99}", 2, false)
    );
    assert_eq!(
        (pair.mask().len(), pair.mask()[97], pair.mask()[98]),
        (100, true, false)
    );
    assert_eq!(
        list(pair.clone().complement()),
        Vec::from_iter((0..97).chain([98]))
    );
    assert!(
        items
            .wide_subsets_of_size(0)
            .unwrap()
            .next()
            .unwrap()
            .is_empty()
    );
    assert!(pair.iter().rev().eq(&[99, 97]));
}

#[test]
fn a_slice_too_long_for_any_mask_is_refused() {
    let error = [(); usize::MAX].wide_subsets_of_size(1).err().unwrap();
    assert!(
        error
            .to_string()
            .contains("more than the 536870911 that fit a bitvec mask")
    );
}
