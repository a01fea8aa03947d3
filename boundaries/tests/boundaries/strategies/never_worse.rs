//! What plain proptest meets often, a domain meets at least half as often.

use std::collections::HashSet;

use kata_boundaries::{floats, integers, one_of, pairs, ranges, seeded, text, tuples, vecs};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::{TestError, TestRunner};

use super::{cases_of, sample};

/// Checks that half of a run's cases are spread over four bins as plain proptest's are.
///
/// Those are the even cases. Counting the edges too would hide a shortfall in a bin that has many.
#[track_caller]
fn keeps_half<T>(
    ours: impl Strategy<Value = T>,
    plain: impl Strategy<Value = T>,
    bin: impl Fn(&T) -> usize,
) {
    const HALF: u32 = 400;
    let counts = |cases: &mut dyn Iterator<Item = T>| {
        let mut counts = [0.0_f64; 4];
        cases.for_each(|case| counts[bin(&case) % 4] += 1.0);
        counts
    };
    let ours = counts(&mut cases_of(&ours, few(2 * HALF)).into_iter().step_by(2));
    let plain = counts(&mut cases_of(&plain, few(HALF)).into_iter());
    for (ours, plain) in ours.into_iter().zip(plain) {
        // Four standard deviations of the difference between two binomial counts.
        let mean = ours.midpoint(plain);
        let tolerance = 4.0 * (2.0 * mean * (1.0 - mean / f64::from(HALF))).sqrt();
        assert!((ours - plain).abs() <= tolerance, "{ours} against {plain}");
    }
}

fn few(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        max_shrink_iters: 0,
        ..seeded(1)
    }
}

proptest! {
    #![proptest_config(few(3))]

    #[test]
    fn each_stretch_of_any_range_of_numbers_keeps_half_its_share(low: i32, bits in 3..40) {
        let (low, width) = (i64::from(low), 1_i64 << bits);
        let quarter = |n: i64| ((n - low) * 4 / width) as usize;
        let range = low..low + width;
        keeps_half(integers(range.clone()), range.clone(), |&n| quarter(n));
        let as_floats = range.start as f64..range.end as f64;
        keeps_half(floats(as_floats.clone()), as_floats, |&x| quarter(x.floor() as i64));
        let n = || integers(range.clone());
        let both = |&(a, b): &(i64, i64)| quarter(a) / 2 * 2 + quarter(b) / 2;
        keeps_half(tuples((n(), n())), (range.clone(), range.clone()), both);
        keeps_half((n(), n()), (range.clone(), range.clone()), both);
    }

    #[test]
    fn each_stretch_of_any_lengths_keeps_half_its_share(fewest in 0..20_usize, spread in 4..60_usize) {
        let lengths = fewest..fewest + spread;
        let quarter = |list: &Vec<bool>| (list.len() - fewest) * 4 / spread;
        keeps_half(vecs(one_of([true, false]), lengths.clone()), vec(Just(true), lengths), quarter);
    }

    #[test]
    fn a_threshold_shrinks_as_far_as_under_plain_proptest(threshold in 0..1_u64 << 63, seed: u64) {
        let verdict = TestRunner::new(seeded(seed)).run(&integers::<u64>(..), |n| {
            prop_assert!(n < threshold);
            Ok(())
        });
        prop_assert!(matches!(verdict, Err(TestError::Fail(_, n)) if n == threshold));
    }
}

#[test]
fn texts_and_the_rest_keep_half_their_shares() {
    let first_width = |text: &String| text.chars().next().map_or(0, char::len_utf8);
    keeps_half(text(), ".*", first_width);
    keeps_half(text().max_chars(80), ".{0,80}", |text| {
        text.chars().count() / 21
    });
    keeps_half(text().matching("[a-z]+"), "[a-z]+", |text| text.len() / 9);
    keeps_half(integers::<u8>(..).optional(), any::<Option<u8>>(), |n| {
        n.map_or(0, |n| 1 + usize::from(n) / 86)
    });
    let two_ends = (0..=99_usize, 0..=99_usize).prop_map(|(start, end)| start..=end);
    keeps_half(ranges(integers(0..=99), ..), two_ends, |range| {
        range.start() / 50 * 2 + range.end() / 50
    });
}

#[test]
fn each_value_of_a_small_range_keeps_half_its_share() {
    let days = sample(&integers(1..=31), 31 * 400);
    for day in 1..=31 {
        assert!(
            days.iter().filter(|&&n| n == day).count() >= 200,
            "day {day}"
        );
    }
}

#[test]
fn every_ascii_character_and_every_length_comes_up() {
    let letters: HashSet<char> = sample(&text(), 1500).concat().chars().collect();
    assert!((' '..='~').all(|letter| letters.contains(&letter)));
    let lists = sample(&vecs(integers(0..=0_u8), 130..=150), 500);
    assert_eq!(lists.iter().map(Vec::len).collect::<HashSet<_>>().len(), 21);
}

#[test]
fn a_constraint_that_plain_values_often_meet_never_aborts() {
    let all_distinct = |list: &Vec<i32>| list.iter().collect::<HashSet<_>>().len() == list.len();
    cases_of(
        &vecs(integers(0..1000), 20..=20).such_that(all_distinct),
        few(100),
    );
    cases_of(&text().such_that(|text| text.contains('"')), few(100));
    cases_of(
        &pairs(integers::<u64>(..), integers::<u64>(..)).such_that(|(a, b)| (a ^ b) % 101 == 77),
        few(40),
    );
    let [word, digit] = ["[a-z0-9]{8,12}", ".*[0-9].*"];
    cases_of(&text().matching(word).matching(digit), few(40));
    cases_of(&text().matching(digit).matching(word), few(40));
}
