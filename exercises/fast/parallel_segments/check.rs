mod exercise;

use std::ops::RangeInclusive;
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering};

use course::{Advise, Verdict, call, for_each, oracle, require};
use exercise::par_count_primes;
use rayon::{ThreadPoolBuilder, Yield};

course::exercise!();

fn primes_in(segment: RangeInclusive<usize>) -> usize {
    segment.filter(|&number| oracle::is_prime(number)).count()
}

/// A pool of one thread makes this certain: if the thread finds other work when
/// a segment yields, then a second thread could have taken that work.
#[test]
fn other_segments_are_on_offer_while_one_is_sieved() -> Verdict {
    let pool = ThreadPoolBuilder::new().num_threads(1).build().unwrap();
    let was_on_offer = AtomicBool::new(false);
    let sieve = |segment| {
        was_on_offer.fetch_or(
            rayon::yield_now() == Some(Yield::Executed),
            Ordering::Relaxed,
        );
        primes_in(segment)
    };
    pool.install(|| {
        call("par_count_primes(99, 10)", || {
            par_count_primes(99, 10, sieve)
        })
    })
    .gives(25)
    .and_then(|()| {
        require(
            was_on_offer.into_inner(),
            "the segments are sieved one after another",
        )
    })
    .advise("Hand the segments to rayon, with `into_par_iter`.")
}

#[test]
fn each_number_is_in_exactly_one_segment() -> Verdict {
    let settings = (0..=202).flat_map(|limit| [1, 2, 10, 101].map(|len| (limit, len)));
    for_each(settings, |(limit, len)| {
        let segments = Mutex::new(Vec::new());
        let sieve = |segment: RangeInclusive<usize>| {
            segments.lock().unwrap().push(segment.clone());
            primes_in(segment)
        };
        let text = format!("par_count_primes({limit}, {len})");
        call(&text, || par_count_primes(limit, len, sieve)).gives(primes_in(0..=limit))?;

        let mut segments = segments.into_inner().unwrap();
        segments.sort_by_key(|segment| *segment.start());
        let numbers = Vec::from_iter(0..=limit);
        let expected = numbers
            .chunks(len)
            .map(|chunk| chunk[0]..=chunk[chunk.len() - 1]);
        call(format!("the segments of {text}"), || segments).gives(expected.collect())
    })
    .advise("Both ends of a segment are inclusive, and the last one stops at the limit.")
}
