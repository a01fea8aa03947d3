//! Every stage and every variant.

use proptest::prelude::*;

use kata_sieve::stages::STAGES;
use kata_sieve::variants::{VARIANTS, Variant};

use crate::common::{cases, edges, oracle, windows};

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

fn limits_around_are_right(edges: &[u64]) {
    // Segments are a power of two long, or 30 times one.
    for &edge in edges {
        for stop in edge - 1..=edge + 1 {
            every_variant_counts(0, stop, kata_sieve::count_primes(..=stop));
        }
    }
}

#[test]
fn a_limit_at_the_end_of_a_segment_loses_nothing() {
    limits_around_are_right(&[1 << 19, 30 << 15]);
}

#[test]
#[ignore = "takes some seconds"]
fn a_limit_at_the_end_of_a_segment_loses_nothing_at_length() {
    limits_around_are_right(&[1 << 19, 30 << 15, 1 << 22, 30 << 18]);
}

#[test]
fn the_segmented_variants_agree_with_trial_division_higher_up() {
    proptest!(cases(48), |(range in windows(1 << 33, 3000))| {
        let expected = oracle::primes(range.clone());
        for variant in VARIANTS.iter().skip_while(|variant| variant.name != "segmented") {
            prop_assert!(variant.list(range.clone())?.eq(expected.iter().copied()), "{:?}", variant);
            prop_assert_eq!(variant.count(range.clone())?, expected.len() as u64, "{:?}", variant);
        }
    });
}

#[test]
fn a_list_runs_on_across_segments() {
    for variant in VARIANTS {
        assert!(
            variant
                .list(11..8_000_000)
                .unwrap()
                .eq(kata_sieve::primes(11..8_000_000)),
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
        ("planes", 1 << 60),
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
fn a_segmented_variant_can_start_anywhere() {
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
#[cfg(feature = "bitvec")]
fn a_refusal_says_that_bitvec_needs_a_sixteenth_of_what_bools_does() {
    for limit in [1 << 40, u64::MAX - 15] {
        let needs = |name| {
            Variant::named(name)
                .unwrap()
                .count(..limit)
                .unwrap_err()
                .bytes()
        };
        assert_eq!(16 * needs("bitvec"), needs("bools"));
    }
}

#[test]
fn debug_names_the_variant() {
    assert_eq!(
        format!("{:?}", VARIANTS[0]),
        r#"Variant { name: "bools", .. }"#
    );
}

#[test]
fn simd_counts_the_same_at_each_instruction_set() {
    let sets = kata_sieve::variants::simd_by_instruction_set();
    assert_eq!(sets[0].0, "none");
    for (name, count) in sets {
        assert_eq!(count(1_000_003), 78_499, "{name}");
    }
}
