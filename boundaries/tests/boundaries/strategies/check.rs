//! `check` leaves no class and no corner to chance, and reports the shrunk input.

use std::collections::HashSet;

use kata_boundaries::{floats, integers, one_of, text, tuples, vecs};

use crate::message_of;

#[test]
fn every_class_gets_an_example_however_many_there_are() {
    let domain = integers::<u32>(..)
        .near((1..=300).map(|n| n * 1000))
        .strict();
    let mut tried = Vec::new();
    domain.check(|n| tried.push(n));
    domain.assert_covered_by(tried);
}

#[test]
fn every_pair_of_extremes_meets_even_under_a_constraint() {
    const EXTREMES: [i32; 5] = [i32::MIN, -1, 0, 1, i32::MAX];
    let n = || integers::<i32>(..);
    let mut met = HashSet::new();
    // No row of extremes alone has a last part of 2 or more that is even.
    let domain =
        tuples((n(), n(), n(), n(), n(), n())).such_that(|all| all.5 > 1 && all.5 % 2 == 0);
    domain.check(|(a, b, c, d, e, _)| {
        let all = [a, b, c, d, e];
        for right in 0..5 {
            met.extend((0..right).map(|left| (left, all[left], right, all[right])));
        }
    });
    met.retain(|(_, a, _, b)| EXTREMES.contains(a) && EXTREMES.contains(b));
    assert_eq!(met.len(), 10 * 25);
}

#[test]
fn corners_are_met_across_kinds_of_value() {
    let domain = tuples((
        text(),
        vecs(integers(0..=9), ..=7),
        floats::<f64>(..),
        one_of([true, false]),
    ));
    let mut met = [false; 3];
    domain.check(|(text, list, x, flag)| {
        met[0] |= text.is_empty() && list.len() == 7;
        met[1] |= list.is_empty() && x.is_nan();
        met[2] |= x == f64::NEG_INFINITY && !flag;
    });
    assert_eq!(met, [true; 3]);
}

#[test]
fn a_failure_names_the_shrunk_input_and_its_own_message() {
    let domain = tuples((integers(0..=1000), integers(1..=50), one_of([true, false])));
    let message = message_of(|| {
        domain.check(|(total, size, _)| assert!(total < 300 || size < 7, "too big: {total}"));
    });
    assert_eq!(
        message,
        "the property fails for the input (300, 7, true)\ntoo big: 300"
    );
}

#[test]
fn the_seeded_cases_find_what_is_on_no_edge_and_repeat() {
    let message = message_of(|| integers::<u32>(..).check(|n| assert!(n >> 28 != 11)));
    assert!(message.contains("for the input 2952790016"), "{message}");
    let inputs = || {
        let mut tried = Vec::new();
        text().check(|text| tried.push(text));
        tried
    };
    assert_eq!(inputs(), inputs());
}

#[test]
fn a_domain_without_values_does_not_pass() {
    let impossible = integers(0..=9).such_that(|&n| n > 9);
    assert!(message_of(|| impossible.check(drop)).contains("found no value for the number"));
}

#[test]
fn a_failure_that_does_not_repeat_keeps_its_message_and_its_line() {
    let mut calls = 0;
    let line = line!() + 4;
    let message = message_of(|| {
        integers(0..=9).check(|_| {
            calls += 1;
            assert!(calls != 3, "the third call");
        });
    });
    for expected in [
        "the third call",
        &format!("check.rs:{line}:"),
        "did not repeat",
    ] {
        assert!(message.contains(expected), "{message}");
    }
}

#[test]
#[ignore = "the next test runs it, to read its output"]
fn prints_and_fails_from_700() {
    message_of(|| {
        integers(0..=1000).check(|n| {
            println!("trying {n}");
            assert!(n < 700);
        });
    });
}

#[test]
fn the_output_for_the_smallest_input_is_set_apart() {
    let mut tests = std::process::Command::new(std::env::current_exe().unwrap());
    tests.args(["prints_and_fails_from_700", "--ignored", "--nocapture"]);
    let output = String::from_utf8(tests.output().unwrap().stdout).unwrap();
    let (_, last_run) = output
        .split_once("The smallest failing input runs again")
        .unwrap();
    assert!(
        last_run.contains("trying 700\n") && last_run.matches("trying").count() == 1,
        "{output}"
    );
}
