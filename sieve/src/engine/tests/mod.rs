//! No setting changes an answer: every CPU path, wheel and size of segment, strip
//! and block gives the oracle's primes.

mod by_hand;
mod kernels;
#[cfg(feature = "rayon")]
mod soak;

use fearless_simd::Level;
use proptest::prelude::*;

use super::count::by_planes;
use super::kernels::first_multiple::{self, Start};
use super::planes::Wheel;
use super::{Block, Shape, SievedPrimes, Tuning};
use crate::TupletKind;
use crate::arithmetic::modular::inverse;
use crate::support::progress::Progress;
use crate::support::span::Span;
use crate::support::threads::Threads;
use crate::tests::{cases, edges, oracle, windows};

/// Every instruction set that this CPU has.
pub(crate) fn levels() -> Vec<Level> {
    let sets = Tuning::for_this_cpu().by_instruction_set();
    let mut levels: Vec<Level> = sets.iter().map(|(_, tuning)| tuning.level).collect();
    levels.dedup_by_key(|level| std::mem::discriminant(level));
    levels
}

/// The first bit of each of `primes` in the plane of `residue`, from `turn` on.
fn first_bits<const N: usize>(
    level: Level,
    (modulus, residue): (u32, u32),
    turn: u64,
    primes: [u32; N],
) -> [u32; N] {
    let multipliers = primes.map(|prime| (modulus - inverse(prime, modulus).unwrap()) as u16);
    let (start, mut bits) = (
        Start {
            modulus,
            residue,
            turn,
        },
        [0; N],
    );
    first_multiple::find(level, start, &primes, &multipliers, &mut bits);
    bits
}

/// Sizes so small that short ranges reach every kernel and every edge.
fn tiny_tunings() -> impl Strategy<Value = Tuning> {
    let l1 = prop_oneof![4..600usize, 1600..4000usize];
    let sizes = (l1, 4..1500usize, 4..1500usize, 8..12_000usize);
    (proptest::sample::select(levels()), sizes).prop_map(
        |(level, (l1_bytes, l2_bytes, strip_bytes, block_bytes))| Tuning {
            level,
            l1_bytes,
            l2_bytes,
            strip_bytes,
            block_bytes,
            reserved_bytes: 0,
            shortcuts: false,
            vectors: l1_bytes % 4 != 0,
        },
    )
}

fn count(tuning: Tuning, span: Span, shape: Shape, threads: Threads) -> u64 {
    Progress::unwatched(|progress| super::count(tuning, span, shape, threads, progress))
}

fn count_by_planes(tuning: Tuning, wheel: usize, span: Span, shape: Shape) -> u64 {
    let wheel = &Wheel::all()[wheel];
    Progress::unwatched(|progress| by_planes(tuning, wheel, span, shape, Threads::One, progress))
}

fn list(tuning: Tuning, span: Option<Span>) -> SievedPrimes {
    SievedPrimes::new(tuning, span, Shape::PRIMES)
}

fn shape_of(size: usize) -> Shape {
    TupletKind::of_size(size).map_or(Shape::PRIMES, TupletKind::shape)
}

#[test]
fn every_setting_lists_what_trial_division_does() {
    let range = prop_oneof![windows(3_000_000, 20_000), windows(1 << 34, 2000)];
    proptest!(cases(96), |(tuning in tiny_tunings(), range in range)| {
        let (expected, span) = (oracle::primes(range.clone()), Span::of(range));
        prop_assert_eq!(&list(tuning, span).collect::<Vec<_>>(), &expected);
        prop_assert!(list(tuning, span).rev().eq(expected.into_iter().rev()));
    });
}

fn settings_count_a_million_numbers(times: u32) {
    let span = Span {
        start: 10u64.pow(9),
        stop: 10u64.pow(9) + 10u64.pow(6),
    };
    proptest!(cases(times), |(tuning in tiny_tunings(), wheel in 0..2usize)| {
        prop_assert_eq!(count(tuning, span, Shape::PRIMES, Threads::One), 48_155);
        prop_assert_eq!(count_by_planes(tuning, wheel, span, Shape::PRIMES), 48_155);
        prop_assert_eq!(list(tuning, Some(span)).count(), 48_155);
    });
}

#[test]
fn every_setting_counts_a_range_of_many_strips_and_blocks() {
    settings_count_a_million_numbers(4);
}

#[test]
#[ignore = "takes some seconds"]
fn every_setting_counts_a_range_of_many_strips_and_blocks_at_length() {
    settings_count_a_million_numbers(24);
}

