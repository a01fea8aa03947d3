//! The printed tests are few, close the gaps, and compile and pass as printed.

use std::cell::RefCell;
use std::process::Command;

use kata_boundaries::{Example, function, integers, one_of};

include!("subjects.rs");

impl Example<Self> for Way {
    fn to_input(&self) -> Self {
        self.clone()
    }
}

#[test]
fn the_printed_tests_compile_and_pass() {
    let (no_bytes, ways) = (Vec::<u8>::new(), one_of([Way::Up, Way::Down]));
    let printed = [
        function!(legacy::fee(grams))
            .near_constants_in("2750")
            .missing_tests([100]),
        function!(substring_after(text, delimiter)).missing_tests([("a,b", ",")]),
        function!(quotient(a, b)).missing_tests([(7, 3)]),
        function!(inverse(x)).missing_tests([4.0]),
        function!(narrow(x, way in ways)).missing_tests([(4.0, Way::Up)]),
        function!(shout(text))
            .near_constants_in(r#""\"\\" "é" "è""#)
            .missing_tests(["ab"]),
        function!(words(text)).missing_tests([Some("a b")]),
        function!(parse(text)).missing_tests(["12"]),
        function!(first(list)).missing_tests([["x", "y", "z"]]),
        function!(tail(list)).missing_tests([[5, 6, 7]]),
        function!(least(list)).missing_tests([["x", "y", "z"]]),
        function!(chunks(list)).missing_tests([Some([5, 6, 7])]),
        function!(distinct(list)).missing_tests([["x"]]),
        function!(places(list)).missing_tests([['x']]),
        function!(lossy(bytes)).missing_tests([no_bytes]),
        function!(is_set(flag, letter, name)).missing_tests([(true, 'x', Some("xy"))]),
        function!(nothing(list, n)).missing_tests([([2.0], Some(3))]),
        function!(opaque(n)).missing_tests([7]),
        function!(refuses(text)).missing_tests(["ab"]),
    ];
    let mut source = include_str!("subjects.rs").to_owned();
    for (index, tests) in printed.iter().enumerate() {
        assert!(
            (3..=20).contains(&tests.matches("#[test]").count()),
            "{tests}"
        );
        source += &format!("mod pasted_{index} {{\nuse super::*;\n{tests}}}\n");
    }
    for awkward in [
        "f64::NAN",
        "f32::NEG_INFINITY",
        "-0.0",
        "-9223372036854775808",
        "None",
        "::new()",
    ] {
        assert!(source.contains(awkward), "{awkward}");
    }

    let program = crate::rustc("pasted_tests", &source, &["-Dwarnings"]);
    let output = String::from_utf8(Command::new(program).output().unwrap().stdout).unwrap();
    let count = source.matches("#[test]").count();
    assert!(output.contains(&format!("ok. {count} passed")), "{output}");
}

#[test]
fn a_test_calls_the_function_and_expects_todays_result() {
    let tests = function!(substring_after(text, delimiter)).missing_tests([("a,b", ",")]);
    let expected = r#"
// No example where the delimiter is longer than one character.
#[test]
fn when_the_delimiter_is_longer_than_one_character() {
    assert_eq!(substring_after("a::b", "::"), Some(":b"));
}
"#;
    assert!(tests.contains(expected), "{tests}");
}

#[test]
fn a_call_that_panics_is_set_apart() {
    let tests = function!(quotient(a, b)).missing_tests([(7, 3)]);
    let bug = "// Probable bug where b is 0:\n// quotient(a = 7, b = 0) panics: attempt to divide by zero";
    assert!(tests.contains(bug), "{tests}");
    assert!(!tests.contains("quotient(7, 0)"));
}

#[test]
fn every_line_that_never_panics_would_report_is_set_apart_once() {
    fn truncate(text: &str, max: usize) -> &str {
        &text[..max.min(text.len())]
    }
    fn middle(list: &[i32]) -> i32 {
        assert!(!list.is_empty());
        assert!(list != [-1, -1]);
        let sum = list[0].checked_add(*list.get(1).unwrap_or(&0));
        sum.expect("too large") / 2
    }
    let tests = function!(truncate(text, max)).missing_tests([("hello", 3)]);
    assert_eq!(tests.matches("max = 1) panics").count(), 1, "{tests}");

    let tests = function!(middle(list)).missing_tests([[1, 2, 3]]);
    for bug in ["&[]) panics", "&[-1, -1]) panics", "panics: too large"] {
        assert_eq!(tests.matches(bug).count(), 1, "{bug} in {tests}");
    }
}

#[test]
fn the_likeliest_tests_come_first_and_the_rest_follow_when_those_are_added() {
    let calls = RefCell::new(Vec::new());
    let f = |a: u32, b: u32, c: u32| calls.borrow_mut().push((a, b, c));
    let (subject, mut examples) = (function!(f(a, b, c)), vec![(100, 10, 3)]);
    let first = subject.missing_tests(&examples);
    assert!(
        first
            .split("fn ")
            .nth(1)
            .unwrap()
            .starts_with("when_a_is_0"),
        "{first}"
    );
    assert!(first.contains("// Left out: "));
    for _ in 0..2 {
        let tests = subject.missing_tests(&examples);
        let is_printed = |(a, b, c): &_| tests.contains(&format!("f({a}, {b}, {c});"));
        examples.extend(calls.take().into_iter().filter(is_printed));
    }
    let last = subject.missing_tests(&examples);
    assert_eq!(last.lines().count(), 1, "{last}");
}

#[test]
fn gaps_in_different_arguments_share_a_test() {
    let f = |_: u8, _: u8| ();
    let tests =
        function!(f(a in integers(10..=15), b in integers(200..=205))).missing_tests([(12, 202)]);
    assert!(
        tests.contains("where a is 11.\n// No example where b is 201.\n#[test]"),
        "{tests}"
    );
    assert!(tests.contains("\n\n// No example where a is 10.\n"));
}
