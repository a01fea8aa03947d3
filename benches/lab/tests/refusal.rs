//! A contender that is wrong, panics, crashes or hangs is named and left out, and the others go
//! on. Nothing here is timed. This program is also the probe that the check starts.

use std::alloc::System;
use std::process::ExitCode;
use std::time::Duration;
use std::{env, hint, thread};

use cap::Cap;
use kata_lab::selection::Selection;
use kata_lab::suites::sieve::{self, Entrant};
use kata_lab::{Group, check, probe, report};
use katas::sieve::count_primes;

#[global_allocator]
static HEAP: Cap<System> = Cap::new(System, 100_000_000);

fn right(limit: u64) -> u64 {
    count_primes(..=limit)
}

/// The right count, after `mishap` if the limit is `at`.
fn with(limit: u64, at: u64, mishap: impl Fn() -> u64) -> u64 {
    right(limit) + if limit == at { mishap() } else { 0 }
}

fn recurse(depth: u64) -> u64 {
    let frame = hint::black_box([depth; 64]);
    if depth == u64::MAX {
        0
    } else {
        recurse(depth + 1) + frame[7]
    }
}

fn allocate(bytes: usize) -> u64 {
    hint::black_box(vec![0_u8; bytes])[0].into()
}

fn sleep(seconds: f64) -> u64 {
    thread::sleep(Duration::from_secs_f64(seconds));
    0
}

const ENTRANTS: &[Entrant] = &[
    ("x-right", right),
    ("x-chatty", |limit| {
        print!("{limit}");
        eprint!("{limit}");
        right(limit)
    }),
    ("x-at-25", |limit| with(limit, 25, || 1)),
    ("x-square", |limit| with(limit, 37 * 37, || 1)),
    ("x-timed", |limit| with(limit, 3000, || 1)),
    ("x-panics", |limit| with(limit, 0, || panic!("no flags"))),
    ("x-stack", |limit| with(limit, 7, || recurse(0))),
    ("x-exits", |limit| with(limit, 7, || std::process::exit(0))),
    ("x-greedy", |limit| with(limit, 7, || allocate(200_000_000))),
    ("megabyte", |limit| {
        with(limit, 3000, || allocate(1_000_000))
    }),
    ("large", |limit| with(limit, 3000, || allocate(200_000_000))),
    ("slow", |limit| with(limit, 3000, || sleep(1.1))),
    ("plods", |limit| {
        right(limit) + if limit < 4 { sleep(4.0) } else { 0 }
    }),
    ("hangs", |limit| with(limit, 1000, || sleep(1e6))),
];

/// The group `sieve`, after its check with this filter.
fn checked(entrants: &[Entrant], filter: &str) -> Vec<Group> {
    let arguments = ["all", filter, "--bench"].map(String::from);
    let selection = Selection::parse(arguments.into_iter()).unwrap();
    let mut groups = sieve::curves(entrants);
    check::check(&mut groups[0], &selection, &env::current_exe().unwrap());
    groups
}

fn contender<'a>(groups: &'a [Group], name: &str) -> &'a kata_lab::Contender {
    let mut contenders = groups[0].contenders.iter();
    contenders.rfind(|one| one.name == name).unwrap()
}

fn sizes(groups: &[Group], name: &str) -> Vec<u64> {
    contender(groups, name).points.keys().copied().collect()
}

fn assert_says(groups: &[Group], words: &str) {
    let notes = report::notes(groups);
    assert!(notes.contains(words), "no `{words}` in:\n{notes}");
}

fn a_faulty_contender_is_named_and_left_out_and_the_others_stay() {
    // The filter is a regular expression, and names none of the limits at which most go wrong.
    let groups = checked(ENTRANTS, "^sieve/x-.*/[13]e3$");
    for (name, fault) in [
        ("x-at-25", "at 25 it gives 10, but the right answer is 9"),
        (
            "x-square",
            "at 1369 it gives 220, but the right answer is 219",
        ),
        (
            "x-timed",
            "at 3000 it gives 431, but the right answer is 430",
        ),
        ("x-panics", "at 0 it panicked at "),
        ("x-stack", "at 7 it overflowed its stack"),
        ("x-exits", "at 7 it ends the program"),
        ("x-greedy", "needs too much memory"),
    ] {
        assert_says(
            &groups,
            &format!("error: sieve/{name} is left out: {fault}"),
        );
        assert_eq!(sizes(&groups, name), [0; 0], "{name}");
    }
    assert_says(&groups, "no flags");
    assert_eq!(sizes(&groups, "x-right"), [1000, 3000]);
    assert_eq!(sizes(&groups, "x-chatty"), [1000, 3000]);
    assert_eq!(report::exit_code(&groups), ExitCode::FAILURE);
}

fn a_contender_that_hangs_is_a_fault() {
    let groups = checked(ENTRANTS, "hangs/1e4");
    assert_says(
        &groups,
        "sieve/hangs is left out: at 1000 it gives no answer in",
    );
}

fn many_slow_calls_are_not_taken_for_a_hang() {
    let groups = checked(ENTRANTS, "plods/1e3");
    assert_eq!(sizes(&groups, "plods"), [1000]);
}

fn a_contender_cannot_take_the_name_of_another() {
    let groups = checked(&[("wheel", right)], "no benchmark");
    assert_says(&groups, "sieve/wheel is left out: has the name of another");
}

fn a_curve_ends_before_a_slow_call_unless_the_filter_names_that_size() {
    let groups = checked(ENTRANTS, "sieve/slow");
    assert_eq!(sizes(&groups, "slow"), [1000]);
    assert_says(&groups, "at 3e3: name that size to time it");
    assert_eq!(report::exit_code(&groups), ExitCode::SUCCESS);
    assert_eq!(sizes(&checked(ENTRANTS, "slow/3e3"), "slow"), [3000]);
}

fn memory_is_counted_and_too_much_of_it_only_skips_that_size() {
    let groups = checked(ENTRANTS, "(megabyte|large)/[13]e3");
    let peak = |size| {
        contender(&groups, "megabyte").points[&size]
            .check
            .peak_bytes
    };
    assert!((1_000_000..1_100_000).contains(&peak(3000).unwrap()));
    assert!(peak(1000).unwrap() < 100_000);
    assert_eq!(sizes(&groups, "large"), [1000]);
    assert_says(&groups, "note: large needs too much memory");
    assert_eq!(report::exit_code(&groups), ExitCode::SUCCESS);
}

fn main() {
    probe::serve(&sieve::curves(ENTRANTS), &HEAP);
    thread::scope(|scope| {
        // These only wait, so they may as well do that beside the others.
        scope.spawn(many_slow_calls_are_not_taken_for_a_hang);
        scope.spawn(a_contender_that_hangs_is_a_fault);
        a_faulty_contender_is_named_and_left_out_and_the_others_stay();
        a_contender_cannot_take_the_name_of_another();
        a_curve_ends_before_a_slow_call_unless_the_filter_names_that_size();
        memory_is_counted_and_too_much_of_it_only_skips_that_size();
    });
    println!("test result: ok");
}
