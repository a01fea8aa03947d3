mod exercise;

use course::speed::{bytes_held, limits, measured, prime_count};
use course::{Advise, Verdict, call, for_each};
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