fn wheels_agree_with_trial_division(times: u32) {
    const MOST: u64 = 300_000;
    let primes = oracle::primes(0..=MOST)
        .into_iter()
        .map(|prime| vec![prime]);
    let tuplets = (2..=6).map(|size| oracle::tuplets(size, 0..=MOST));
    let by_size: Vec<Vec<Vec<u64>>> = [primes.collect()].into_iter().chain(tuplets).collect();
    let ends = (prop_oneof![edges(2000), edges(MOST)], edges(MOST));
    proptest!(cases(times), |(tuning in tiny_tunings(), wheel in 0..4usize, size in 1..=6usize, (start, stop) in ends)| {
        let Some(span) = Span::of(start..=stop) else { return Ok(()) };
        let is_inside = |members: &&Vec<u64>| members.iter().all(|&prime| span.holds(prime));
        let expected = by_size[size - 1].iter().filter(is_inside).count() as u64;
        prop_assert_eq!(count_by_planes(tuning, wheel, span, shape_of(size)), expected);
        prop_assert_eq!(count(tuning, span, shape_of(size), Threads::One), expected);
    });
}

#[test]
fn every_wheel_counts_the_primes_and_tuplets_that_trial_division_does() {
    wheels_agree_with_trial_division(24);
}

#[test]
#[ignore = "takes some seconds"]
fn every_wheel_counts_the_primes_and_tuplets_that_trial_division_does_at_length() {
    wheels_agree_with_trial_division(160);
}

#[test]
fn a_count_by_planes_takes_a_tuplet_only_when_all_of_it_is_inside() {
    // The first of these quadruplets begins among the sieving primes, which reach 256.
    for (first, wheel) in [191, 821, 1481]
        .into_iter()
        .flat_map(|first| (0..4).map(move |wheel| (first, wheel)))
    {
        let count = |start, stop| {
            count_by_planes(
                Tuning::for_this_cpu(),
                wheel,
                Span { start, stop },
                shape_of(4),
            )
        };
        assert_eq!(
            [
                count(first, first + 8),
                count(first + 1, first + 8),
                count(first, first + 7)
            ],
            [1, 0, 0]
        );
    }
}

#[test]
fn every_cpu_path_has_the_known_count_with_every_kernel() {
    let span = Span::new(10u64.pow(13), 10u64.pow(13) + 10u64.pow(6));
    for (level, tuning) in Tuning::for_this_cpu().by_instruction_set() {
        let count = count(
            tuning.without_shortcuts(),
            span,
            Shape::PRIMES,
            Threads::One,
        );
        assert_eq!(count, 33_456, "{level}");
    }
}

/// Only a block of over 3 MiB has buckets, and only a wide range keeps its huge primes in planes.
#[test]
#[ignore = "takes some seconds"]
fn blocks_with_buckets_and_planes_with_huge_primes_have_the_known_count() {
    let span = Span::new(10u64.pow(16), 10u64.pow(16) + 10u64.pow(9));
    let tuning = Tuning::for_this_cpu();
    assert_eq!(list(tuning, Some(span)).count(), 27_153_205);
    for wheel in 0..2 {
        assert_eq!(
            count_by_planes(tuning, wheel, span, Shape::PRIMES),
            27_153_205
        );
    }
}

#[test]
#[ignore = "takes some seconds"]
fn every_cpu_path_has_the_known_counts_at_full_size() {
    for (level, tuning) in Tuning::for_this_cpu().by_instruction_set() {
        let count = |start, width| {
            count(
                tuning,
                Span {
                    start,
                    stop: start + width,
                },
                Shape::PRIMES,
                Threads::One,
            )
        };
        assert_eq!(count(0, 100_000_000), 5_761_455, "{level:?}");
        assert_eq!(count(10u64.pow(14), 10_000_000), 310_582, "{level:?}");
    }
}

#[test]
#[ignore = "takes some seconds"]
fn sieving_is_right_where_a_first_multiple_could_overflow() {
    let middles = [1 << 52, 1 << 63, 4_294_967_291u64.pow(2), u64::MAX - 5000];
    for (middle, level) in middles.into_iter().zip(levels().into_iter().cycle()) {
        let tuning = Tuning {
            level,
            ..Tuning::for_this_cpu().without_shortcuts()
        };
        let window = middle - 5000..=middle + 5000;
        let span = Span::of(window.clone()).unwrap();
        let block = Progress::unwatched(|progress| Block::sieve(tuning, span, progress));
        assert!(
            block.into_iter().flatten().eq(oracle::primes(window)),
            "{middle}"
        );
    }
}

#[test]
fn a_count_takes_in_a_last_turn_that_begins_a_new_step() {
    let (start, step) = (3007, 30 * 8 * super::kernels::presieve::STEP_BYTES as u64);
    let all = oracle::primes(start..=start + step + 60);
    for stop in start + step - 30..=start + step + 60 {
        assert_eq!(
            count_by_planes(
                Tuning::for_this_cpu(),
                0,
                Span { start, stop },
                Shape::PRIMES
            ),
            all.partition_point(|&prime| prime <= stop) as u64
        );
    }
}

#[test]
fn a_strip_that_ends_at_a_primes_square_crosses_it_off() {
    // 269² = 30 · 2411 + 31 is the last number of its turn.
    let span = Span {
        start: 269 * 269,
        stop: 269 * 269,
    };
    assert_eq!(
        count_by_planes(Tuning::for_this_cpu(), 0, span, Shape::PRIMES),
        0
    );
}
