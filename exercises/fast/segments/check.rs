mod exercise;
#[allow(dead_code)]
mod starter;

use std::hint::black_box;
use std::time::Duration;

use course::speed::{Counter, Report, limits, longest_step_back, prime_count};
use course::{Advise, Finding, Verdict, call, ensure, for_each, oracle, sieve};
use cpu_time::ProcessTime;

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
    // Segments as long as a race uses, and longer than a `u16` can index.
    .and_then(|()| yours(32_768).counts([65_535, 65_536, 100_000]))
    .and_then(|()| yours(70_000).counts([210_001]))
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

#[test]
fn multiples_are_found_by_stepping() -> Verdict {
    SOURCE
        .reports_without_dividing()
        .advise("Start at a factor's first multiple, and step from each multiple to the next.")
}

#[test]
fn work_does_not_grow_from_one_segment_to_the_next() -> Verdict {
    is_quicker_than_walking()
        .advise("Work out a factor's first multiple in the segment, or remember where it stopped.")
}

const WALK_LIMIT: usize = 200_000;
const WALK_SEGMENT_LEN: usize = 100;

/// No report shows the multiples that a factor only walks past, so this one test goes by time.
///
/// The yardstick is the quickest way to do that walk, on the same machine. The solution takes a
/// thirtieth of it. Both are measured in processor time, and the best of three tries counts,
/// so a busy machine changes nothing.
fn is_quicker_than_walking() -> Finding {
    // In an optimised build the yardstick may vanish, so a time as short as this always passes.
    const NEGLIGIBLE: Duration = Duration::from_millis(50);
    let text = format!("count_primes({WALK_LIMIT}, {WALK_SEGMENT_LEN})");
    let (mut answer, mut yardstick) = (Duration::MAX, Duration::MAX);
    for _ in 0..3 {
        let start = ProcessTime::now();
        let count = || exercise::count_primes(WALK_LIMIT, WALK_SEGMENT_LEN, &mut |_| {});
        call(&text, count).gives(prime_count(WALK_LIMIT))?;
        answer = answer.min(start.elapsed());
        if answer < NEGLIGIBLE {
            return Ok(());
        }
        yardstick = yardstick.min(time_of_walking());
    }
    ensure!(
        answer < yardstick / 2,
        "{text} is as slow as if each factor walked from its square to every segment"
    );
    Ok(())
}

/// The time for every factor to walk from its square to every segment, from a sample of them.
fn time_of_walking() -> Duration {
    const ONE_IN: u32 = 10;
    let factors = oracle::primes_up_to(WALK_LIMIT.isqrt());
    let start = ProcessTime::now();
    for segment in (0..WALK_LIMIT).step_by(WALK_SEGMENT_LEN * ONE_IN as usize) {
        for &factor in &factors {
            let mut multiple = factor * factor;
            while multiple < segment {
                multiple += factor;
            }
            black_box(multiple);
        }
    }
    start.elapsed() * ONE_IN
}
