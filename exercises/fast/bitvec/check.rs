mod exercise;
#[allow(dead_code)]
mod starter;

use course::speed::{Counter, Report, limits, uses_bitvec};
use course::{Advise, Verdict, for_each, require};

course::exercise!();

fn yours() -> Counter<impl Fn(usize, Report) -> usize> {
    Counter::new(|limit, mut report: Report| exercise::count_primes(limit, &mut report))
}

fn the_starter() -> Counter<impl Fn(usize, Report) -> usize> {
    Counter::new(|limit, mut report: Report| starter::count_primes(limit, &mut report))
}

/// The flags take 8,125 bytes. The rest is room for a table that doubles as it is filled.
#[test]
fn an_odd_number_takes_one_bit() -> Verdict {
    yours().saves_bytes(130_000, 14_000, &the_starter()).advise(
        "Keep a bit for each odd number, and none for the even ones. Make the table \
             at its final size: a `Vec` that grows holds spare room.",
    )
}

#[test]
fn the_bitvec_crate_holds_the_flags() -> Verdict {
    require(
        uses_bitvec(SOURCE),
        "`count_primes` keeps nothing in a type of the bitvec crate",
    )
    .advise("Make the table with `bitvec![1; len]`.")
}

#[test]
fn only_odd_numbers_are_crossed_off() -> Verdict {
    for_each(limits(130, &[961, 4096]).skip(2), |limit| {
        yours().crosses_off_by(3, &[2], limit)
    })
    .and_then(|()| yours().sweeps(1000))
    .advise(
        "Cross off the odd multiples of each odd prime, from its square on, and \
         report the numbers.",
    )
}

#[test]
fn the_count_stays_the_same() -> Verdict {
    yours()
        .counts(limits(300, &[961, 1024, 4096, 66_049]))
        .advise("1 is not prime, and 2 is. At a limit of 0 the table is empty.")
}

#[test]
fn multiples_are_found_by_stepping() -> Verdict {
    SOURCE
        .reports_without_dividing()
        .advise("Start at a factor's first multiple, and step from each multiple to the next.")
}
