//! Each part of the formula against its definition, and the whole against the sieve.

#[cfg(all(feature = "rayon", target_os = "linux"))]
mod soak;

use std::ops::{ControlFlow, RangeInclusive};

use kata_boundaries::integers;
use proptest::prelude::*;

use super::hard::Tally;
use super::phi_sieve::{LINE, SEGMENT_LINES, numbers_of};
use super::*;
use crate::engine::{self, Shape, tests::levels};
use crate::support::span::Span;
use crate::tests::{cases, oracle};

fn count(x: u64, y: u64) -> u64 {
    let tuning = Tuning::for_this_cpu();
    Progress::unwatched(|progress| count_with(tuning, x, y, Threads::One, progress))
}

fn sieved(span: Span) -> u64 {
    let tuning = Tuning::for_this_cpu();
    Progress::unwatched(|progress| {
        engine::count(tuning, span, Shape::PRIMES, Threads::One, progress)
    })
}

fn tree(x: u64, y: u64) -> Tree {
    Progress::unwatched(|progress| Tree::new(Tuning::for_this_cpu(), x, y, progress))
}

/// The whole numbers from just above ∛x to √x, and no smaller than 7.
fn choices_of_y(x: u64) -> RangeInclusive<u64> {
    (7..).find(|&y| u128::from(y).pow(3) > x.into()).unwrap()..=x.isqrt()
}

/// The sums of the ordinary, easy and hard leaves, and the count of pairs.
fn parts(x: u64, y: u64) -> [i128; 4] {
    let tree = tree(x, y);
    let [easy, hard, pairs] = [easy::sum, hard::sum, pairs::count]
        .map(|part| Progress::unwatched(|progress| part(&tree, Threads::One, progress)));
    [ordinary::sum(&tree), easy, hard, pairs]
}

/// By trial division. The number 1 has none, so it passes every bound.
fn least_factor(n: u64) -> u64 {
    let factor = (2..=n.isqrt()).find(|&factor| n.is_multiple_of(factor));
    factor.unwrap_or(if n == 1 { u64::MAX } else { n })
}

fn moebius(m: u64) -> i64 {
    match least_factor(m) {
        u64::MAX => 1,
        factor if m.is_multiple_of(factor * factor) => 0,
        factor => -moebius(m / factor),
    }
}

/// The same as [`parts`], one leaf at a time.
fn parts_by_definition(x: u64, y: u64) -> [i128; 4] {
    let least_factors: Vec<u64> = (1..=x / y).map(least_factor).collect();
    let phi = |n: u64, p| {
        least_factors[..n as usize]
            .iter()
            .filter(|&&f| f >= p)
            .count() as i128
    };
    let values_of_p = oracle::primes(7..=y);
    let [mut ordinary, mut easy, mut hard, mut pairs] = [0; 4];
    for m in (1..=y).filter(|&m| least_factor(m) > 5) {
        let (n, sign) = (x / m, i128::from(moebius(m)));
        let not_coprime = n / 2 + n / 3 + n / 5 + n / 30 - n / 6 - n / 10 - n / 15;
        ordinary += sign * i128::from(n - not_coprime);
        for &p in &values_of_p {
            if p < least_factor(m) && p * m > y {
                let is_easy = p * p > y && n / p < p * p;
                *if is_easy { &mut easy } else { &mut hard } -= sign * phi(n / p, p);
            }
        }
    }
    let above_y = oracle::primes(y + 1..=x / y);
    for &p in &above_y {
        let values_of_q = above_y.iter().take_while(|&&q| p * q <= x);
        pairs += values_of_q.filter(|&&q| q >= p).count() as i128;
    }
    [ordinary, easy, hard, pairs]
}

#[test]
fn the_manuals_example_has_its_four_sums() {
    assert_eq!(parts(4000, 17), [671, 35, 14, 176]);
    assert_eq!(count(4000, 17), 550);
}

