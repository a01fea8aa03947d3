use std::fs::{self, File};
use std::time::SystemTime;

use crate::miniature::*;

#[test]
fn the_verdict_and_the_exit_code_follow_the_answer() {
    let clone = Miniature::new();
    clone
        .kata("check first")
        .says(1, "✗ it is the answer")
        .says(1, "left: 0");
    clone.answer("first", BROKEN);
    clone
        .kata("check first")
        .says(1, "mismatched types")
        .says(1, "exercise.rs:2");
    clone.answer("first", RIGHT);
    clone
        .kata("check first")
        .says(0, "✓ it is the answer")
        .says(0, "Solved");
    fs::remove_file(clone.path(&file("first"))).unwrap();
    clone.kata("check first").says(1, "kata reset first");
}

#[test]
fn an_older_file_that_is_moved_into_place_is_rebuilt() {
    let clone = Miniature::new();
    clone.answer("first", RIGHT);
    clone.kata("check first").says(0, "Solved");

    clone.answer("first", WRONG);
    let answer = File::options().write(true).open(clone.path(&file("first")));
    answer
        .unwrap()
        .set_modified(SystemTime::UNIX_EPOCH)
        .unwrap();
    clone.kata("check first").says(1, "left: 41");
}

#[test]
fn the_course_is_finished_only_when_every_exercise_is() {
    let clone = Miniature::new();
    clone.answer("second", RIGHT);
    let ended = clone.kata("check");
    ended.says(1, "1 of 2 solved").says(1, "first: Find it");
    assert!(!ended.stdout.contains("finished"));

    clone.answer("first", RIGHT);
    clone
        .kata("check")
        .says(0, "2 of 2 solved. You have finished");
}

#[test]
fn leaving_the_test_early_is_no_pass() {
    let clone = Miniature::new();
    clone.answer("first", "pub fn answer() -> u32 { std::process::exit(0) }");
    clone.kata("check first").says(1, "ended in the middle");
    clone.answer("first", "pub fn answer() -> u32 { answer() + 1 }");
    clone.kata("check first").says(1, "ran out of stack");
    clone.answer("first", "#![cfg(false)]");
    clone.kata("check first").says(1, "error");
}

#[test]
fn an_endless_loop_times_out_and_leaves_no_process() {
    let clone = Miniature::impatient();
    clone.answer("first", FORKS_AND_HANGS);
    clone.kata("check first").says(1, "stopped after 2 s");
    clone.assert_no_process_is_left();
}

#[test]
fn endless_printing_times_out_and_is_capped() {
    let clone = Miniature::impatient();
    let code = r#"pub fn answer() -> u32 { loop { println!("out\x07"); eprint!("err"); } }"#;
    clone.answer("first", code);
    let ended = clone.kata("check first");
    ended.says(1, "stopped after 2 s").says(1, "    out");
    assert!(
        ended.stdout.len() < 2000 && !ended.stdout.contains('\x07'),
        "{ended:#?}"
    );
}

#[test]
fn a_missing_cargo_is_named() {
    let clone = Miniature::new();
    finish(clone.command("check first").env("CARGO", "no-such-cargo"))
        .complains(1, "cannot run no-such-cargo");
}
