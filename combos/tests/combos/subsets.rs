//! The subsets, their order and their number, against oracles that use no masks.

use std::ops::Bound::{Excluded, Unbounded};

use kata_boundaries::{integers, pairs, ranges, seeded, vecs};
use kata_combos::{Change, Subset, SubsetsExt};
use proptest::prelude::*;

/// Each item doubles the list: the subsets so far, then the same with the item.
fn power_set<T: Copy>(items: &[T]) -> Vec<Vec<T>> {
    items.iter().fold(vec![vec![]], |without, &item| {
        let with = without.iter().map(|subset| [subset, &[item][..]].concat());
        without.iter().cloned().chain(with).collect()
    })
}

fn choose(n: usize, k: usize) -> u128 {
    (0..k).fold(1, |ways, i| {
        ways * n.saturating_sub(i) as u128 / (i as u128 + 1)
    })
}

fn list<T: Copy>(subset: Subset<T>) -> Vec<T> {
    subset.iter().copied().collect()
}

proptest! {
    #![proptest_config(seeded(1))]

    #[test]
    fn subsets_come_in_doubling_order(items in vecs(integers::<u8>(..), ..=8)) {
        let expected = power_set(&items);
        prop_assert_eq!(&Vec::from_iter(items.subsets()?.map(list)), &expected);
        prop_assert_eq!(&Vec::from_iter(items.subsets()?.non_empty().map(list)), &expected[1..]);
        let complements = items.subsets()?.rev().map(|subset| list(subset.complement()));
        prop_assert_eq!(Vec::from_iter(complements), expected);
    }

    #[test]
    fn a_range_of_sizes_is_a_filter_on_all_subsets(
        (len, sizes) in pairs(integers(0..=9_usize), ranges(integers(0..=11_usize), ..))
    ) {
        let items = Vec::from_iter(0..len);
        let mut expected = power_set(&items);
        expected.retain(|subset| sizes.contains(&subset.len()));
        let subsets = items.subsets_of_sizes(sizes.clone())?;
        prop_assert_eq!(&Vec::from_iter(subsets.clone().map(list)), &expected);
        for subset in items.subsets()? {
            let place = expected.iter().position(|other| *other == list(subset));
            prop_assert_eq!(subsets.rank_of(subset), place.map(|place| place as u64));
        }
        expected.retain(|subset| !subset.is_empty());
        prop_assert_eq!(Vec::from_iter(subsets.non_empty().map(list)), expected);
    }

    #[test]
    fn by_size_is_sorted_by_length_and_then_by_index(
        (len, sizes) in pairs(integers(0..=8_usize), ranges(integers(0..=10_usize), ..))
    ) {
        let items = Vec::from_iter(0..len);
        let mut expected = power_set(&items);
        expected.retain(|subset| sizes.contains(&subset.len()));
        expected.sort_by_key(|subset| (subset.len(), subset.clone()));
        let subsets = items.subsets_by_size(sizes)?;
        prop_assert_eq!(&Vec::from_iter(subsets.clone().map(list)), &expected);
        for subset in items.subsets()? {
            let members = list(subset);
            let place = expected.iter().position(|other| *other == members);
            prop_assert_eq!(subsets.rank_of(subset), place.map(|place| place as u64));
        }
    }

    #[test]
    fn by_size_steps_to_where_it_jumps_at_any_width(len in integers(1..=64_usize), rank in integers::<u64>(..)) {
        let items = vec![(); len];
        let mut subsets = items.subsets_by_size(..)?;
        let rank = (u128::from(rank) % (subsets.total() - 1)) as u64;
        prop_assert_eq!(subsets.rank_of(subsets.unrank(rank).unwrap()), Some(rank));
        if let Ok(place) = usize::try_from(rank) {
            prop_assert_eq!(subsets.nth(place), subsets.unrank(rank));
            prop_assert_eq!(subsets.next(), subsets.unrank(rank + 1));
        }
    }

    #[test]
    fn a_rank_survives_the_round_trip_at_any_width(
        len in integers(0..=64_usize),
        sizes in ranges(integers(0..=65_usize), 1..),
        rank in integers::<u64>(..),
    ) {
        let items = vec![(); len];
        let subsets = items.subsets_of_sizes(sizes.clone())?;
        let total: u128 = sizes.clone().map(|size| choose(len, size)).sum();
        prop_assert_eq!(subsets.total(), total);
        prop_assert_eq!(subsets.unrank(rank).is_some(), u128::from(rank) < total);
        if let Some(rank) = u128::from(rank).checked_rem(total) {
            let subset = subsets.unrank(rank as u64).unwrap();
            prop_assert!(sizes.contains(&subset.len()));
            prop_assert_eq!(subsets.rank_of(subset), Some(rank as u64));
            prop_assert_eq!(items.subsets_of_size(subset.len())?.unrank(subset.rank()), Some(subset));
        }
    }

    #[test]
    fn a_subset_agrees_with_its_mask(mask in integers::<u64>(..)) {
        let items = Vec::from_iter(0..64);
        let digits = format!("{mask:b}");
        let ones = digits.chars().rev().enumerate().filter(|&(_, digit)| digit == '1');
        let expected = Vec::from_iter(ones.map(|(index, _)| index));
        let subset = items.subset(mask).unwrap();
        prop_assert_eq!((subset.mask(), subset.len()), (mask, expected.len()));
        prop_assert_eq!(subset.is_empty(), expected.is_empty());
        prop_assert_eq!(&list(subset), &expected);
        prop_assert_eq!(&Vec::from_iter(subset.indices()), &expected);
        prop_assert_eq!(Vec::from_iter((0..70).filter(|&at| subset.contains_index(at))), expected);
        prop_assert_eq!(items.subsets()?.rank_of(subset), Some(mask));
    }

    #[test]
    fn gray_changes_replay_to_every_subset_once(len in integers(0..=7_usize)) {
        let items = Vec::from_iter(0..len);
        let (mut held, mut seen) = (std::collections::BTreeSet::new(), Vec::new());
        prop_assert_eq!(items.gray_subsets()?.total(), 1 << len);
        prop_assert!(items.gray_subsets()?.non_empty().eq(items.gray_subsets()?.skip(1)));
        for step in items.gray_subsets()? {
            match step.change {
                Some(Change::Enters(&item)) => prop_assert!(held.insert(item) && step.index == Some(item)),
                Some(Change::Leaves(&item)) => prop_assert!(held.remove(&item) && step.index == Some(item)),
                None => prop_assert!(seen.is_empty() && step.index.is_none()),
            }
            prop_assert!(step.subset.iter().eq(&held));
            seen.push(list(step.subset));
        }
        let mut expected = power_set(&items);
        seen.sort();
        expected.sort();
        prop_assert_eq!(seen, expected);
    }
}