#[test]
fn each_part_is_the_sum_that_defines_it() {
    let x_and_y = integers(49..=1_500_000).prop_flat_map(|x| (Just(x), integers(choices_of_y(x))));
    proptest!(cases(48), |((x, y) in x_and_y)| {
        prop_assert_eq!(parts(x, y), parts_by_definition(x, y));
    });
}

#[test]
fn every_small_x_has_its_count_for_every_y() {
    let primes = oracle::primes(0..=700);
    for x in 49..=700 {
        let expected = primes.partition_point(|&prime| prime <= x) as u64;
        for y in choices_of_y(x) {
            assert_eq!(count(x, y), expected, "x = {x}, y = {y}");
        }
    }
}

fn counts_agree_where_leaves_change(times: u32) {
    // A leaf (p, q) stops being trivial at p²q and easy at p³q. A pair begins at pq.
    let primes = oracle::primes(7..=200);
    let prime = || proptest::sample::select(primes.clone());
    let edge = (prime(), prime(), 0..=3u32, any::<bool>())
        .prop_map(|(p, q, power, same)| p.pow(power) * if same { p } else { q })
        .prop_map(|edge| edge.clamp(64, 50_000_000));
    let x_and_y = edge.prop_flat_map(|x| {
        let choices = *choices_of_y(x).start()..=*choices_of_y(x - 1).end();
        (Just(x), integers(choices))
    });
    proptest!(cases(times), |((x, y) in x_and_y)| {
        let expected = sieved(Span { start: 0, stop: x });
        prop_assert_eq!(count(x, y), expected);
        prop_assert_eq!(count(x - 1, y), expected - u64::from(oracle::is_prime(x)));
    });
}

#[test]
fn the_count_is_the_sieves_wherever_a_leaf_changes_its_kind() {
    counts_agree_where_leaves_change(24);
}

#[test]
#[ignore = "takes some seconds"]
fn the_count_is_the_sieves_wherever_a_leaf_changes_its_kind_at_length() {
    counts_agree_where_leaves_change(128);
}

#[test]
fn the_count_is_the_same_wherever_a_sieve_ends_on_an_edge() {
    // The sieves end at x / (y + 1), here at the end of a word, line or segment.
    let segment = SEGMENT_LINES as u64 * LINE;
    for (edge, y) in [(240, 20), (LINE, 60), (segment, 1100), (2 * segment, 1500)] {
        for x in (edge - 1..=edge + 8).map(|end| end * (y + 1)) {
            assert_eq!(count(x, y), count(x, 2 * y), "x = {x}, y = {y}");
        }
    }
}

#[test]
fn two_counts_differ_by_what_the_sieve_finds_between_them() {
    let pi = |x| Progress::unwatched(|progress| count_up_to(x, Threads::One, progress));
    proptest!(cases(24), |(bits in 18..38u32, fraction in 1.0..2.0, width in 1..100_000u64)| {
        let low = ((1u64 << bits) as f64 * fraction) as u64;
        let between = Span { start: low + 1, stop: low + width };
        prop_assert_eq!(pi(between.stop) - pi(low), sieved(between));
    });
}

#[test]
fn every_cpu_path_has_the_known_count() {
    for level in levels() {
        let mut tuning = Tuning::for_this_cpu();
        tuning.level = level;
        // The smallest y makes the longest sieves, and a large one the most composites.
        for y in [4642, 60_000] {
            let count =
                |progress: Progress| count_with(tuning, 10u64.pow(11), y, Threads::One, progress);
            assert_eq!(
                Progress::unwatched(count),
                4_118_054_813,
                "{level:?}, y = {y}"
            );
        }
    }
}

