//! `is_prime`, its neighbours, `nth_prime` and the table.

use proptest::prelude::*;

use kata_sieve::{PrimeTable, is_prime, next_prime, nth_prime, prev_prime, primes};

use crate::common::{cases, edges, oracle};

const LAST_PRIME: u64 = u64::MAX - 58;

#[test]
fn a_number_and_its_neighbouring_primes_agree_with_the_oracle() {
    proptest!(cases(256), |(n in edges(u64::MAX))| {
        prop_assert_eq!(is_prime(n), oracle::is_prime(n));
        prop_assert_eq!(next_prime(n), (n..=u64::MAX).skip(1).find(|&n| oracle::is_prime(n)));
        prop_assert_eq!(prev_prime(n), (0..n).rev().find(|&n| oracle::is_prime(n)));
    });
    assert_eq!(
        (next_prime(LAST_PRIME - 1), next_prime(LAST_PRIME)),
        (Some(LAST_PRIME), None)
    );
}

#[test]
fn pseudoprimes_are_not_prime() {
    let liars = [
        561,
        2047,
        9773,
        3_215_031_751,
        341_550_071_728_321,
        3_825_123_056_546_413_051,
    ];
    assert!(!liars.into_iter().any(is_prime));
}

#[test]
fn the_first_seven_primes_have_their_numbers() {
    assert!(
        (1..=7)
            .map(nth_prime)
            .eq([2, 3, 5, 7, 11, 13, 17].map(Some))
    );
    assert_eq!(nth_prime(0), None);
}

#[test]
fn the_nth_prime_is_right_across_each_change_of_way() {
    // From walking to sieving at 5,000, and on to the formula at a million, π = 78,498.
    let all = Vec::from_iter(primes(..1_100_000));
    for n in (4900..5300).chain(78_400..78_600) {
        assert_eq!(nth_prime(n as u64), Some(all[n - 1]), "{n}");
    }
}

#[test]
fn the_nth_prime_ends_with_u64() {
    let last = 425_656_284_035_217_743;
    assert_eq!(nth_prime(last - 1), Some(u64::MAX - 82));
    assert_eq!(nth_prime(last), Some(LAST_PRIME));
    assert_eq!((nth_prime(last + 1), nth_prime(u64::MAX)), (None, None));
}

#[test]
fn a_table_knows_everything_to_its_limit_and_nothing_beyond() {
    for limit in (0..=40).chain(238..=250).chain([1000]) {
        let (table, expected) = (PrimeTable::new(limit).unwrap(), oracle::primes(0..=limit));
        assert_eq!(table.limit(), limit);
        for n in (0..=limit + 1).chain([u64::MAX]) {
            let known = (n <= limit).then_some(());
            assert_eq!(table.is_prime(n), known.map(|()| expected.contains(&n)));
            assert_eq!(
                table.count_up_to(n),
                known.map(|()| expected.partition_point(|&p| p <= n) as u64)
            );
            assert_eq!(
                table.nth_prime(n),
                (1..)
                    .zip(&expected)
                    .find(|(at, _)| *at == n)
                    .map(|(_, &p)| p)
            );
        }
    }
}

#[test]
fn a_table_of_several_blocks_has_no_seams() {
    let table = PrimeTable::new(100_000_000).unwrap();
    assert_eq!(table.count_up_to(100_000_000), Some(5_761_455));
    assert_eq!(table.nth_prime(5_761_455), Some(99_999_989));
    assert_eq!(format!("{table:?}"), "PrimeTable { limit: 100000000, .. }");
}

#[test]
fn a_table_beyond_memory_is_an_error() {
    let message = PrimeTable::new(15 << 50).unwrap_err().to_string();
    assert_eq!(
        message,
        "a limit of 16888498602639360 needs too much memory (1073741825 MiB)"
    );
    assert!(PrimeTable::new(u64::MAX).is_err());
}
