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
fn only_numbers_on_the_wheel_are_crossed_off() -> Verdict {
    for_each(limits(130, &[961, 4096, 31_000]), |limit| {
        yours().crosses_off_by(7, &[2, 3, 5], limit)
    })
    .and_then(|()| yours().sweeps(1000))
    .and_then(|()| yours().show_cross_offs(300_000, &the_starter()))
    .advise(
        "Sieve with the primes from 7 on, and take only the cofactors that are on the \
         wheel.",
    )
}

#[test]
fn only_primes_sieve() -> Verdict {
    yours()
        .sieves_by_primes_alone(10_000)
        .advise("A composite such as 49 only repeats the work of its factors. Skip it.")
}

/// The flags take 16,000 bytes. The rest is room for a table that doubles as it is
/// filled, and for the sieving primes.
#[test]
fn thirty_numbers_take_one_byte() -> Verdict {
    yours().saves_bytes(480_000, 28_000, &the_starter()).advise(
        "Keep one bit for each of the eight residues, and none for other numbers. \
             Make the table at its final size: a `Vec` that grows holds spare room.",
    )
}

#[test]
fn the_count_stays_the_same() -> Verdict {
    yours()
        .counts(limits(300, &[961, 1920, 4096, 66_049]))
        .advise(
            "Add 2, 3 and 5 if the limit reaches them. Leave out 1, and the flags beyond \
             the limit.",
        )
}

#[test]
fn multiples_are_found_by_stepping() -> Verdict {
    SOURCE
        .reports_without_dividing()
        .advise("Start at a factor's first multiple, and step from each multiple to the next.")
}
