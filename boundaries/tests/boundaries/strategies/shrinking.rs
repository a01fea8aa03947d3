//! A failure shrinks to the simplest input that still fails.

use kata_boundaries::{
    Example, delimited, floats, integers, one_of, pairs, ranges, seeded, text, tuples, vecs,
};
use proptest::prelude::*;
use proptest::test_runner::{TestError, TestRunner};

/// Checks that a property which fails on `is_bad` shrinks to `simplest` under every seed.
#[track_caller]
fn shrinks_to<S: Strategy<Value: PartialEq>>(
    strategy: S,
    is_bad: impl Fn(&S::Value) -> bool,
    simplest: impl Example<S::Value>,
) {
    for seed in 0..4 {
        let verdict = TestRunner::new(seeded(seed)).run(&strategy, |value| {
            prop_assert!(!is_bad(&value));
            Ok(())
        });
        match verdict {
            Err(TestError::Fail(_, found)) => assert_eq!(found, simplest.to_input(), "seed {seed}"),
            other => panic!("seed {seed} gave {other:?}"),
        }
    }
}

#[test]
fn integers_shrink_to_the_first_failure() {
    shrinks_to(
        integers::<u64>(..),
        |&n| n >= 123_456_789_012,
        123_456_789_012,
    );
    shrinks_to(integers::<i32>(..), |&n| n <= -777, -777);
    shrinks_to(integers(1000..=5000), |_| true, 1000);
    shrinks_to(integers(-5000..=-1000), |_| true, -1000);
}

#[test]
fn integers_shrink_from_edge_to_edge() {
    shrinks_to(
        integers::<u64>(..),
        |&n| n > 30 && n.isqrt().pow(2) == n,
        36,
    );
    shrinks_to(
        integers::<u64>(..),
        |&n| n > 999 && n & n.wrapping_add(1) == 0,
        1023,
    );
    shrinks_to(
        integers::<i64>(..),
        |&n| n < -999 && n.unsigned_abs().is_power_of_two(),
        -1024,
    );
    shrinks_to(
        integers(100..).near([7001, 9001]),
        |n| [7001, 9001].contains(n),
        7001,
    );
}

#[test]
#[expect(clippy::reversed_empty_ranges, reason = "it is the subject")]
fn ranges_shrink_to_narrow_ones_near_zero() {
    let any = || ranges(integers::<u64>(..), ..);
    shrinks_to(
        any(),
        |range| !range.is_empty() && *range.end() > 500,
        501..=501,
    );
    shrinks_to(
        any(),
        |range| range.end().saturating_sub(*range.start()) >= 10,
        0..=10,
    );
    shrinks_to(any(), |range| range.is_empty(), 1..=0);
}

#[test]
fn lists_shrink_in_length_and_in_their_items() {
    let lists = || vecs(integers::<u32>(..), ..);
    shrinks_to(lists(), |list| list.len() >= 40, [0; 40]);
    shrinks_to(lists(), |list| list.iter().any(|&n| n > 1000), [1001]);
    shrinks_to(lists(), |list| !list.is_sorted(), [1, 0]);
    shrinks_to(
        vecs(integers(0..=9), ..=5000),
        |list| list.len() > 130,
        [0; 131],
    );
}

#[test]
fn texts_shrink_to_plain_characters() {
    shrinks_to(text(), |text| text.chars().count() > 2, "aaa");
    shrinks_to(text(), |text| !text.is_ascii(), "é");
    shrinks_to(text(), |text| text.contains(char::is_whitespace), " ");
    shrinks_to(text().optional(), |_| true, None::<&str>);
    shrinks_to(text().optional(), Option::is_some, Some(""));
}

#[test]
fn a_delimiter_shrinks_together_with_its_text() {
    let found = |(text, d): &(String, String)| d.chars().count() > 1 && text.contains(d);
    shrinks_to(delimited(text(), text()), found, ("aa", "aa"));
}

