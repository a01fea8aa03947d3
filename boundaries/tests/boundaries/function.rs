//! `function!` needs nothing but a name, and reports the smallest call.

mod missing_tests;

use std::collections::HashMap;

use kata_boundaries::{function, integers, one_of, text, vecs};

use crate::message_of;

fn paginate(total: u32, per_page: u32, page: u32) -> u32 {
    total
        .div_ceil(per_page)
        .checked_sub(page)
        .expect("no such page")
}

fn fee(grams: u32) -> u32 {
    if grams < 2_750 { 5 } else { 9 }
}

mod legacy {
    pub(super) fn fee(grams: u32) -> u32 {
        if grams <= 2750 { 5 } else { 9 }
    }
}

#[test]
fn a_panic_is_reported_with_the_smallest_call_and_the_names() {
    let message = message_of(|| {
        function!(paginate(total, per_page in integers(1..=50), page))
            .such_that(|&(total, _, page)| page <= total)
            .never_panics();
    });
    assert!(
        message.contains("paginate(total = 2, per_page = 2, page = 2)"),
        "{message}"
    );
    assert!(message.contains("no such page") && message.contains("function.rs:"));
}

#[test]
fn every_supported_type_is_drawn() {
    fn numbers(_: u8, _: i16, _: usize, _: f32, _: &f64, _: bool) {}
    fn texts(_: char, _: &str, _: String, _: Option<&str>, _: Option<String>) {}
    fn lists(_: &[u8], _: &[&str]) {}
    fn more_lists(_: Vec<&str>, _: Option<&[char]>, _: &[Option<bool>]) {}
    // Each passes unless the one value that it lacks is drawn.
    fn needs(x: f32, c: char, list: &[&str]) {
        assert!(!(x.is_nan() && c == char::MAX && list.len() == 1));
    }
    function!(numbers(a, b, c, d, e, f)).never_panics();
    function!(texts(a, b, c, d, e)).never_panics();
    function!(lists(a in vecs(integers(..), ..3), b in vecs(text(), ..3))).never_panics();
    assert_eq!(format!("{:?}", function!(lists(a, b))), "lists(a, b)");
    assert_eq!(
        format!("{:?}", function!(more_lists(a, b, c,))),
        "more_lists(a, b, c)"
    );
    let message = message_of(|| function!(needs(x, c, list)).never_panics());
    assert!(
        message.contains(r#"needs(x = f32::NAN, c = '\u{10ffff}', list = &[""])"#),
        "{message}"
    );
}

#[test]
fn any_callable_can_be_named() {
    #[derive(Clone, Debug, PartialEq)]
    enum Mode {
        Fast,
        Exact,
    }
    struct Opaque;
    fn text(text: &str, mode: &Mode) -> Opaque {
        assert!(*mode == Mode::Fast || text.len() < 2);
        Opaque
    }
    let modes = one_of([Mode::Fast, Mode::Exact]);
    let message = message_of(|| function!(text(text, mode in modes)).never_panics());
    assert!(message.contains("mode = &Mode::Exact)"), "{message}");

    let (limit, line) = (7, "aé");
    let below = |n: u8| assert!(n < limit);
    assert!(message_of(|| function!(below(n)).never_panics()).contains("below(n = 7)"));
    let split = function!(line.split_at(at in integers(0..=3)));
    assert!(message_of(|| split.never_panics()).contains("line.split_at(at = 2)"));
    function!(str::parse::<u8>(digits)).never_panics();
}

#[test]
fn two_functions_differ_on_the_smallest_call() {
    let message = message_of(|| {
        function!(fee(grams))
            .near_constants_in("if grams < 2_750 { 5 } else { 9 }")
            .agrees_with(function!(legacy::fee(grams)));
    });
    assert!(message.contains("fee(grams = 2750) returns 9\nlegacy::fee(grams = 2750) returns 5"));
}

#[test]
fn two_panics_agree_and_one_does_not() {
    let (divide, checked) = (
        |a: i8, b: i8| a / b,
        |a: i8, b: i8| a.checked_div(b).unwrap(),
    );
    function!(divide(a, b)).agrees_with(function!(checked(a, b)));
    let message =
        message_of(|| function!(divide(a, b)).agrees_with(function!(i8::wrapping_div(a, b))));
    assert!(
        message.contains("divide(a = -128, b = -1) panics"),
        "{message}"
    );
}

#[test]
fn results_agree_whatever_holds_them() {
    fn counts(text: &str) -> HashMap<char, usize> {
        text.chars().zip(0..).collect()
    }
    let owned = |text: String| text.trim().to_owned();
    function!(str::trim(text)).agrees_with(function!(owned(text)));
    function!(f64::sqrt(x)).agrees_with(function!(f64::sqrt(x)));
    function!(counts(text)).agrees_with(function!(counts(text)));

    struct Opaque;
    let opaque = |_: bool| Opaque;
    let message = message_of(|| function!(opaque(flag)).agrees_with(function!(opaque(flag))));
    assert!(message.contains("lacks `Debug`"), "{message}");
}

#[test]
fn the_limits_of_both_functions_apply() {
    let (new, old) = (|| function!(fee(grams)), || function!(legacy::fee(grams)));
    let around = || integers(2749..=2751);
    message_of(|| function!(fee(grams in around())).agrees_with(old()));
    message_of(|| new().agrees_with(old().near_constants_in("2750")));
    function!(fee(grams in one_of([7, 9]))).agrees_with(old());
    function!(fee(grams in around())).agrees_with(old().such_that(|&grams| grams != 2750));
    function!(fee(grams in around()))
        .agrees_with(function!(legacy::fee(grams in integers(2751..))));
}

#[test]
fn constants_reach_every_kind_of_argument() {
    const SOURCE: &str = r#"("enabled", 'µ', -40.25, 1234, 77, b"PK\x03")"#;
    macro_rules! finds {
        ($($argument:ident: $of:ty),+ => $is_bad:expr, $smallest:literal) => {{
            fn f($($argument: $of),+) {
                assert!(!$is_bad);
            }
            let test = function!(f($($argument),+)).near_constants_in(SOURCE);
            let message = message_of(|| test.never_panics());
            assert!(message.contains($smallest), "{message}");
        }};
    }
    finds!(flag: &str => flag == "enabled", r#"flag = "enabled""#);
    finds!(flag: Option<&str> => flag == Some("ENABLED"), r#"Some("ENABLED")"#);
    finds!(unit: &str => unit.len() > 2 && unit.ends_with('µ'), r#""aµ""#);
    finds!(c: char => c == 'µ', "'µ'");
    finds!(x: f32 => x == -40.25, "-40.25");
    finds!(name: &str => name.len() == 1235, r#""a".repeat(1235)"#);
    finds!(list: &[i64] => list.contains(&1233), "[1233]");
    finds!(header: &[u8] => header.starts_with(b"PK\x03"), "[80, 75, 3]");
    finds!(a: u32, b: &str, c: bool => a == 1234 && b == "enabled" && c, "a = 1234");
}

#[test]
fn a_path_is_refused_as_a_source() {
    for path in ["src/lib.rs", "fee.rs", r"..\src\v2.rs"] {
        let message = message_of(|| drop(function!(fee(grams)).near_constants_in(path)));
        let remedy = format!("write `include_str!({path:?})`");
        assert!(message.contains(&remedy), "{message}");
    }
    for source in ["", "fn nothing() {}", "mod fee; // See fee.rs"] {
        let fee = function!(fee(grams)).near_constants_in(source);
        fee.never_panics();
    }
}

#[test]
fn a_domain_without_values_does_not_pass() {
    let nothing = function!(fee(grams in integers(0..=9))).such_that(|&grams| grams > 9);
    assert!(
        message_of(|| nothing.never_panics()).contains("found no value for the arguments of fee")
    );
    let message = message_of(|| drop(function!(fee(grams in integers(5..5))).missing_tests([1])));
    assert!(message.contains("holds no integer"));
}
