//! A dozen boundary bugs, and how often 256 cases find each.
//!
//! Each shape of input has one domain and one plain strategy over the same
//! values. Neither knows anything of the bugs.

mod primes;
mod strings;
mod subsets;

use kata_boundaries::seeded;
use proptest::prelude::*;
use proptest::test_runner::{TestError, TestRunner};

const SEEDS: u64 = 100;

#[derive(Clone, Copy)]
enum Inputs {
    Boundaries,
    Plain,
}

struct Bug {
    name: &'static str,
    /// Under how many seeds the bug is found.
    finds: Box<dyn Fn(Inputs) -> usize>,
}

/// `works` compares the faulty code with the right answer.
fn bug<T: std::fmt::Debug + 'static>(
    name: &'static str,
    (boundaries, plain): (
        impl Strategy<Value = T> + 'static,
        impl Strategy<Value = T> + 'static,
    ),
    works: fn(T) -> bool,
) -> Bug {
    let strategies = [boundaries.boxed(), plain.boxed()];
    let is_found = move |inputs: Inputs, seed| {
        let config = ProptestConfig {
            cases: 256,
            max_shrink_iters: 0,
            ..seeded(seed)
        };
        let verdict = TestRunner::new(config).run(&strategies[inputs as usize], |input| {
            prop_assert!(works(input));
            Ok(())
        });
        matches!(verdict, Err(TestError::Fail(..)))
    };
    let finds = move |inputs| (0..SEEDS).filter(|&seed| is_found(inputs, seed)).count();
    Bug {
        name,
        finds: Box::new(finds),
    }
}

fn bugs() -> impl Iterator<Item = Bug> {
    [primes::bugs(), subsets::bugs(), strings::bugs()]
        .into_iter()
        .flatten()
}

#[test]
fn each_bug_is_found_under_at_least_99_of_100_seeds() {
    for Bug { name, finds } in bugs() {
        let found = finds(Inputs::Boundaries);
        assert!(found >= 99, "{name}: found under {found} seeds");
    }
}

#[test]
#[ignore = "plain strategies run all their cases: slow without --release"]
fn the_manual_reports_the_measured_rates() {
    let row = |Bug { name, finds }| {
        let [boundaries, plain] = [Inputs::Boundaries, Inputs::Plain].map(finds);
        format!("| {name} | {boundaries} | {plain} |")
    };
    let rows = Vec::from_iter(bugs().map(row));
    println!("{}", rows.join("\n"));
    let manual = include_str!("../../docs/boundaries.md");
    assert!(rows.iter().all(|row| manual.contains(row)));
}
