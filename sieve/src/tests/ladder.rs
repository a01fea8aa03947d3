//! Every stage and every variant.

use proptest::prelude::*;

use super::{cases, edges, oracle, windows};
use crate::stages::STAGES;
use crate::variants::{VARIANTS, Variant};

fn every_variant_counts(start: u64, stop: u64, count: u64) {
    for variant in VARIANTS {
        assert_eq!(
            variant.count(start..=stop),
            Ok(count),
            "{variant:?}, {start}..={stop}"
        );
    }
}

#[test]
fn every_stage_agrees_with_trial_division() {
    proptest!(cases(128), |(limit in edges(3000))| {
        let expected = Vec::from_iter(oracle::primes(0..=limit).into_iter().map(|p| p as usize));
        for stage in STAGES {
            prop_assert_eq!(&stage.primes_up_to(limit)?, &expected, "{}", stage.name);
        }
    });
}

#[test]
fn every_variant_agrees_with_trial_division() {
    proptest!(cases(256), |(range in windows(20_000, 1500))| {
        let expected = oracle::primes(range.clone());
        for variant in VARIANTS {
            prop_assert_eq!(&Vec::from_iter(variant.list(range.clone())?), &expected, "{:?}", variant);
            prop_assert_eq!(variant.count(range.clone())?, expected.len() as u64, "{:?}", variant);
        }
    });
}

#[test]
fn a_prime_square_at_the_limit_is_not_prime() {
    for (square, count) in [
        (4, 2),
        (9, 4),
        (25, 9),
        (49, 15),
        (121, 30),
        (289, 61),
        (961, 162),
    ] {
        every_variant_counts(0, square, count);
        for stage in STAGES {
            assert_eq!(
                stage.primes_up_to(square).unwrap().len() as u64,
                count,
                "{}",
                stage.name
            );
        }
    }
}

#[test]
fn every_tiny_range_is_right() {
    for (start, stop) in (0..=12).flat_map(|start| (0..=12).map(move |stop| (start, stop))) {
        for variant in VARIANTS {
            assert!(
                variant
                    .list(start..=stop)
                    .unwrap()
                    .eq(oracle::primes(start..=stop))
            );
        }
    }
}

#[test]
fn wheel_primes_below_the_start_are_left_out() {
    for (start, count) in [(3, 24), (4, 23), (5, 23), (6, 22), (7, 22)] {
        every_variant_counts(start, 100, count);
    }
}

#[test]
fn a_limit_at_the_end_of_a_segment_loses_nothing() {
    // `segmented` ends one below 2^19, and `wheel` one below 983,040.
    for (edge, count) in [(1 << 19, 43_390), (983_040, 77_279)] {
        let before = count - oracle::primes(edge - 1..=edge).len() as u64;
        for stop in edge - 2..=edge + 1 {
            every_variant_counts(
                0,
                stop,
                before + oracle::primes(edge - 1..=stop).len() as u64,
            );
        }
    }
}

#[test]
fn a_list_runs_on_across_segments() {
    for variant in VARIANTS {
        assert!(
            variant
                .list(11..1_100_000)
                .unwrap()
                .eq(crate::primes(11..1_100_000)),
            "{variant:?}"
        );
    }
}

#[test]
fn a_limit_beyond_memory_is_refused_and_not_tried() {
    for limit in [1 << 40, u64::MAX] {
        assert!(
            STAGES
                .iter()
                .all(|stage| stage.primes_up_to(limit).is_err())
        );
    }
    let refusals = [
        ("bools", 2_000_000_000),
        ("odd", 4_000_000_001),
        ("bitvec", 1 << 35),
        ("segmented", 1 << 60),
        ("wheel", 1 << 60),
    ];
    for (name, lowest) in refusals {
        let Some(variant) = Variant::named(name) else {
            assert!(name == "bitvec" && cfg!(not(feature = "bitvec")));
            continue;
        };
        for limit in [lowest, u64::MAX] {
            let error = variant.count(limit..=limit).unwrap_err();
            assert!(error.to_string().contains(&limit.to_string()));
            assert_eq!(variant.list(limit..=limit).err(), Some(error));
        }
    }
}

#[test]
fn memory_follows_the_width_of_a_window_and_not_its_height() {
    let start = 1 << 40;
    for variant in VARIANTS
        .iter()
        .skip_while(|variant| variant.name != "segmented")
    {
        let offsets = variant
            .list(start..=start + 100)
            .unwrap()
            .map(|prime| prime - start);
        assert!(offsets.eq([15, 27, 55, 97]), "{variant:?}");
    }
}

#[test]
fn debug_names_the_variant() {
    assert_eq!(
        format!("{:?}", VARIANTS[0]),
        r#"Variant { name: "bools", .. }"#
    );
}
