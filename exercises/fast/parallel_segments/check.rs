mod exercise;

use std::ops::RangeInclusive;
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::thread;
use std::time::Duration;

use course::speed::measured;
use course::{Advise, Verdict, call, for_each, oracle, require};
use exercise::par_count_primes;
use rayon::ThreadPoolBuilder;

course::exercise!();

fn primes_in(segment: RangeInclusive<usize>) -> usize {
    segment.filter(|&number| oracle::is_prime(number)).count()
}

/// Notes how many segments are being sieved at once.
#[derive(Default)]
struct Overlap {
    started: AtomicUsize,
    running: AtomicUsize,
    most: AtomicUsize,
}

impl Overlap {
    /// A few segments wait for company, so two overlap wherever they can, even on one
    /// core. Only an answer that never overlaps waits all of them out.
    fn sieve(&self, segment: RangeInclusive<usize>) -> usize {
        let turn = self.started.fetch_add(1, SeqCst);
        self.most
            .fetch_max(self.running.fetch_add(1, SeqCst) + 1, SeqCst);
        let naps = if turn == 0 || turn.is_power_of_two() {
            20
        } else {
            0
        };
        for _ in (0..naps).take_while(|_| self.most.load(SeqCst) < 2) {
            thread::sleep(Duration::from_millis(10));
        }
        self.running.fetch_sub(1, SeqCst);
        primes_in(segment)
    }
}

#[test]
fn two_segments_are_sieved_at_once() -> Verdict {
    let pool = ThreadPoolBuilder::new().num_threads(2).build().unwrap();
    let overlap = Overlap::default();
    let count = || par_count_primes(1999, 10, |segment| overlap.sieve(segment));
    pool.install(|| call("par_count_primes(1999, 10)", count))
        .gives(303)
        .and_then(|()| {
            require(
                overlap.most.load(SeqCst) > 1,
                "no two of the 200 segments are ever sieved at the same time",
            )
        })
        .map(|()| measured("segments at once", overlap.most.load(SeqCst), 1))
        .advise(
            "Hand the segments to rayon, with `into_par_iter`, and hold no lock while \
             `sieve` runs.",
        )
}

#[test]
fn each_number_is_in_exactly_one_segment() -> Verdict {
    let limits = (0..=31).chain([100, 101, 102, 201, 202]);
    let settings = limits
        .flat_map(|limit| [1, 2, 10, 101].map(|len| (limit, len)))
        .chain([(70_000, 1000)]);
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
        let numbers: Vec<usize> = (0..=limit).collect();
        let expected = numbers
            .chunks(len)
            .map(|chunk| chunk[0]..=chunk[chunk.len() - 1]);
        call(format!("the segments of {text}"), || segments).gives(expected.collect())
    })
    .advise("Both ends of a segment are inclusive, and the last one stops at the limit.")
}
