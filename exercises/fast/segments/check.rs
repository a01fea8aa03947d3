mod exercise;

use course::{Advise, Verdict, call, for_each, oracle, sieve};
use exercise::count_primes;

course::exercise!();

const SEGMENT_LENS: [usize; 4] = [1000, 10, 7, 1];

#[test]
fn memory_follows_the_segment_and_not_the_limit() -> Verdict {
    call("count_primes(200_000, 1000)", || {
        count_primes(200_000, 1000, &mut |_| {})
    })
    .within_bytes(8000)
    .and_then(|call| call.gives(17_984))
    .advise("Sieve a segment, count its primes, and let it go.")
}

#[test]
fn the_count_is_the_same_for_any_segment_length() -> Verdict {
    sieve::for_all_limits(|limit| {
        let expected = oracle::primes_up_to(limit).len();
        for_each(SEGMENT_LENS, |len| {
            call(format!("count_primes({limit}, {len})"), || {
                count_primes(limit, len, &mut |_| {})
            })
            .gives(expected)
        })
    })
    .advise("Look at the first and the last number of each segment.")
}

#[test]
fn the_same_numbers_are_crossed_off() -> Verdict {
    sieve::for_all_limits(|limit| {
        let expected = sieve::cross_offs(limit);
        for_each(SEGMENT_LENS, |len| {
            let reported = || sieve::reported_by(|report| count_primes(limit, len, report));
            call(
                format!("what count_primes({limit}, {len}) crosses off"),
                reported,
            )
            .gives(expected.clone())
        })
    })
    .advise(
        "In each segment, start a factor at its first multiple there, but not below its square.",
    )
}
