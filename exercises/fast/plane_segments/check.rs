mod exercise;
#[allow(dead_code)]
mod starter;

use course::speed::{Counter, Report, limits, longest_step_back, measured};
use course::{Advise, Finding, Verdict, call, ensure, for_each};

course::exercise!();

/// Segments of 64 bytes meet at the multiples of 15,360. At the last limit, the largest primes
/// step over whole segments.
const EDGES: [usize; 6] = [961, 15_360, 15_390, 46_080, 66_049, 400_000];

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
fn a_segment_is_as_long_as_it_is_asked_to_be() -> Verdict {
    for_each([64, 320], has_segments_of).advise(
        "Let every prime cross off in one segment of `segment_bytes` bytes, before \
         any goes on to the next.",
    )
}

/// Each prime starts again near the start of the segment, so the reports show its length.
fn has_segments_of(bytes: usize) -> Finding {
    let counter = yours(bytes);
    let numbers = counter.cross_offs(200_000)?;
    let in_plane_of_one = numbers.into_iter().filter(|number| number % 30 == 1);
    let step_back = longest_step_back(in_plane_of_one) / (30 * 8);
    let text = counter.text(200_000);
    ensure!(
        step_back < bytes,
        "{text} goes back by {step_back} bytes of a plane, so its segments are longer \
         than {bytes}"
    );
    ensure!(
        step_back >= bytes / 2,
        "{text} never goes back by more than {step_back} bytes of a plane, so its \
         segments are shorter than {bytes}"
    );
    Ok(())
}

#[test]
fn one_segment_is_held_at_a_time() -> Verdict {
    holds_one_segment()
        .advise("Make one buffer of `segment_bytes` bytes, and use it for every segment.")
}

/// The list of primes may take any room, so this compares two lengths of segment. At
/// this limit the longer one is a whole plane.
fn holds_one_segment() -> Finding {
    const LIMIT: usize = 3_840_000;
    let short = yours(256).bytes(LIMIT, usize::MAX)?;
    let long = yours(16_000).bytes(LIMIT, usize::MAX)?;
    ensure!(
        short + 4000 < long,
        "a count to {LIMIT} holds {short} bytes with segments of 256 bytes, and \
         {long} with segments of 16000"
    );
    measured(
        "bytes to count to 3,840,000",
        short,
        the_starter(256).bytes(LIMIT, usize::MAX)?,
    );
    Ok(())
}

#[test]
fn every_composite_on_the_wheel_is_crossed_off() -> Verdict {
    for_each(limits(130, &[961, 4096, 31_000]), |limit| {
        yours(64).crosses_off_by(7, &[2, 3, 5], limit)
    })
    .advise("Report the number, which depends on the segment's start as well as on the bit.")
}

#[test]
fn the_count_is_the_same_for_any_segment_length() -> Verdict {
    for_each([64, 192, 4096], |bytes| {
        yours(bytes).counts(limits(130, &EDGES))
    })
    .advise("Fill the segment with ones each time, and count only a last segment's own bits.")
}

#[test]
fn multiples_are_found_by_stepping() -> Verdict {
    SOURCE
        .reports_without_dividing()
        .advise("Start at a factor's first multiple, and step from each multiple to the next.")
}

/// With the 32 KiB that a race uses, the second segment begins at 7,864,320.
#[test]
fn the_count_is_right_beyond_a_long_segment() -> Verdict {
    let count = || exercise::count_primes(8_000_000, 32_768, &mut |_| {});
    call("count_primes(8000000, 32768)", count)
        .gives(539_777)
        .advise("Look at what one segment hands on to the next, and at the size of its type.")
}
