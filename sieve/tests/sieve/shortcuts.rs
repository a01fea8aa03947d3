//! The shortcuts of `Primes`, `Tuplets` and `ParPrimes`.
//!
//! A test that asks about all of `u64` would never end if its shortcut were lost.

use std::iter;
use std::ops::RangeInclusive;

use kata_sieve::{Tuplet, TupletKind, is_prime, primes, tuplets};

use crate::laws::assert_laws;

const LAST_PRIME: u64 = u64::MAX - 58;

fn by_testing(range: RangeInclusive<u64>) -> Vec<u64> {
    range.filter(|&number| is_prime(number)).collect()
}

#[test]
fn every_shortcut_of_primes_agrees_with_next() {
    let tiny = (0..=8).flat_map(|start| (0..=12).map(move |stop| start..=stop));
    let sieved = [0..=2000, 65_000..=68_000, u64::MAX - 4000..=u64::MAX];
    for range in tiny.chain(sieved) {
        assert_laws(primes(range.clone()), &by_testing(range));
    }
}

#[test]
fn jumps_that_are_made_by_counting_agree_with_next() {
    // The ends are prime, so that a rank that is off by one shows.
    for range in [2..=1_000_003, 1_000_003..=2_000_003] {
        assert_laws(primes(range.clone()), &by_testing(range));
    }
}

#[test]
fn no_prime_is_lost_or_repeated_where_testing_gives_way_to_sieving() {
    for range in [0..=2000, 1_000_000..=1_004_000] {
        let all = by_testing(range.clone());
        for from_front in 0..200 {
            let mut iterator = primes(range.clone());
            let mut seen: Vec<u64> = iterator.by_ref().take(from_front).collect();
            let from_back: Vec<u64> = iter::from_fn(|| iterator.next_back()).collect();
            seen.extend(from_back.iter().rev());
            assert_eq!(seen, all, "{from_front}");
        }
    }
}

#[test]
fn a_long_jump_lands_on_a_known_prime_and_reads_on() {
    let mut all = primes(..).skip(999_999_999);
    assert_eq!(all.next(), Some(22_801_763_489));
    assert_eq!(all.next(), Some(22_801_763_513));
    let millionths = primes(..).skip(999_999).step_by(1_000_000);
    assert!(millionths.take(3).eq([15_485_863, 32_452_843, 49_979_687]));
    assert_eq!(primes(..=1_000_000_000).rev().nth(50_847_533), Some(2));
    assert_eq!(primes(..=1_000_000_000).rev().nth(50_847_534), None);
}

#[test]
#[cfg(target_pointer_width = "64")]
fn a_jump_past_the_end_is_seen_without_making_it() {
    assert_eq!(primes(..).nth(425_656_284_035_217_742), Some(LAST_PRIME));
    assert_eq!(primes(..).nth(425_656_284_035_217_743), None);
    assert_eq!(primes(1 << 63..).nth(usize::MAX), None);
    assert_eq!(primes(..).nth_back(usize::MAX), None);
    assert_eq!(tuplets(TupletKind::Twin, ..).nth(usize::MAX), None);
}

#[test]
fn the_count_and_the_ends_are_found_without_reading_what_lies_between() {
    assert_eq!(primes(..).min(), Some(2));
    assert_eq!(primes(..).max(), Some(LAST_PRIME));
    assert_eq!(primes(..).last(), Some(LAST_PRIME));
    assert_eq!(primes(..10_000_000_000).count(), 455_052_511);

    let twins = || tuplets(TupletKind::Twin, ..);
    assert_eq!(twins().min(), twins().next());
    assert_eq!(twins().max(), twins().next_back());
    assert_eq!(twins().last(), twins().next_back());
}

#[test]
fn reversing_gives_the_type_that_it_gives_for_any_iterator() {
    let mut falling: iter::Rev<kata_sieve::Primes> = primes(..).rev();
    assert_eq!(falling.next(), Some(LAST_PRIME));
}

#[test]
fn the_size_hint_is_finite_and_falls_to_zero() {
    let mut iterator = primes(..100);
    assert!(matches!(iterator.size_hint(), (_, Some(25..=50))));
    assert_eq!(iterator.by_ref().count(), 25);
    assert_eq!(iterator.size_hint(), (0, Some(0)));
    let hint = tuplets(TupletKind::Twin, ..100).size_hint();
    assert!(matches!(hint, (_, Some(8..=50))));
}

#[test]
fn every_shortcut_of_tuplets_agrees_with_next() {
    for kind in (2..=6).filter_map(TupletKind::of_size) {
        for range in [0..=0, 3..=7, 0..=23, 4..=113, 0..=20_000] {
            let mut plain = tuplets(kind, range.clone());
            let expected: Vec<Tuplet> = iter::from_fn(|| plain.next()).collect();
            assert_laws(tuplets(kind, range), &expected);
        }
    }
}

#[test]
fn a_tuplet_is_its_members_however_it_is_read() {
    for size in 2..=6 {
        let kind = TupletKind::of_size(size).unwrap();
        let tuplet = tuplets(kind, 90..).next().unwrap();
        assert_eq!((kind.size(), tuplet.into_iter().len()), (size, size));
        let members: Vec<u64> = primes(tuplet[0]..).take(size).collect();
        assert_eq!(tuplet.as_ref(), members);
        assert!(members.iter().eq(&tuplet));
        assert!(tuplet.into_iter().rev().eq(members.into_iter().rev()));
    }
}

#[test]
#[cfg(feature = "rayon")]
fn the_parallel_iterator_knows_its_count_and_its_ends() {
    use kata_sieve::par_primes;
    use rayon::prelude::*;

    for range in [0..0, 24..29, 2..3, 0..1000] {
        let expected: Vec<u64> = par_primes(range.clone()).collect();
        assert_eq!(par_primes(range.clone()).count(), expected.len());
        assert_eq!(par_primes(range.clone()).min(), expected.first().copied());
        assert_eq!(par_primes(range).max(), expected.last().copied());
    }
    assert_eq!(par_primes(..10_000_000_000).count(), 455_052_511);
    assert_eq!(par_primes(..).min(), Some(2));
    assert_eq!(par_primes(..).max(), Some(LAST_PRIME));
}
