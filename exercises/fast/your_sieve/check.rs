mod exercise;

use std::time::Duration;

use course::speed::{bytes_held, limits, measured, prime_count};
use course::{Advise, Finding, Verdict, call, call_within, for_each};
use cpu_time::ProcessTime;
use exercise::count_primes;
use rayon::ThreadPoolBuilder;

course::exercise!();

/// Squares of primes, turns of the usual wheels, and ends of the usual segments.
const EDGES: [usize; 9] = [
    121, 210, 961, 2310, 32_768, 65_536, 66_049, 524_288, 983_040,
];

/// Memory is counted for one thread, so any work for rayon has to stay on that thread.
/// The starter holds a byte for each number, and is too slow to measure each time.
#[test]
fn memory_does_not_follow_the_limit() -> Verdict {
    const STARTERS_BYTES: usize = 10_000_001;
    let pool = ThreadPoolBuilder::new().num_threads(1).build().unwrap();
    let mut bytes = 0;
    let count = || bytes = bytes_held(|| count_primes(10_000_000));
    pool.install(|| call("count_primes(10_000_000)", count))
        .within_bytes(300 * 1024)
        .map(|_| measured("bytes to count to 10,000,000", bytes, STARTERS_BYTES))
        .advise("Sieve in segments, and keep only the primes up to the root of the limit.")
}

#[test]
fn the_count_is_right() -> Verdict {
    for_each(limits(50, &EDGES).chain([123_457, 777_781]), counts_up_to).advise(
        "The limit is included. Look at the smallest primes, at 1, and at the flags \
         beyond the limit.",
    )
}

fn counts_up_to(limit: usize) -> Finding {
    let count = || count_primes(limit as u64);
    call(format!("count_primes({limit})"), count).gives(prime_count(limit) as u64)
}

/// The numbers that the usual segments span. Each also stands for the spans that divide it.
const SPANS: [usize; 8] = [
    10_000,
    30_030,
    30 << 10,
    1 << 16,
    100_000,
    210 << 9,
    30 << 13,
    1 << 18,
];

/// A flag that is lost at the edge of a segment changes the count only if it is a prime's.
/// So each limit is the first prime that ends such a segment, or the first that begins one.
#[test]
fn the_count_is_right_at_the_edge_of_a_segment() -> Verdict {
    let is_prime = |&number: &usize| prime_count(number) > prime_count(number - 1);
    let first_prime = |start, span| (start..1_000_000).step_by(span).find(is_prime);
    let edges = SPANS.map(|span| [first_prime(span - 1, span), first_prime(span + 1, span)]);
    for_each(edges.into_iter().flatten().flatten(), counts_up_to).advise(
        "This limit is prime. Look at a last segment that is exactly full, and at one that \
         holds a single flag.",
    )
}

/// Limits and their counts. A wheel of 210 puts 55 million numbers in a segment of 32 KiB,
/// and 220 million in one of 128 KiB. The first prime above 8,192 starts at 67 million.
/// The two in the middle are primes that begin a segment: 11 · 2²¹ + 1 and 570 · 2¹⁷ + 1.
const LARGE_COUNTS: [(u64, u64); 4] = [
    (10_000_000, 664_579),
    (23_068_673, 1_452_314),
    (74_711_041, 4_378_337),
    (230_000_000, 12_642_573),
];

/// A count is left out if the one before shows that it would take longer than this.
const LONGEST_COUNT: Duration = Duration::from_secs(5);

#[test]
fn the_count_is_right_over_many_segments() -> Verdict {
    counts_as_far_as_time_allows().advise(
        "Look at what one segment hands on to the next: each prime's place, the place in each \
         pattern, and the bytes that have spilled over the end.",
    )
}

/// Speed is not judged, so a slow sieve is spared the larger limits. It is the fast sieves
/// whose segments span many numbers, and they have time to spare: the solution needs about a
/// tenth of the limit to count to 70 million.
fn counts_as_far_as_time_allows() -> Finding {
    let mut seconds_per_number = 0.0;
    for (limit, expected) in LARGE_COUNTS {
        if seconds_per_number * limit as f64 > LONGEST_COUNT.as_secs_f64() {
            break;
        }
        let start = ProcessTime::now();
        // The estimate may be too low, and that must not fail a right answer.
        let seconds = 6 * LONGEST_COUNT.as_secs();
        call_within(seconds, format!("count_primes({limit})"), || {
            count_primes(limit)
        })
        .gives(expected)?;
        seconds_per_number = start.elapsed().as_secs_f64() / limit as f64;
    }
    Ok(())
}
