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
    each_alone(1, |_| test());
}

/// The same for each of several `parts` of a test, which is told its part.
fn each_alone(parts: usize, test: impl FnOnce(usize)) {
    const PART: &str = "SIEVE_TEST_PART";
    if let Ok(part) = env::var(PART) {
        return test(part.parse().unwrap());
    }
    let name = thread::current().name().unwrap().to_owned();
    for part in 0..parts {
        let output = Command::new(env::current_exe().unwrap())
            .args([&name, "--exact", "--include-ignored", "--nocapture"])
            .env(PART, part.to_string())
            // glibc gives each thread a heap of its own, as it does on a machine with many cores.
            .env("MALLOC_ARENA_MAX", "128")
            .output()
            .unwrap();
        let text = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
        println!("{text}");
        assert!(output.status.success() && text.contains("1 passed"));
    }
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

/// A figure from `/proc/self/status`, in bytes.
#[cfg(target_os = "linux")]
fn status(label: &str) -> usize {
    let status = std::fs::read_to_string("/proc/self/status").unwrap();
    let mut words = status.split_whitespace().skip_while(|&word| word != label);
    1024 * words.nth(1).unwrap().parse::<usize>().unwrap()
}

/// Runs each parallel form over `window`, and checks both the heap and the whole process.
#[cfg(feature = "rayon")]
fn pool_stays_within_the_budget(threads: usize, window: std::ops::Range<u64>, count: u64) {
    use kata_sieve::{Order, par_count_primes, par_map_primes, par_primes};
    use rayon::prelude::*;

    let window = || window.clone();
    let forms: [&(dyn Fn() -> u64 + Sync); 4] = [
        &|| par_map_primes(window(), Order::Rising, |batch| batch.len() as u64).sum(),
        &|| par_count_primes(window()),
        &|| par_primes(window()).map(|_| 1).sum(),
        &|| {
            let lengths = par_map_primes(window(), Order::Falling, |batch| batch.len() as u64);
            lengths.par_bridge().sum()
        },
    ];
    each_alone(forms.len(), |part| {
        let pool = rayon::ThreadPoolBuilder::new()
            .num_threads(threads)
            .build()
            .unwrap();
        let peak = peak_of(|| assert_eq!(pool.install(forms[part]), count));
        assert!((MIB..384 * MIB).contains(&peak), "{} MiB", peak / MIB);
        #[cfg(target_os = "linux")]
        {
            println!("the process has held {} MiB", status("VmHWM:") / MIB);
            assert!(status("VmHWM:") < 384 * MIB);
        }
    });
}

#[test]
#[cfg(feature = "rayon")]
#[ignore = "takes some seconds"]
fn a_process_with_64_threads_stays_within_the_budget() {
    let start = 10u64.pow(16);
    pool_stays_within_the_budget(64, start..start + 8 * 10u64.pow(9), 217_140_588);
}

#[test]
#[cfg(feature = "rayon")]
#[ignore = "takes some seconds"]
fn a_process_whose_16_threads_all_hold_a_block_stays_within_the_budget() {
    let start = 10u64.pow(15);
    pool_stays_within_the_budget(16, start..start + 6 * 10u64.pow(9), 173_719_374);
}

#[test]
#[cfg(target_os = "linux")]
fn under_a_memory_limit_the_formula_is_refused_or_makes_do_and_never_aborts() {
    use kata_sieve::{Watch, check_memory_for_nth, check_memory_to_count};
    use rustix::process::{Resource, Rlimit, setrlimit};
    use std::ops::ControlFlow;

    alone(|| {
        let (far, nth) = (5 * 10u64.pow(18), 10u64.pow(17));
        assert_eq!(
            (check_memory_to_count(..=far), check_memory_for_nth(nth)),
            (Ok(()), Ok(()))
        );

        let current = Some((status("VmData:") + 40 * MIB) as u64);
        setrlimit(
            Resource::Data,
            Rlimit {
                current,
                maximum: current,
            },
        )
        .unwrap();
        for range in [0..=far, far / 2..=far] {
            let refusal = check_memory_to_count(range).unwrap_err();
            assert!(
                refusal.limit() == far && refusal.bytes() > 40 << 20,
                "{refusal}"
            );
        }
        assert!(check_memory_for_nth(nth).is_err());
        // These need small tables, or none.
        assert_eq!(check_memory_to_count(..10u64.pow(15)), Ok(()));
        assert_eq!(check_memory_to_count(far..far + 1000), Ok(()));
        assert_eq!([0, 1, u64::MAX].map(check_memory_for_nth), [Ok(()); 3]);

        // The tables are the first hundredth of the work.
        let mut watch = Watch::new(|done| match done {
            ..0.0101 => ControlFlow::Continue(()),
            _ => ControlFlow::Break(()),
        });
        assert!(watch.count_primes(..=far).is_err());
    });
}
