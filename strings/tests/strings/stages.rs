//! The properties catch the stages that are wrong on purpose, and pass the rest.
#![cfg(feature = "std")]

use std::panic::{AssertUnwindSafe, catch_unwind};

use kata_boundaries::{Domain, delimited, function, seeded, text};
use kata_strings::stages::{STAGES, Stage};
use proptest::prelude::*;
use proptest::test_runner::{TestError, TestRunner};

type Input = (Option<String>, Option<String>);

fn any_input() -> Domain<Input> {
    delimited(text().optional(), text().optional())
}

fn present_input() -> Domain<Input> {
    any_input().such_that(|(text, delimiter)| text.is_some() && delimiter.is_some())
}

/// Drops characters from the front until the delimiter is there.
fn expected(text: Option<&str>, delimiter: Option<&str>) -> Option<String> {
    let (mut rest, delimiter) = (text?.chars(), delimiter?);
    while !rest.as_str().starts_with(delimiter) && rest.next().is_some() {}
    Some(rest.skip(delimiter.chars().count()).collect())
}

/// The shrunk input on which a stage breaks the contract, as Rust source.
fn counterexample(stage: &Stage, inputs: Domain<Input>) -> Option<String> {
    let verdict = TestRunner::new(seeded(1)).run(&inputs, |(text, delimiter)| {
        let (text, delimiter) = (text.as_deref(), delimiter.as_deref());
        prop_assert_eq!(
            stage.substring_after(text, delimiter),
            expected(text, delimiter)
        );
        Ok(())
    });
    verdict.err().map(|error| match error {
        TestError::Fail(_, input) => format!("{input:?}"),
        TestError::Abort(reason) => panic!("{reason}"),
    })
}

#[test]
fn a_stage_fails_the_property_exactly_when_it_says_that_it_is_wrong() {
    for stage in STAGES {
        let is_wrong = counterexample(stage, any_input()).is_some();
        assert_eq!(stage.name.starts_with("wrong"), is_wrong, "{}", stage.name);
        assert_eq!(stage.source.contains("Wrong on purpose"), is_wrong);
    }
}

#[test]
fn the_two_examples_that_cover_every_line_pass_every_stage() {
    for stage in STAGES {
        assert_eq!(stage.substring_after(Some("a,b"), Some(",")).unwrap(), "b");
        assert_eq!(stage.substring_after(Some("ab"), Some(",")).unwrap(), "");
    }
}

#[test]
fn the_first_stage_is_caught_taking_a_delimiter_for_one_byte() {
    let found = |inputs| counterexample(&STAGES[0], inputs).unwrap();
    assert_eq!(found(present_input()), r#"(Some(""), Some(""))"#);
    let non_empty = present_input().such_that(|(_, delimiter)| delimiter.as_deref() != Some(""));
    assert_eq!(found(non_empty), r#"(Some("é"), Some("é"))"#);
    let ascii = present_input().such_that(|(_, d)| d.iter().all(|d| d.is_ascii() && !d.is_empty()));
    assert_eq!(found(ascii), r#"(Some("aa"), Some("aa"))"#);
}

#[test]
fn the_first_stage_is_caught_panicking_on_an_absent_input() {
    let one_byte = delimited(text().optional(), text().matching("[,;]").optional());
    assert_eq!(
        counterexample(&STAGES[0], one_byte).unwrap(),
        "(None, None)"
    );
}

#[test]
fn the_second_stage_mends_the_length_and_nothing_else() {
    assert_eq!(counterexample(&STAGES[1], present_input()), None);
    assert_eq!(
        counterexample(&STAGES[1], any_input()).unwrap(),
        "(None, None)"
    );
}

/// The smallest call on which two stages differ, found with no domain given.
fn difference(old: &Stage, new: &Stage) -> Option<String> {
    let compare = || {
        function!(old.substring_after(text, delimiter))
            .agrees_with(function!(new.substring_after(text, delimiter)));
    };
    let panic = catch_unwind(AssertUnwindSafe(compare)).err()?;
    Some(*panic.downcast().unwrap())
}

#[test]
fn each_stage_agrees_with_the_one_before_unless_that_one_is_wrong() {
    for (old, new) in STAGES.iter().zip(&STAGES[1..]) {
        let is_wrong = old.name.starts_with("wrong");
        assert_eq!(difference(old, new).is_some(), is_wrong, "{}", new.name);
    }
}

#[test]
fn the_two_wrong_stages_are_caught_with_no_domain_given() {
    let one_byte = difference(&STAGES[0], &STAGES[1]).unwrap();
    assert!(
        one_byte.contains(r#"(text = Some(""), delimiter = Some(""))"#),
        "{one_byte}"
    );
    let absent = difference(&STAGES[1], &STAGES[2]).unwrap();
    assert!(
        absent.contains("(text = None, delimiter = None) panics"),
        "{absent}"
    );
}
