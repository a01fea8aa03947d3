//! Strategies keep to their constraints, reach every class, and shrink to the simplest failure.

mod check;
mod edges;
mod finding;
mod never_worse;
mod shrinking;

use std::cell::RefCell;
use std::collections::HashSet;
use std::fmt::Debug;

use kata_boundaries::{
    Domain, Example, delimited, floats, integers, one_of, pairs, ranges, seeded, text, tuples, vecs,
};
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::{TestError, TestRunner};

fn sample<T: Clone + Debug + 'static>(domain: &Domain<T>, cases: usize) -> Vec<T> {
    let runner = &mut TestRunner::new(seeded(1));
    Vec::from_iter((0..cases).map(|_| domain.new_tree(runner).unwrap().current()))
}

/// The cases of a run that passes.
fn cases_of<S: Strategy>(strategy: &S, config: ProptestConfig) -> Vec<S::Value> {
    let cases = RefCell::new(Vec::new());
    let record = |value| {
        cases.borrow_mut().push(value);
        Ok(())
    };
    TestRunner::new(config).run(strategy, record).unwrap();
    cases.take()
}

/// Checks that a default run meets a value that `is_bad`, under each of several seeds.
#[track_caller]
fn always_finds<S: Strategy>(strategy: S, is_bad: impl Fn(&S::Value) -> bool) {
    for seed in 0..10 {
        let config = ProptestConfig {
            cases: 256,
            max_shrink_iters: 0,
            ..seeded(seed)
        };
        let verdict = TestRunner::new(config).run(&strategy, |value| {
            prop_assert!(!is_bad(&value));
            Ok(())
        });
        assert!(
            matches!(verdict, Err(TestError::Fail(..))),
            "seed {seed}: {verdict:?}"
        );
    }
}

#[test]
fn one_default_run_touches_every_class() {
    fn check<T: Clone + Debug + Example<T> + 'static>(domain: Domain<T>) {
        for seed in 0..3 {
            domain.assert_covered_by(cases_of(
                &domain,
                ProptestConfig {
                    cases: 256,
                    ..seeded(seed)
                },
            ));
        }
        // So does a caller's own loop over `new_tree`.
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
    check(floats::<f32>(..).strict());
    check(text().strict());
    check(tuples((
        integers::<i64>(..),
        integers(1..=50),
        one_of([true, false]),
    )));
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
    for x in sample(&floats(-1.5..2.5_f32), 200) {
        assert!((-1.5..2.5).contains(&x));
    }
    assert!(
        sample(&floats(f64::MIN..=f64::MAX), 200)
            .iter()
            .all(|x| x.is_finite())
    );
    assert!(
        sample(&floats(f64::INFINITY..), 9)
            .iter()
            .all(|&x| x == f64::INFINITY)
    );
    for word in sample(&text().matching("x[a&&b]*|[a&&b]|y"), 20) {
        assert!(word == "x" || word == "y");
    }
    for word in sample(&text().matching(r"(?-u)\w[a-c]"), 40) {
        assert!(word.len() == 2 && word.ends_with(['a', 'b', 'c']));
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
    assert!(values.iter().filter(|&&n| n == 0).count() > 3);
    let named = values
        .iter()
        .filter(|&&n| (999..=1_000_001).contains(&n) && (n + 1) % 1000 < 3);
    assert!(named.count() > 100);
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
fn a_mistake_in_a_domain_is_an_error_that_names_it() {
    #[track_caller]
    fn check<T: Clone + Debug + Example<T> + 'static>(domain: Domain<T>, cause: &str) {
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
    check(text().matching("[a&&b]"), "it matches no text");
    check(
        text().matching(r"x(\P{any}|[^\s\S])+"),
        "it matches no text",
    );
    check(floats(1.0..1.0), "holds no number");
    check(floats(f64::NAN..=1.0), "holds no number");
    check(floats(..f32::NEG_INFINITY), "holds no number");
    check(one_of(Vec::<bool>::new()), "no value to choose from");
    check(tuples((text(), text(), integers(5..5))), "holds no integer");
    check(
        text().ignoring("the text is emtpy"),
        "no class \"the text is emtpy\"",
    );
}

#[test]
#[ignore = "a million items"]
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
    assert!(lengths["the text is blank"].len() > 2);
    assert!(lengths["the text is longer than 64 bytes"].len() > 10);
    assert!(lengths["the text starts with whitespace"].len() > 10);
}