#[test]
fn choosing_nothing_is_one_choice_and_choosing_too_much_is_none() {
    let choices = |len, size| Vec::from_iter(vec![0; len].subsets_of_size(size).unwrap().map(list));
    assert_eq!(choices(3, 0), [[]]);
    assert_eq!(choices(0, 0), [[]]);
    assert!(choices(3, 4).is_empty());
    assert!(choices(3, usize::MAX).is_empty());
    assert_eq!(
        [0; 3]
            .subsets_of_sizes((Excluded(usize::MAX), Unbounded))
            .unwrap()
            .total(),
        0
    );
    assert_eq!([0; 3].subsets_of_sizes(..0).unwrap().total(), 0);
}

#[test]
fn a_mask_may_be_as_wide_as_its_word() {
    for len in [31, 32, 63, 64] {
        let items = vec![(); len];
        let mut subsets = items.subsets().unwrap();
        assert_eq!(subsets.total(), 2_u128.pow(len as u32));
        assert_eq!(subsets.next().unwrap().complement().len(), len);
        assert_eq!(subsets.next_back().unwrap().len(), len);
        assert!(
            items
                .subsets_of_size(len - 1)
                .unwrap()
                .map(|subset| subset.len())
                .eq(vec![len - 1; len])
        );
        assert!(
            items
                .subsets_of_size(len)
                .unwrap()
                .map(|subset| subset.len())
                .eq([len])
        );
        let last = items.gray_subsets().unwrap().last().unwrap();
        assert!(last.subset.indices().eq([len - 1]));
    }
}

