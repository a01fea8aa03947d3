//! A table's primes in a range, and the table that factors.

use std::ops::Bound::{Excluded, Included};

use kata_sieve::{FactorTable, PrimeTable, divisors, factorize, is_prime};

use crate::factoring::factors_by_division;
use crate::laws::assert_laws;

#[test]
fn a_table_lists_any_range_within_it_from_either_end() {
    // A word of the table ends at 246, and there are no primes from 1328 to 1360.
    let edges = [0, 1, 2, 3, 5, 6, 7, 8, 241, 246, 247, 251, 1328, 1360];
    for limit in edges {
        let table = PrimeTable::new(limit).unwrap();
        for stop in edges.into_iter().filter(|&stop| stop <= limit) {
            for start in edges {
                let expected: Vec<u64> = (start..=stop).filter(|&n| is_prime(n)).collect();
                let found = table.primes(start..=stop).unwrap();
                assert_eq!(found.len(), expected.len());
                assert_laws(found, &expected);
            }
        }
    }
}

#[test]
fn a_range_that_ends_beyond_the_table_gets_no_answer() {
    let table = PrimeTable::new(1000).unwrap();
    assert!(table.primes(..1001).is_some() && table.primes(..=1000).is_some());
    assert!(table.primes(..1002).is_none() && table.primes(..=1001).is_none());
    assert!(table.primes(..).is_none() && table.primes(5..).is_none());
    assert_eq!(table.primes(..0).unwrap().next(), None);
    let inverted = table.primes((Excluded(u64::MAX), Included(7)));
    assert_eq!(inverted.unwrap().next(), None);
}

#[test]
fn a_factor_table_knows_everything_to_its_limit_and_nothing_beyond() {
    for limit in (0..=50).chain([120, 121, 122]) {
        let table = FactorTable::new(limit).unwrap();
        assert_eq!(table.limit(), limit);
        for number in 0..=limit {
            assert!(
                table
                    .factorize(number)
                    .unwrap()
                    .eq(factors_by_division(number))
            );
            assert_eq!(table.divisors(number), Some(divisors(number)));
        }
        assert!(table.factorize(limit + 1).is_none() && table.factorize(u64::MAX).is_none());
        assert_eq!(table.divisors(limit + 1), None);
    }
}

#[test]
fn a_factor_table_of_several_segments_has_no_seams() {
    let table = FactorTable::new(400_000).unwrap();
    for number in (1..=400_000).step_by(2) {
        let powers = table.factorize(number).unwrap().powers();
        assert!(powers.eq(factorize(number).powers()), "{number}");
    }
    assert_eq!(format!("{table:?}"), "FactorTable { limit: 400000, .. }");
}

#[test]
fn a_factor_table_beyond_memory_is_an_error_that_says_how_much_it_needs() {
    let refusal = FactorTable::new(1 << 60).unwrap_err();
    assert_eq!((refusal.limit(), refusal.bytes()), (1 << 60, 1 << 60));
    assert_eq!(FactorTable::new(u64::MAX).unwrap_err().bytes(), u64::MAX);
}
