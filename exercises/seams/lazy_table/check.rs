mod exercise;

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::thread;

use course::{Advise, Verdict, call, for_each, oracle};
use exercise::PrimeTable;

course::exercise!();

fn flags(len: usize) -> Vec<bool> {
    (0..len).map(oracle::is_prime).collect()
}

/// How often the sieve runs when each of `threads` makes `lookups`.
fn runs_of_the_sieve(threads: usize, lookups: usize) -> usize {
    let runs = AtomicUsize::new(0);
    let table = PrimeTable::new(|| {
        runs.fetch_add(1, Relaxed);
        flags(1000)
    });
    thread::scope(|scope| {
        for _ in 0..threads {
            scope.spawn(|| (0..lookups).for_each(|number| _ = table.is_prime(number)));
        }
    });
    runs.load(Relaxed)
}

#[test]
fn the_sieve_runs_once_at_the_first_lookup() -> Verdict {
    for_each([(1, 0), (1, 1), (1, 2), (8, 100)], |(threads, lookups)| {
        let text =
            format!("runs of the sieve, for {lookups} lookups on each of {threads} thread(s)");
        call(text, || runs_of_the_sieve(threads, lookups)).gives(lookups.min(1))
    })
    .advise("Start with an empty cell, and fill it when it is first read.")
}

#[test]
fn each_table_answers_from_its_own_flags() -> Verdict {
    for_each(0..=20, |len| {
        let table = PrimeTable::new(|| flags(len));
        for_each(0..=len, |number| {
            call(format!("is_prime({number}) in a table of {len}"), || {
                table.is_prime(number)
            })
            .gives((number < len).then(|| oracle::is_prime(number)))
        })
    })
    .advise("Keep the flags in a field. A `static` is shared by all tables.")
}
