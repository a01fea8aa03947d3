mod exercise;
#[allow(dead_code)]
mod starter;

use course::speed::{Counter, Report, limits};
use course::{Advise, Verdict, for_each};

course::exercise!();

fn yours() -> Counter<impl Fn(usize, Report) -> usize> {
    Counter::new(|limit, mut report: Report| exercise::count_primes(limit, &mut report))
}

fn the_starter() -> Counter<impl Fn(usize, Report) -> usize> {
    Counter::new(|limit, mut report: Report| starter::count_primes(limit, &mut report))
}

#[test]
fn only_odd_numbers_are_crossed_off() -> Verdict {
    for_each(limits(130, &[961, 4096]), |limit| {
        yours().crosses_off_by(3, &[2], limit)
    })
    .and_then(|()| yours().sweeps(1000))
    .and_then(|()| yours().show_cross_offs(130_000, &the_starter()))
    .advise(
        "Cross off the odd multiples of each odd prime, from its square on, and \
         report the numbers.",
    )
}

/// The budget has room for a table that doubles as it is filled.
#[test]
fn the_table_is_half_the_size() -> Verdict {
    yours()
        .saves_bytes(130_000, 100_000, &the_starter())
        .advise(
            "Give the even numbers no flags at all. Make the table at its final size: a \
             `Vec` that grows holds spare room.",
        )
}

#[test]
fn the_count_stays_the_same() -> Verdict {
    yours()
        .counts(limits(300, &[961, 1024, 4096, 66_049]))
        .advise("Mind the two odd ones out: 1 is not prime, and 2 is.")
}

#[test]
fn multiples_are_found_by_stepping() -> Verdict {
    SOURCE
        .reports_without_dividing()
        .advise("Start at a factor's first multiple, and step from each multiple to the next.")
}
