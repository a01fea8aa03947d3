//! The bounds on memory that the manual states.

use std::process::Command;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::{alloc, env, thread};

use kata_sieve::variants::VARIANTS;

#[global_allocator]
static HEAP: cap::Cap<alloc::System> = cap::Cap::new(alloc::System, usize::MAX);

const MIB: usize = 1 << 20;

/// Runs the calling test again in a process of its own, where no other test takes memory, and runs
/// `test` only there.
fn alone(test: impl FnOnce()) {
    const IS_ALONE: &str = "SIEVE_TEST_IS_ALONE";
    if env::var_os(IS_ALONE).is_some() {
        return test();
    }
    let name = thread::current().name().unwrap().to_owned();
    let output = Command::new(env::current_exe().unwrap())
        .args([&name, "--exact", "--include-ignored", "--nocapture"])
        .env(IS_ALONE, "1")
        // glibc gives each thread a heap of its own, as it does on a machine with many cores.
        .env("MALLOC_ARENA_MAX", "128")
        .output()
        .unwrap();
    let text = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    println!("{text}");
    assert!(output.status.success() && text.contains("1 passed"));
}

/// The most memory that `work` is seen to hold. Blocks live for milliseconds at the
/// least, so a thread that keeps looking sees them.
fn peak_of(work: impl FnOnce()) -> usize {
    let (before, peak, is_done) = (
        HEAP.allocated(),
        AtomicUsize::new(0),
        AtomicBool::new(false),
    );
    thread::scope(|scope| {
        scope.spawn(|| {
            while !is_done.load(Relaxed) {
                peak.fetch_max(HEAP.allocated(), Relaxed);
                thread::sleep(std::time::Duration::from_micros(100));
            }
        });
        let outcome = std::panic::catch_unwind(std::panic::AssertUnwindSafe(work));
        is_done.store(true, Relaxed);
        outcome.unwrap();
    });
    peak.into_inner().saturating_sub(before)
}

#[test]
fn a_segmented_variant_holds_neither_its_range_nor_the_numbers_below_it() {
    alone(|| {
        // At a bit for each odd number, this window alone would take 6 MiB.
        let window = 10u64.pow(10)..10u64.pow(10) + 10u64.pow(8);
        let segmented = VARIANTS
            .iter()
            .skip_while(|variant| variant.name != "segmented");
        for variant in segmented.filter(|variant| variant.name != "parallel") {
            let peak = peak_of(|| assert_eq!(variant.count(window.clone()), Ok(4_341_930)));
            assert!(
                (1..2 * MIB).contains(&peak),
                "{variant:?} held {peak} bytes"
            );
        }
    });
}

#[test]
fn an_iterator_holds_a_few_mib_however_far_it_is_read() {
    alone(|| {
        let peak = peak_of(|| {
            assert_eq!(
                kata_sieve::primes(..300_000_000).fold(0, |n, _| n + 1),
                16_252_325
            );
        });
        assert!((1..8 * MIB).contains(&peak), "{peak} bytes");
    });
}

#[test]
#[cfg(feature = "rayon")]
#[ignore = "takes some seconds"]
fn a_large_pool_stays_within_the_budget() {
    alone(|| {
        use kata_sieve::{Order, par_count_primes, par_map_primes, par_primes};
        use rayon::prelude::*;

        let window = || 10u64.pow(16)..10u64.pow(16) + 8 * 10u64.pow(9);
        let forms: [&(dyn Fn() -> u64 + Sync); 3] = [
            &|| par_count_primes(window()),
            &|| par_primes(window()).map(|_| 1).sum(),
            &|| par_map_primes(window(), Order::Rising, |batch| batch.len() as u64).sum(),
        ];
        let pool = rayon::ThreadPoolBuilder::new()
            .num_threads(64)
            .build()
            .unwrap();
        for form in forms {
            let peak = peak_of(|| assert_eq!(pool.install(form), 217_140_588));
            assert!((MIB..384 * MIB).contains(&peak), "{} MiB", peak / MIB);
        }
    });
}
