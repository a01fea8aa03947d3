//! Strategies keep to their constraints, reach every class, and shrink to the simplest failure.

use std::collections::HashSet;

use kata_boundaries::{
    Domain, Example, Input, delimited, integers, pairs, ranges, seeded, text, vecs,
};
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::{TestError, TestRunner};

fn sample<T: Input>(domain: &Domain<T>, cases: usize) -> Vec<T> {
    let runner = &mut TestRunner::new(seeded(1));
    Vec::from_iter((0..cases).map(|_| domain.new_tree(runner).unwrap().current()))
}

/// Checks that a property which fails on `is_bad` shrinks to `simplest` under every seed.
#[track_caller]
fn shrinks_to<S: Strategy<Value: PartialEq>>(
    strategy: S,
    is_bad: impl Fn(&S::Value) -> bool,
    simplest: impl Example<S::Value>,
) {
    for seed in 0..8 {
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
fn one_default_run_touches_every_class() {
    fn check<T: Input + Example<T>>(domain: Domain<T>) {
        domain.assert_covered_by(sample(&domain, 256));
    }
    check(
        integers::<i64>(..)
            .near([1_000_003])
            .near_multiples_of(1_000_033),
    );
    check(ranges(integers::<u64>(..), ..));
    check(ranges(integers::<i8>(..), 3..=9));
    check(vecs(integers::<u32>(..), ..=200));
    check(text().max_chars(300).optional());
    check(delimited(text(), text().optional()));
    check(pairs(integers(0..=999), text()));
}

#[test]
fn values_keep_to_the_constraints() {
    assert!(
        sample(&integers(-7..9), 200)
            .iter()
            .all(|n| (-7..9).contains(n))
    );
    for range in sample(&ranges(integers(10..=250_u8), 2..=5), 200) {
        assert!((2..=5).contains(&range.len()) && *range.start() >= 10 && *range.end() <= 250);
    }
    for list in sample(&vecs(integers(1..=6), 2..5), 200) {
        assert!((2..5).contains(&list.len()) && list.iter().all(|n| (1..=6).contains(n)));
    }
    let domain = delimited(text().non_blank().max_chars(5), text().matching("[,;]+"));
    for (line, marks) in sample(&domain, 200) {
        assert!(line.chars().count() <= 5 && line.split_whitespace().next().is_some());
        assert!(!marks.is_empty() && marks.bytes().all(|mark| b",;".contains(&mark)));
    }
}

#[test]
fn ordinary_values_spread_over_the_whole_range() {
    let values = sample(&integers::<i32>(..), 2000);
    for stretch in [
        -2_000_000_000..-1_100_000_000,
        -60_000..-300,
        300..60_000,
        1_100_000_000..2_000_000_000,
    ] {
        let inside = HashSet::<_>::from_iter(values.iter().filter(|&n| stretch.contains(n)));
        assert!(inside.len() > 20, "{} in {stretch:?}", inside.len());
    }
    let squares = values
        .iter()
        .filter(|&&n| n > 100_000 && n.isqrt().pow(2) == n);
    assert!(HashSet::<_>::from_iter(squares).len() > 5);
}

#[test]
fn a_thousand_named_values_do_not_crowd_out_zero() {
    let domain = integers::<u32>(..).near((1..=1000).map(|n| n * 1000));
    let values = Vec::from_iter(sample(&domain.optional(), 1000).into_iter().flatten());
    assert!(values.iter().filter(|&&n| n == 0).count() > 15);
    let named = values
        .iter()
        .filter(|&&n| (999..=1_000_001).contains(&n) && (n + 1) % 1000 < 3);
    assert!((250..500).contains(&named.count()));
}

#[test]
fn a_seed_repeats_its_cases_and_writes_no_file() {
    let first = |seed| {
        any::<u64>()
            .new_tree(&mut TestRunner::new(seeded(seed)))
            .unwrap()
            .current()
    };
    assert_eq!(first(1), first(1));
    assert_ne!(first(1), first(2));
    assert!(seeded(1).failure_persistence.is_none());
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
fn a_mistake_in_a_domain_is_an_error_that_names_it() {
    #[track_caller]
    fn check<T: Input + Example<T>>(domain: Domain<T>, cause: &str) {
        let error = domain.audit(Vec::<T>::new()).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
        let verdict = TestRunner::new(seeded(1)).run(&domain, |_| Ok(()));
        assert!(matches!(verdict, Err(TestError::Abort(why)) if why.message() == error));
    }
    check(integers(5..5), "the range 5..=4 holds no integer");
    check(vecs(integers(5..5), ..).optional(), "holds no integer");
    check(ranges(integers(5..5), ..), "holds no integer");
    check(ranges(integers(0..5), 3..3), "no range holds 3 to 2 values");
    check(ranges(integers(0..5), 9..), "found no value for the range");
    check(
        integers(0..5).near_multiples_of(0),
        "the step between multiples is 0",
    );
    check(
        integers(0..5).such_that(|&n| n > 7),
        "found no value for the number",
    );
    check(
        integers(0..5).class("it is odd", |n| n % 2 == 1, Just(2)),
        "\"it is odd\" contains none",
    );
    check(vecs(text(), 3..3), "no list has 3 to 2 items");
    check(vecs(text(), ..=1 << 30), "1073741824 is too long to build");
    check(vecs(text(), usize::MAX..), "too long to build");
    check(text().max_chars((1 << 20) + 1), "too long to build");
    check(text().matching("("), "cannot use the pattern \"(\"");
    check(
        text().ignoring("the text is emtpy"),
        "no class \"the text is emtpy\"",
    );
}

#[test]
fn the_longest_length_is_within_reach() {
    let longest = text()
        .max_chars(1 << 20)
        .classes_of("a".repeat(1 << 20))
        .len();
    assert_eq!(longest, 3);
    let audit = vecs(integers(0..=0_u8), ..=1 << 20).audit([[0]]).unwrap();
    assert!(
        audit
            .gaps()
            .iter()
            .any(|gap| gap.example().len() == 1 << 20)
    );
}

#[test]
fn a_fifth_of_the_cases_are_ordinary_and_the_top_comes_up_most() {
    let domain = integers::<u64>(..);
    let values = sample(&domain, 1000);
    let ordinary = values.iter().filter(|n| domain.classes_of(n).is_empty());
    assert!((150..230).contains(&ordinary.count()));
    // The top has three of 16 shares, and zero has one.
    let count = |wanted| values.iter().filter(|&&n| n == wanted).count();
    assert!(count(u64::MAX) > 130 && count(0) < 80);
    let lengths = sample(&vecs(integers(0..=0), 20..=28), 200)
        .into_iter()
        .map(|list| list.len());
    assert_eq!(HashSet::<_>::from_iter(lengths).len(), 9);
}

#[test]
fn each_class_of_text_has_varied_members() {
    let (domain, mut lengths) = (text(), std::collections::HashMap::<_, HashSet<_>>::new());
    for value in sample(&domain, 1000) {
        for class in domain.classes_of(&value) {
            lengths
                .entry(class)
                .or_default()
                .insert(value.chars().count());
        }
    }
    assert_eq!(lengths["the text is blank"], HashSet::from([1, 2, 3]));
    assert!(lengths["the text is longer than 64 bytes"].len() > 30);
    assert!(lengths["the text starts with whitespace"].len() > 10);
}
