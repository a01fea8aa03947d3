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
    let (mut primes, mut bytes) = (0, 0);
    let count = || {
        bytes = bytes_held(|| primes = count_primes(10_000_000));
        primes
    };
    pool.install(|| call("count_primes(10_000_000)", count))
        .within_bytes(300 * 1024)
        .and_then(|call| call.gives(664_579))
        .map(|()| measured("bytes to count to 10,000,000", bytes, STARTERS_BYTES))
        .advise("Sieve in segments, and keep only the primes up to the root of the limit.")
}

#[test]
fn the_count_is_right() -> Verdict {
    for_each(limits(50, &EDGES).chain([123_457, 777_781]), |limit| {
        let expected = prime_count(limit) as u64;
        call(format!("count_primes({limit})"), || {
            count_primes(limit as u64)
        })
        .gives(expected)
    })
    .advise(
        "The limit is included. Look at the smallest primes, at 1, and at the flags \
         beyond the limit.",
    )
}

/// Limits and their counts. A wheel of 210 puts 55 million numbers in a segment of 32 KiB,
/// and 220 million in one of 128 KiB. The first prime above 8,192 starts at 67 million.
const LARGE_COUNTS: [(u64, u64); 4] = [
    (10_000_000, 664_579),
    (25_000_000, 1_565_927),
    (70_000_000, 4_118_064),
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
