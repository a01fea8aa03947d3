//! `primes`, `primes_up_to` and `count_primes`, anywhere in `u64`.

use std::collections::VecDeque;
use std::iter::FusedIterator;
use std::ops::Bound::{Excluded, Unbounded};

use proptest::collection::vec;
use proptest::prelude::*;

use kata_sieve::{Primes, PrimesUpTo, count_primes, primes};

use crate::common::{cases, edges, oracle, windows};

#[test]
fn a_window_anywhere_agrees_with_the_oracle() {
    let anywhere = prop_oneof![windows(200_000, 3000), windows(u64::MAX, 3000)];
    proptest!(cases(128), |(range in anywhere)| {
        let expected = oracle::primes(range.clone());
        prop_assert_eq!(count_primes(range.clone()), expected.len() as u64);
        prop_assert_eq!(Vec::from_iter(primes(range)), expected);
    });
}

#[test]
fn the_two_ends_meet_and_every_shortcut_agrees_with_next() {
    proptest!(cases(256), |(range in windows(70_000, 1500), from_back in vec(any::<bool>(), ..200))| {
        let mut expected = VecDeque::from(oracle::primes(range.clone()));
        let mut iter = primes(range);
        for from_back in from_back {
            match from_back {
                true => prop_assert_eq!(iter.next_back(), expected.pop_back()),
                false => prop_assert_eq!(iter.next(), expected.pop_front()),
            }
        }
        let push = |mut all: Vec<u64>, prime| { all.push(prime); all };
        prop_assert!(expected.iter().eq(&iter.clone().fold(vec![], push)));
        prop_assert!(expected.iter().rev().eq(&iter.clone().rfold(vec![], push)));
        prop_assert_eq!(iter.clone().count(), expected.len());
        prop_assert_eq!(iter.clone().min(), expected.front().copied());
        prop_assert_eq!(iter.clone().max(), expected.back().copied());
        prop_assert_eq!(iter.last(), expected.back().copied());
    });
}

#[test]
fn a_range_cut_into_pieces_sums_to_the_whole() {
    proptest!(cases(32), |(mut cuts in vec(edges(5_000_000), 2..8))| {
        cuts.sort_unstable();
        let pieces: u64 = cuts.windows(2).map(|ends| count_primes(ends[0]..ends[1])).sum();
        prop_assert_eq!(pieces, count_primes(cuts[0]..cuts[cuts.len() - 1]));
    });
}

#[test]
fn both_ends_of_u64_end_cleanly_and_stay_ended() {
    let last_five = [189, 179, 95, 83, 59].map(|below| u64::MAX - below + 1);
    let mut top = primes(u64::MAX - 215..);
    assert!(top.by_ref().eq(last_five));
    assert_eq!((top.next(), top.next_back()), (None, None));
    assert!(primes(..).rev().take(5).eq(last_five.into_iter().rev()));

    let mut bottom = primes(..8).rev();
    assert!(bottom.by_ref().eq([7, 5, 3, 2]));
    assert_eq!((bottom.next(), bottom.next_back()), (None, None));
}

#[test]
fn excluded_bounds_are_left_out_and_do_not_wrap() {
    assert!(primes((Excluded(2), Excluded(7))).eq([3, 5]));
    assert_eq!(count_primes((Excluded(u64::MAX), Unbounded)), 0);
    assert_eq!(count_primes(..0), 0);
}

#[test]
fn a_narrow_window_is_right_around_powers_of_two_and_prime_squares() {
    let squares = [65_521u64, 65_537, 94_906_249, 4_294_967_291].map(|prime| prime * prime);
    for middle in [1 << 32, 1 << 52, 1 << 63].into_iter().chain(squares) {
        let window = middle - 4000..=middle + 4000;
        assert!(
            primes(window.clone())
                .rev()
                .eq(oracle::primes(window).into_iter().rev()),
            "{middle}"
        );
    }
}

#[test]
fn every_integer_type_has_its_primes() {
    assert!(10.primes_up_to().eq([2, 3, 5, 7]));
    assert_eq!(u8::MAX.primes_up_to().last(), Some(251));
    assert_eq!(u64::MAX.primes_up_to().next(), Some(2));
    assert_eq!(i64::MAX.primes_up_to().last(), Some((1 << 63) - 25));
    assert_eq!(
        i64::MIN.primes_up_to().chain(1usize.primes_up_to()).next(),
        None
    );
}

#[test]
fn the_iterator_is_fused_and_can_cross_threads() {
    fn describe(primes: impl FusedIterator + Clone + Send + Sync + std::fmt::Debug) -> String {
        format!("{primes:?}")
    }
    let all: Primes = primes(..);
    assert_eq!(describe(all), "Primes { .. }");
}

#[test]
fn collect_gives_what_is_unread_to_any_collection() {
    for range in [
        0..=0,
        2..=5,
        0..=3000,
        60_000..=200_000,
        u64::MAX - 9000..=u64::MAX,
    ] {
        let mut rest = primes(range);
        for _ in 0..3 {
            let expected = Vec::from_iter(rest.clone());
            assert_eq!(rest.clone().collect::<Vec<_>>(), expected);
            assert_eq!(rest.clone().collect::<VecDeque<_>>(), expected);
            rest.next();
            rest.nth_back(70);
        }
    }
}

#[test]
fn a_collection_that_stops_reading_can_take_an_endless_range() {
    struct First(Option<u64>);
    impl FromIterator<u64> for First {
        fn from_iter<I: IntoIterator<Item = u64>>(items: I) -> Self {
            Self(items.into_iter().next())
        }
    }
    assert_eq!(primes(90..).collect::<First>().0, Some(97));
}