#[test]
fn a_total_beyond_usize_is_not_wrapped() {
    let subsets = [(); 64].subsets().unwrap();
    assert_eq!(subsets.size_hint(), (usize::MAX, None));
    assert_eq!([(); 64].subsets_of_sizes(..).unwrap().total(), 1 << 64);
    assert_eq!(
        [(); 64].subsets_of_size(32).unwrap().total(),
        1_832_624_140_942_590_534
    );
    assert_eq!(
        subsets.clone().nth(usize::MAX).unwrap().mask(),
        usize::MAX as u64
    );
    assert_eq!(subsets.count(), usize::MAX);
}

#[test]
fn small_sizes_of_many_items_need_no_scan() {
    let subsets = [(); 40].subsets_of_sizes(1..=3).unwrap();
    let masks = Vec::from_iter(subsets.map(|subset| subset.mask()));
    assert_eq!(masks.len(), 10_700);
    assert!(masks.is_sorted_by(|a, b| a < b));
    assert!(
        masks
            .iter()
            .all(|mask| (1..=3).contains(&mask.count_ones()) && mask >> 40 == 0)
    );
}

#[test]
fn a_far_subset_has_the_rank_that_the_combinatorial_number_system_gives() {
    let rank = 10_u64.pow(15);
    let far = [(); 60].subsets_of_size(30).unwrap().unrank(rank).unwrap();
    let terms = far
        .indices()
        .zip(1..)
        .map(|(index, nth)| choose(index, nth));
    assert_eq!(
        (far.len(), far.rank(), terms.sum::<u128>()),
        (30, rank, rank.into())
    );
}

#[test]
fn a_mask_from_a_longer_slice_has_no_rank() {
    let foreign = [0; 4].subset(0b1000).unwrap();
    assert_eq!([0; 3].subsets().unwrap().rank_of(foreign), None);
    assert_eq!([0; 3].subsets_of_size(1).unwrap().rank_of(foreign), None);
    assert_eq!([0; 3].subset(0b1000), None);
}

#[test]
fn a_65th_item_is_an_error_that_names_the_remedy() {
    let items = [0; 65];
    let error = items.subsets().unwrap_err();
    assert_eq!((error.items(), error.limit()), (65, 64));
    assert_eq!(
        error.to_string(),
        "65 items are more than the 64 that fit a u64 mask; use `wide_subsets_of_size`, of the `bitvec` feature"
    );
    assert_eq!(items.subsets_of_size(1).unwrap_err(), error);
    assert_eq!(items.gray_subsets().unwrap_err(), error);
    assert_eq!(items.subsets_by_size(..).unwrap_err(), error);
    assert_eq!(items.subset(0), None);
}

#[test]
fn a_subset_prints_as_a_set() {
    let printed = Vec::from_iter(
        ['a', 'b']
            .subsets()
            .unwrap()
            .map(|subset| format!("{subset:?}")),
    );
    assert_eq!(printed, ["{}", "{'a'}", "{'b'}", "{'a', 'b'}"]);
}

#[test]
fn every_place_below_the_total_is_another_subset_that_is_to_come() {
    let subsets = [(); 3].subsets().unwrap().non_empty();
    let at = |place| subsets.clone().nth(place).unwrap().mask();
    assert!((0..subsets.total() as usize).map(at).eq(1..=7));
    assert!(subsets.unrank(0).unwrap().is_empty());
}
