//! The exercise `lying_benchmark` under the real criterion: the starter's two
//! benchmarks, each followed by the learner's.

#![allow(unreachable_pub, reason = "a learner's file is written as a library")]

#[path = "../exercises/fast/lying_benchmark/exercise.rs"]
mod exercise;
#[path = "../exercises/fast/lying_benchmark/starter.rs"]
mod starter;

use criterion::Criterion;
use kata_lab::selection::Selection;

/// The flags for the numbers below its length.
struct Table(Vec<bool>);

/// A table as a sieve with a wheel gets it: without the multiples of 2, 3 and 5.
fn new_table() -> Table {
    let is_on_the_wheel =
        |number: u32| [2, 3, 5].iter().all(|&prime| !number.is_multiple_of(prime));
    Table((0..100_000).map(is_on_the_wheel).collect())
}

fn cross_off(Table(is_prime): &mut Table) {
    for factor in 7..=is_prime.len().isqrt() {
        if is_prime[factor] {
            for multiple in (factor * factor..is_prime.len()).step_by(2 * factor) {
                is_prime[multiple] = false;
            }
        }
    }
}

/// 2, 3 and 5 have lost their flags, and 1 has kept its own.
///
/// The optimiser deletes only work that it sees whole, so this is a plain loop and is
/// always inlined. Otherwise the first lie would come and go from build to build.
#[inline(always)]
fn count(Table(is_prime): &Table) -> usize {
    let mut count = 3 - 1;
    for &flag in is_prime {
        count += usize::from(flag);
    }
    count
}

/// Each benchmark gets a closure of its own, which the optimiser then inlines too.
#[allow(clippy::redundant_closure)]
fn counting(criterion: &mut Criterion) {
    let mut table = new_table();
    cross_off(&mut table);
    criterion.bench_function("counting/starter", |bencher| {
        starter::time_counting(bencher, &table, |table| count(table));
    });
    criterion.bench_function("counting/mine", |bencher| {
        exercise::time_counting(bencher, &table, |table| count(table));
    });
}

fn crossing_off(criterion: &mut Criterion) {
    criterion.bench_function("crossing off/starter", |bencher| {
        starter::time_crossing_off(bencher, new_table, cross_off);
    });
    criterion.bench_function("crossing off/mine", |bencher| {
        exercise::time_crossing_off(bencher, new_table, cross_off);
    });
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let selection = Selection::parse(std::env::args())?;
    let mut criterion = kata_lab::criterion();
    let ids =
        ["counting", "crossing off"].map(|job| [format!("{job}/starter"), format!("{job}/mine")]);
    if selection.matches_any(ids.as_flattened()) {
        counting(&mut criterion);
        crossing_off(&mut criterion);
    }
    Ok(())
}