#[test]
#[cfg(feature = "rayon")]
fn every_size_of_pool_has_the_known_count() {
    for threads in [1, 2, 3, 64] {
        let pool = rayon::ThreadPoolBuilder::new()
            .num_threads(threads)
            .build()
            .unwrap();
        for (x, expected) in [(1_000_000, 78_498), (10u64.pow(12), 37_607_912_018)] {
            let count = || Progress::unwatched(|progress| count_up_to(x, Threads::ALL, progress));
            assert_eq!(pool.install(count), expected, "{threads} threads");
        }
    }
}

#[test]
fn the_chosen_y_is_allowed_for_any_x() {
    let powers_of_two = (0..64).map(|shift| u64::MAX >> shift);
    for x in powers_of_two.filter(|&x| x > SMALLEST).chain([SMALLEST]) {
        let (x, y) = (u128::from(x), u128::from(choose_y(x)));
        assert!(y >= 7 && y.pow(2) <= x && x < y.pow(3), "x = {x}, y = {y}");
    }
}

#[test]
fn quotients_are_exact_where_floats_are_about_to_fail() {
    let dividends = integers(1 << 40..=u64::MAX).near([1 << 52, 1 << 53, 1 << 54]);
    proptest!(cases(256), |(near in dividends, divisor in integers(2..=u32::MAX))| {
        // One below a multiple, the quotient is as near to rounding up as it gets.
        let multiple = near - near % u64::from(divisor);
        for dividend in [multiple - 1, multiple] {
            let origin = dividend / u64::from(divisor) - 5;
            for level in levels() {
                let (divisors, mut room) = ([divisor; 19], [0; quotients::BATCH]);
                let offsets = fearless_simd::dispatch!(level, _ => {
                    quotients::offsets(dividend, &divisors, origin, &mut room).to_vec()
                });
                prop_assert_eq!(offsets, [5; 19]);
            }
        }
    });
}

#[test]
fn hard_leaves_match_their_definition_at_the_top_of_u64() {
    let (x, y) = (u64::MAX, *choices_of_y(u64::MAX).start());
    let tree = tree(x, y);
    // Each line holds a leaf: with a composite m, with a prime m, and the last of all.
    for n in [x / (7 * 1009 * 2003), x / (65_003 * 65_011), x / (y + 1)] {
        let line = (n - 7) / LINE;
        let job = Span {
            start: line,
            stop: line,
        };
        let Span { start, stop } = numbers_of(job);
        let tallies = Progress::unwatched(|progress| hard::run(&tree, job, progress));

        let mut survivors: Vec<u64> = (start..=stop).collect();
        survivors.retain(|n| n % 2 != 0 && n % 3 != 0 && n % 5 != 0);
        let primes = oracle::primes(7..=(x / start).isqrt().min(65_535));
        assert_eq!(tallies.len(), primes.len());
        for (p, tally) in primes.into_iter().zip(tallies) {
            let mut expected = Tally {
                survivors: survivors.len() as u64,
                ..Tally::default()
            };
            for m in x / p / (stop + 1) + 1..=y.min(x / p / start) {
                let n = x / p / m;
                if p * m > y && (p * p <= y || n >= p * p) && least_factor(m) > p {
                    let phi = survivors.partition_point(|&survivor| survivor <= n);
                    expected.sum -= i128::from(moebius(m)) * phi as i128;
                    expected.signs -= moebius(m);
                }
            }
            assert_eq!(tally, expected, "p = {p}, from {start}");
            survivors.retain(|n| n % p != 0);
        }
    }
}

#[test]
fn the_work_can_be_cancelled_in_every_part() {
    for tenths in 0..10 {
        let mut stops = 0;
        let mut hook = |done: f64| {
            if done * 10.0 < f64::from(tenths) {
                return ControlFlow::Continue(());
            }
            stops += 1;
            ControlFlow::Break(())
        };
        let work = |progress: Progress| count_up_to(10u64.pow(11), Threads::One, progress);
        assert_eq!(Progress::watched(&mut hook, work), Err(Cancelled));
        assert_eq!(stops, 1);
    }
}
