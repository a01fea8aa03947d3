mod exercise;
#[allow(dead_code)]
mod starter;

use course::speed::{Counter, Report, limits, reaches};
use course::{Advise, Finding, Verdict, call, ensure, for_each};
use exercise::{cross_off_runs, run_offsets};

course::exercise!();

/// Segments of 64 bytes meet at the multiples of 15,360.
const EDGES: [usize; 4] = [961, 66_049, 307_200, 999_999];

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
fn the_offsets_are_sorted_by_bit_position() -> Verdict {
    let starts = [11, 13, 17, 23, 257, 2053]
        .into_iter()
        .flat_map(|prime| (0..8).map(move |bit| (prime, bit)));
    for_each(starts, |(prime, first_bit)| {
        let is_multiple = |bit: usize| bit % prime == first_bit;
        let byte_with = |position| (0..prime).find(|byte| is_multiple(8 * byte + position));
        let expected = std::array::from_fn(|position| byte_with(position).unwrap());
        call(format!("run_offsets({prime}, {first_bit})"), || {
            run_offsets(prime, first_bit)
        })
        .gives(expected)
    })
    .advise("A multiple at `bit` belongs in `offsets[bit % 8]`, and its byte is `bit / 8`.")
}

/// No prime has the second table, so only the offsets can tell where the masks go.
#[test]
fn every_whole_run_gets_the_same_eight_masks() -> Verdict {
    let tables = [[10, 3, 7, 0, 4, 8, 1, 5], [2, 2, 9, 0, 10, 6, 6, 1]];
    let cases = (0..=45).flat_map(|len| tables.map(|offsets| (len, offsets)));
    for_each(cases, |(len, offsets)| {
        let mut expected = vec![0xFE; len];
        for (position, offset) in offsets.into_iter().enumerate() {
            (0..len / 11).for_each(|run| expected[11 * run + offset] &= !(1 << position));
        }
        let runs_and_bytes = || {
            let mut bytes = vec![0xFE; len];
            (cross_off_runs(&mut bytes, 11, offsets), bytes)
        };
        let text = format!("cross_off_runs(&mut [254; {len}], 11, {offsets:?}), and the bytes");
        call(text, runs_and_bytes).gives((len / 11, expected))
    })
    .advise("In each whole run, AND the byte at `offsets[j]` with `!(1 << j)`.")
}

#[test]
fn only_the_leftovers_are_crossed_off_one_by_one() -> Verdict {
    uses_runs()
        .advise("In `count_plane`, cross off the whole runs first, and move `bit` on past them.")
}

/// At this limit a plane just fills a segment, and 245 primes have no pattern. Each has
/// fewer than eight multiples left over in each of the eight planes.
fn uses_runs() -> Finding {
    const LIMIT: usize = 30 * 8 * 16_384 - 1;
    const LEFTOVERS: usize = 245 * 8 * 8;
    for helper in ["run_offsets", "cross_off_runs"] {
        ensure!(
            reaches(SOURCE, "count_primes", helper),
            "`count_primes` makes no use of `{helper}`"
        );
    }
    let counter = yours(16_384);
    let singles = counter.cross_offs(LIMIT)?.len();
    ensure!(
        singles <= 2 * LEFTOVERS,
        "{} makes {singles} cross-offs one by one, where {LEFTOVERS} are enough",
        counter.text(LIMIT)
    );
    counter.show_cross_offs(LIMIT, &the_starter(16_384))
}

#[test]
fn the_count_is_the_same_for_any_segment_length() -> Verdict {
    for_each([64, 576, 4096], |bytes| {
        yours(bytes).counts(limits(60, &EDGES))
    })
    .advise(
        "A prime's next multiple may be beyond the segment. After the runs, the old \
         loop goes on from where they ended.",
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
