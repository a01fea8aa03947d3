//! The rayon forms give the serial results, in the serial order.

use std::ops::ControlFlow;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, mpsc};
use std::thread;
use std::time::Duration;

use proptest::prelude::*;
use rayon::prelude::*;

use kata_sieve::*;

use crate::common::{cases, windows};

const POOLS: [usize; 4] = [1, 3, 16, 64];

/// Runs `work`, and fails instead of waiting for ever. The wait is no limit on speed.
fn ends<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> T {
    let (sender, receiver) = mpsc::channel();
    thread::spawn(move || sender.send(work()).ok());
    receiver
        .recv_timeout(Duration::from_secs(300))
        .expect("the work hangs, or panics")
}

fn on_threads<T: Send>(threads: usize, work: impl FnOnce() -> T + Send) -> T {
    rayon::ThreadPoolBuilder::new()
        .num_threads(threads)
        .build()
        .unwrap()
        .install(work)
}

fn agree_with_serial(range: std::ops::RangeInclusive<u64>) {
    let range = || range.clone();
    let serial = Vec::from_iter(primes(range()));
    assert_eq!(par_count_primes(range()), serial.len() as u64);
    assert_eq!(par_primes(range()).collect::<Vec<_>>(), serial);
    let in_order = |order| par_map_primes(range(), order, <[u64]>::to_vec).flatten();
    assert!(in_order(Order::Rising).eq(serial.iter().copied()));
    assert!(in_order(Order::Falling).eq(serial.into_iter().rev()));

    let twins = tuplets(TupletKind::Twin, range());
    assert_eq!(
        par_count_tuplets(TupletKind::Twin, range()),
        twins.clone().count() as u64
    );
    let falling = par_map_tuplets(
        TupletKind::Twin,
        range(),
        Order::Falling,
        <[Tuplet]>::to_vec,
    );
    assert!(falling.flatten().eq(twins.rev()));
}

#[test]
fn the_number_of_threads_changes_no_answer() {
    let range = prop_oneof![windows(300, 300), windows(u64::MAX, 2000)];
    proptest!(cases(48), |(range in range, threads in proptest::sample::select(&POOLS[..]))| {
        on_threads(threads, || agree_with_serial(range));
    });
}

fn pools_keep_the_order(stop: u64) {
    for threads in POOLS {
        on_threads(threads, || agree_with_serial(3..=stop));
    }
}

#[test]
fn a_range_of_many_blocks_keeps_its_order() {
    pools_keep_the_order(2_000_000);
}

#[test]
#[ignore = "takes some seconds"]
fn a_range_of_many_blocks_keeps_its_order_at_length() {
    pools_keep_the_order(20_000_000);
}

#[test]
fn a_prime_at_a_split_is_read_once() {
    // One of these ranges is split at each number around the prime 10,000,019.
    for stop in 20_000_034..=20_000_041 {
        let sum = on_threads(2, || par_primes(..=stop).sum::<u64>());
        assert_eq!(sum, primes(..=stop).sum());
    }
}

#[test]
fn the_remaining_forms_have_their_values() {
    assert_eq!(par_nth_prime(1_000_000), Some(15_485_863));
    assert_eq!(10.par_primes_up_to().sum::<u64>(), 17);
    assert_eq!(par_primes(..).find_first(|&prime| prime > 100), Some(101));
}

#[test]
fn the_threads_stay_only_a_few_batches_ahead_of_the_reader() {
    let mapped = AtomicUsize::new(0);
    let count_calls = |_: &[u64]| mapped.fetch_add(1, Relaxed);
    on_threads(2, || par_map_primes(.., Order::Rising, count_calls).nth(20));
    assert!(
        mapped.into_inner() < 100,
        "an endless range is mapped only as it is read"
    );
}

#[test]
fn a_wide_range_is_shared_out() {
    let pieces = on_threads(2, || {
        par_primes(..100_000_000).fold(|| (), |(), _| ()).count()
    });
    assert!(pieces > 1);
}

fn read_under_a_lock(times: u32) {
    let lengths = || par_map_primes(..30_000_000, Order::Rising, <[u64]>::len);
    for threads in POOLS {
        ends(move || {
            on_threads(threads, || {
                for _ in 0..times {
                    assert_eq!(lengths().par_bridge().sum::<usize>(), 1_857_859);
                }
                let twins = par_map_tuplets(
                    TupletKind::Twin,
                    ..10_000_000,
                    Order::Falling,
                    <[Tuplet]>::len,
                );
                assert_eq!(twins.par_bridge().sum::<usize>(), 58_980);
                let shared = Mutex::new(lengths());
                let read_one = |_| shared.lock().unwrap().next().unwrap_or(0);
                assert_eq!(
                    (0..10_000).into_par_iter().map(read_one).sum::<usize>(),
                    1_857_859
                );
            });
        });
    }
}

#[test]
fn batches_can_be_read_under_a_lock() {
    read_under_a_lock(1);
}

#[test]
#[ignore = "takes some seconds"]
fn batches_can_be_read_under_a_lock_at_length() {
    read_under_a_lock(5);
}

#[test]
fn batches_are_mapped_on_the_pool_in_which_they_are_read() {
    let pool_size = |_: &[u64]| rayon::current_num_threads();
    let made_in_a_pool_of_3 =
        on_threads(3, || par_map_primes(..1_000_000, Order::Rising, pool_size));
    let sizes: Vec<usize> = on_threads(5, || made_in_a_pool_of_3.collect());
    assert!(
        !sizes.is_empty() && sizes.iter().all(|&size| size == 5),
        "{sizes:?}"
    );
}

#[test]
fn a_panic_in_a_hook_or_a_map_ends_the_work_on_every_thread() {
    for threads in POOLS {
        let panics = move |work: fn()| {
            ends(move || on_threads(threads, || catch_unwind(AssertUnwindSafe(work)).is_err()))
        };
        fn hook(_done: f64) -> ControlFlow<()> {
            panic!("on purpose")
        }
        // Each of these would take hours.
        assert!(panics(
            || _ = Watch::new(hook).par_count_tuplets(TupletKind::Twin, ..10u64.pow(14))
        ));
        assert!(panics(
            || _ = Watch::new(hook).par_count_tuplets(TupletKind::Twin, ..)
        ));
        assert!(panics(|| par_map_primes(.., Order::Rising, |_| panic!(
            "on purpose"
        ))
        .for_each(|()| ())));
    }
}