#[test]
fn shrinking_goes_on_across_the_arguments_of_a_test() {
    let both = (integers::<u32>(..), integers::<u32>(..));
    shrinks_to(both, |&(a, b)| a > 10 && b > 20, (11, 21));
    let both = pairs(integers::<u32>(..), integers::<u32>(..));
    shrinks_to(both, |&(a, b)| a > 10 && b > 20, (11, 21));
}

#[test]
fn six_large_numbers_shrink_within_the_steps_that_proptest_allows() {
    const LIMIT: u64 = 1 << 40;
    let n = || integers::<u64>(..);
    let all_large = |&(a, b, c, d, e, f): &_| [a, b, c, d, e, f].iter().all(|&n: &u64| n >= LIMIT);
    let simplest = (LIMIT, LIMIT, LIMIT, LIMIT, LIMIT, LIMIT);
    shrinks_to((n(), n(), n(), n(), n(), n()), all_large, simplest);
    shrinks_to(tuples((n(), n(), n(), n(), n(), n())), all_large, simplest);
}

#[test]
fn shrinking_steps_over_what_a_constraint_rules_out() {
    let multiples = |step| integers(0..=1_000_000).such_that(move |n| n % step == 0);
    shrinks_to(multiples(2), |&n| n >= 1001, 1002);
    shrinks_to(multiples(97), |&n| n >= 1001, 1067);
}

#[test]
fn a_text_shrinks_within_its_pattern() {
    shrinks_to(text().matching("[0-9]{3}"), |_| true, "000");
    shrinks_to(text().matching("[0-9]{3}"), |n| n.as_str() >= "500", "500");
    shrinks_to(text().matching("[α-ω]{2,9}"), |_| true, "αα");
    shrinks_to(
        text().matching("(GET|DELETE) /[x-z]+"),
        |line| line.contains('z'),
        "GET /z",
    );
}

#[test]
fn linked_values_shrink_together() {
    let two = || pairs(integers(0..=1000), integers(0..=1000));
    shrinks_to(two(), |&(a, b)| a == b && a >= 10, (10, 10));
    shrinks_to(two(), |&(a, b)| a + 1 == b && a >= 10, (10, 11));
    shrinks_to(two(), |&(a, b)| b >= 10 && a > b && a % b == 0, (20, 10));
    let signed = pairs(integers(0..=i64::MAX), integers(i64::MIN..=0));
    shrinks_to(signed, |&(a, b)| a.wrapping_neg() == b && a > 10, (11, -11));
    shrinks_to(
        pairs(text(), text()),
        |(a, b)| a == b && a.chars().count() > 1,
        ("aa", "aa"),
    );
    let list = || vecs(integers::<u8>(..), ..=9);
    shrinks_to(
        pairs(list(), list()),
        |(a, b)| a == b && a.len() > 1,
        ([0, 0], [0, 0]),
    );
    let has_twins = |list: &Vec<u8>| list.windows(2).any(|two| two[0] == two[1] && two[0] >= 10);
    shrinks_to(list(), has_twins, [10, 10]);
}

#[test]
fn the_innocent_items_of_a_long_list_shrink_too() {
    for len in [200, 1500] {
        let mut simplest = vec![0; len];
        simplest[150] = 1001;
        shrinks_to(
            vecs(integers::<u32>(..), len..=len),
            |list| list[150] > 1000,
            simplest,
        );
    }
}

#[test]
fn floats_shrink_to_their_threshold_and_choices_to_the_first() {
    shrinks_to(floats::<f64>(..), |&x| x >= 100.0, 100.0);
    shrinks_to(floats(-8.0..=-0.25_f32), |_| true, -0.25);
    shrinks_to(floats(0.0..=1.0), |&x| x >= 0.3, 0.3);
    shrinks_to(one_of(['x', 'y', 'z']), |&letter| letter != 'x', 'y');
}
