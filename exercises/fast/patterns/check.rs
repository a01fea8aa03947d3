mod exercise;
#[allow(dead_code)]
mod starter;

use course::speed::{Counter, Report, combines_vectors, limits};
use course::{Advise, Verdict, call, for_each, require};

course::exercise!();

/// Segments of 64 bytes meet at the multiples of 15,360.
const EDGES: [usize; 5] = [961, 15_360, 63_001, 66_049, 307_200];

fn yours(segment_bytes: usize) -> Counter<impl Fn(usize, Report) -> usize> {
    Counter::in_segments(segment_bytes, move |limit, mut report: Report| {
        exercise::count_primes(limit, segment_bytes, &mut report)
    })
}

fn the_starter(segment_bytes: usize) -> Counter<impl Fn(usize, Report) -> usize> {
    Counter::in_segments(segment_bytes, move |limit, mut report: Report| {
        starter::count_primes(limit, segment_bytes, &mut report)
    })
}

#[test]
fn no_prime_below_256_crosses_off_one_by_one() -> Verdict {
    for_each([49, 961, 66_049, 200_000], |limit| {
        yours(64).crosses_off_by(257, &[2, 3, 5], limit)
    })
    .and_then(|()| yours(4096).show_cross_offs(1_000_000, &the_starter(4096)))
    .advise(
        "Give each sieving prime below 256 a pattern, and leave only the others to \
         the old loop.",
    )
}

#[test]
fn vectors_do_the_work() -> Verdict {
    require(
        combines_vectors(SOURCE, "count_primes"),
        "`count_primes` never ANDs two vectors",
    )
    .advise("Load each pattern with `u8x64::from_slice`, and combine them with `&`.")
}

#[test]
fn the_count_is_the_same_for_any_segment_length() -> Verdict {
    for_each([64, 192, 4096], |bytes| {
        yours(bytes).counts(limits(60, &EDGES))
    })
    .advise(
        "A pattern clears its own prime, so add those again. Read a pattern at the \
         plane's byte, not the segment's.",
    )
}

/// With the 32 KiB that a race uses, the second segment begins at 7,864,320.
#[test]
fn the_count_is_right_beyond_a_long_segment() -> Verdict {
    let count = || exercise::count_primes(8_000_000, 32_768, &mut |_| {});
    call("count_primes(8000000, 32768)", count)
        .gives(539_777)
        .advise("Look at what one segment hands on to the next, and at the size of its type.")
}
