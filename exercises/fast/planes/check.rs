mod exercise;
#[allow(dead_code)]
mod starter;

use course::speed::{Counter, Report, limits};
use course::{Advise, Finding, Verdict, ensure, for_each};

course::exercise!();

fn yours() -> Counter<impl Fn(usize, Report) -> usize> {
    Counter::new(|limit, mut report: Report| exercise::count_primes(limit, &mut report))
}

fn the_starter() -> Counter<impl Fn(usize, Report) -> usize> {
    Counter::new(|limit, mut report: Report| starter::count_primes(limit, &mut report))
}

/// A plane takes 4,000 bytes, and all eight take 32,000.
#[test]
fn one_plane_is_held_at_a_time() -> Verdict {
    yours()
        .saves_bytes(960_000, 16_000, &the_starter())
        .advise("Make a plane, sieve it, count it and drop it, before you make the next.")
}

#[test]
fn a_plane_is_finished_before_the_next() -> Verdict {
    for_each([200, 1000, 31_000], keeps_to_one_plane).advise(
        "Make the loop over the residues the outer one, and that over the primes the \
         inner one.",
    )
}

fn keeps_to_one_plane(limit: usize) -> Finding {
    let mut numbers = yours().cross_offs(limit)?;
    numbers.dedup_by_key(|number| *number % 30);
    for (turn, number) in numbers.iter().enumerate() {
        let residue = number % 30;
        ensure!(
            numbers[..turn]
                .iter()
                .all(|earlier| earlier % 30 != residue),
            "count_primes({limit}) has left the plane of {residue}, and comes back for \
             {number}"
        );
    }
    Ok(())
}

#[test]
fn every_composite_on_the_wheel_is_crossed_off() -> Verdict {
    for_each(limits(130, &[961, 4096, 31_000]), |limit| {
        yours().crosses_off_by(7, &[2, 3, 5], limit)
    })
    .advise(
        "Start a prime at its first multiple in the plane, and report `30 * bit + \
         residue`.",
    )
}

#[test]
fn the_count_stays_the_same() -> Verdict {
    yours()
        .counts(limits(300, &[961, 1921, 4096, 66_049]))
        .advise(
            "Add 2, 3 and 5 if the limit reaches them. Leave out 1, and the bits beyond \
             the limit.",
        )
}

#[test]
fn multiples_are_found_by_stepping() -> Verdict {
    SOURCE
        .reports_without_dividing()
        .advise("Start at a factor's first multiple, and step from each multiple to the next.")
}
