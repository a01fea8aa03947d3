mod exercise;
#[allow(dead_code)]
mod starter;

use course::speed::{Counter, Report, limits, longest_step_back};
use course::{Advise, Finding, Verdict, call, ensure, for_each, sieve};

course::exercise!();

const SEGMENT_LENS: [usize; 5] = [5000, 100, 10, 7, 1];

fn yours(segment_len: usize) -> Counter<impl Fn(usize, Report) -> usize> {
    Counter::in_segments(segment_len, move |limit, mut report: Report| {
        exercise::count_primes(limit, segment_len, &mut report)
    })
}

fn the_starter(segment_len: usize) -> Counter<impl Fn(usize, Report) -> usize> {
    Counter::in_segments(segment_len, move |limit, mut report: Report| {
        starter::count_primes(limit, segment_len, &mut report)
    })
}

#[test]
fn memory_follows_the_segment_and_not_the_limit() -> Verdict {
    yours(1000)
        .saves_bytes(200_000, 12_000, &the_starter(1000))
        .advise("Sieve a segment, count its primes, and let it go.")
}

#[test]
fn a_segment_is_as_long_as_it_is_asked_to_be() -> Verdict {
    for_each([10, 300, 5000], has_segments_of).advise(
        "Take the length of a segment from `segment_len`, and finish one segment \
         before the next.",
    )
}

/// Each factor starts again near the start of the segment, so the reports show its length.
fn has_segments_of(len: usize) -> Finding {
    let counter = yours(len);
    let step_back = longest_step_back(counter.cross_offs(12_000)?);
    let text = counter.text(12_000);
    ensure!(
        step_back < len,
        "{text} goes back by {step_back} numbers, so it holds flags for more than {len}"
    );
    ensure!(
        step_back >= len / 2,
        "{text} never goes back by more than {step_back} numbers, so its segments are \
         shorter than {len}"
    );
    Ok(())
}

#[test]
fn the_count_is_the_same_for_any_segment_length() -> Verdict {
    for_each(SEGMENT_LENS, |len| {
        yours(len).counts(limits(130, &[300, 961, 5001]))
    })
    .advise("Look at the first and the last number of each segment.")
}

#[test]
fn the_same_numbers_are_crossed_off() -> Verdict {
    for_each(limits(130, &[300, 961, 5001]), |limit| {
        let expected = sieve::cross_offs(limit);
        for_each(SEGMENT_LENS, |len| {
            let reported =
                || sieve::reported_by(|report| exercise::count_primes(limit, len, report));
            call(
                format!("what count_primes({limit}, {len}) crosses off"),
                reported,
            )
            .gives(expected.clone())
        })
    })
    .advise(
        "In each segment, start a factor at its first multiple there, but not below \
         its square.",
    )
}
