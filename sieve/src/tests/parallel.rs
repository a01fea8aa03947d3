//! The rayon forms give the serial results, in the serial order.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use proptest::prelude::*;
use rayon::prelude::*;

use super::{cases, windows};
use crate::*;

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
    proptest!(cases(48), |(range in range, threads in 1..6usize)| {
        on_threads(threads, || agree_with_serial(range));
    });
}

#[test]
fn a_range_of_many_blocks_keeps_its_order() {
    on_threads(3, || agree_with_serial(3..=9_000_000));
}

#[test]
fn a_split_that_falls_on_a_prime_counts_it_once() {
    assert_eq!(on_threads(2, || par_count_primes(..=202)), 46);
    // Wide enough to be halved, at the prime 4,000,037.
    assert_eq!(
        on_threads(2, || par_primes(..=8_000_074).count()),
        primes(..=8_000_074).count()
    );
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
    assert!((21..=32).contains(&mapped.into_inner()));
}

#[test]
fn only_a_wide_range_is_shared_out() {
    let pieces = |stop| on_threads(2, || par_primes(..stop).fold(|| (), |(), _| ()).count());
    assert_eq!(pieces(1_000_000), 1);
    assert!(pieces(20_000_000) > 1);
}
