//! Twins to sextuplets.

use std::ops::{ControlFlow, RangeInclusive};

use proptest::prelude::*;

use kata_sieve::variants::VARIANTS;
use kata_sieve::{TupletKind, Watch, count_tuplets, tuplets};

use crate::common::{cases, oracle, windows};

fn agree_with_the_oracle(range: RangeInclusive<u64>) {
    for size in 2..=6 {
        let (kind, expected) = (
            TupletKind::of_size(size).unwrap(),
            oracle::tuplets(size, range.clone()),
        );
        let found = || tuplets(kind, range.clone());
        assert_eq!(
            Vec::from_iter(found().map(|tuplet| tuplet.to_vec())),
            expected,
            "{range:?}"
        );
        assert!(
            found()
                .rev()
                .map(|tuplet| tuplet.to_vec())
                .eq(expected.iter().rev().cloned())
        );
        assert_eq!(
            found().last().as_deref(),
            expected.last().map(Vec::as_slice)
        );
        assert_eq!(count_tuplets(kind, range.clone()), expected.len() as u64);
    }
}

#[test]
fn a_tuplet_counts_only_when_all_of_it_is_inside() {
    for start in 0..=12 {
        (0..=32).for_each(|stop| agree_with_the_oracle(start..=stop));
    }
}

#[test]
fn tuplets_anywhere_agree_with_the_oracle() {
    proptest!(cases(32), |(range in windows(100_000, 5000))| agree_with_the_oracle(range));
    agree_with_the_oracle(u64::MAX - 3000..=u64::MAX);
}

#[test]
fn every_variant_counts_the_same_tuplets() {
    let mut watch = Watch::new(|_| ControlFlow::Continue(()));
    for (size, start) in (2..=6).flat_map(|size| [0, 4, 6, 8, 20_001].map(|start| (size, start))) {
        let (kind, range) = (TupletKind::of_size(size).unwrap(), start..=20_000);
        for variant in VARIANTS {
            assert_eq!(
                watch.count_tuplets_by(variant, kind, range.clone()),
                Ok(count_tuplets(kind, range.clone()))
            );
        }
    }
}

#[test]
fn a_tuplet_prints_in_parentheses() {
    let mut triplets = tuplets(TupletKind::Triplet, ..);
    let first = triplets.next().unwrap();
    assert_eq!(format!("{first} {first:?}"), "(5, 7, 11) (5, 7, 11)");
    assert_eq!(format!("{triplets:?}"), "Tuplets { kind: Triplet, .. }");
    assert_eq!([0, 1, 7].map(TupletKind::of_size), [None; 3]);
}
