//! Factors, exponents and divisors.

use kata_sieve::{divisors, factorize, is_prime, primes};
use proptest::prelude::*;

use crate::common::{cases, edges, oracle};
use crate::laws::assert_laws;

/// The slow and obvious way.
pub(crate) fn factors_by_division(mut number: u64) -> Vec<u64> {
    let (mut factors, mut divisor) = (Vec::new(), 2);
    while divisor * divisor <= number {
        if number.is_multiple_of(divisor) {
            factors.push(divisor);
            number /= divisor;
        } else {
            divisor += 1;
        }
    }
    factors.extend((number > 1).then_some(number));
    factors
}

#[test]
fn factors_and_powers_agree_with_plain_division() {
    for number in (0..2000).chain(13_490_000..13_492_000) {
        let expected = factors_by_division(number);
        assert!(factorize(number).eq(expected.iter().copied()), "{number}");
        let runs = expected.chunk_by(u64::eq);
        let powers = runs.map(|run| (run[0], run.len() as u32));
        assert!(factorize(number).powers().eq(powers), "{number}");
    }
}

#[test]
fn neighbouring_primes_come_apart_on_both_sides_of_the_end_of_trial_division() {
    let primes: Vec<u64> = primes(..6000).collect();
    for pair in primes.windows(2) {
        let (p, q) = (pair[0], pair[1]);
        assert!(factorize(p * p).eq([p, p]) && factorize(p * q).eq([p, q]));
        assert!(factorize(p * p * q * q * q).powers().eq([(p, 2), (q, 3)]));
    }
}

#[test]
fn the_largest_exponent_and_the_most_primes_fit() {
    assert!(factorize(1 << 63).powers().eq([(2, 63)]));
    let primorial = primes(..).take(15).product();
    assert!(factorize(primorial).eq(primes(..=47)));
}

#[test]
fn the_powers_are_those_of_the_unread_factors() {
    let mut factors = factorize(360);
    assert_eq!((factors.next(), factors.next_back()), (Some(2), Some(5)));
    assert_eq!(format!("{:?}", factors.powers()), "[(2, 2), (3, 2)]");
}

#[test]
fn every_shortcut_of_factors_and_powers_agrees_with_next() {
    for number in [0, 1, 2, 8, 97, 1 << 40, 720_720] {
        assert_laws(factorize(number), &factors_by_division(number));
    }
    assert_laws(factorize(360).powers(), &[(2, 3), (3, 2), (5, 1)]);
}

#[test]
fn the_divisors_are_the_numbers_that_divide() {
    for number in 0..=1000u64 {
        let expected: Vec<u64> = (1..=number).filter(|d| number % d == 0).collect();
        assert_eq!(divisors(number), expected);
    }
}

#[test]
fn no_divisor_overflows_at_the_top_of_u64() {
    assert!(is_prime(u64::MAX - 58));
    assert_eq!(divisors(u64::MAX - 58), [1, u64::MAX - 58]);
    // 2^7 · 3^4 · 5^2 · 7^2 · 11 · 13 · 17 · 19 · 23 · 29 · 31 · 37 · 41 has 8 · 5 · 3 · 3 · 2^9.
    let rich = 18_401_055_938_125_660_800;
    for (number, count) in [(1 << 63, 64), (u64::MAX, 128), (rich, 184_320)] {
        let all = divisors(number);
        assert_eq!(all.len(), count);
        assert!(all.is_sorted_by(|a, b| a < b) && all.iter().all(|d| number % d == 0));
    }
}

#[test]
fn the_factors_are_rising_primes_whose_product_is_the_number() {
    proptest!(cases(256), |(n in edges(u64::MAX))| {
        let factors = Vec::from_iter(factorize(n));
        prop_assert!(factors.is_sorted() && factors.iter().all(|&p| oracle::is_prime(p)));
        prop_assert_eq!(factors.iter().product::<u64>(), n.max(1));
    });
}

#[test]
fn no_factor_is_left_composite() {
    assert!(factorize(9773).eq([29, 337]));
    assert!(factorize(3_215_031_751).eq([151, 751, 28_351]));
    assert!(factorize(u64::MAX).eq([3, 5, 17, 257, 641, 65_537, 6_700_417]));
    assert!(factorize(4_294_967_279 * 4_294_967_291).eq([4_294_967_279, 4_294_967_291]));
}

#[test]
fn prime_powers_come_apart() {
    // On the square of 1,849,721, the walk x² − 1 fails from every start.
    for prime in primes(..1000).chain([65_521, 1_849_721, 4_294_967_291]) {
        for power in 1..=u64::MAX.ilog(prime) {
            assert!(factorize(prime.pow(power)).eq(vec![prime; power as usize]));
        }
    }
}

#[test]
fn two_small_primes_come_apart_though_their_walks_end_together() {
    for p in primes(250..600) {
        assert!(primes(p..600).all(|q| factorize(p * q).eq([p, q])), "{p}");
    }
}

#[test]
fn the_iterator_has_a_length_and_two_ends() {
    let mut factors = factorize(360);
    assert_eq!((factors.next_back(), factors.next()), (Some(5), Some(2)));
    assert_eq!(
        (factors.len(), format!("{factors:?}").as_str()),
        (4, "[2, 2, 3, 3]")
    );
    assert_eq!((factorize(0).len(), factorize(1).len()), (0, 0));
}

#[test]
fn factors_print_as_a_product_of_powers() {
    assert_eq!(format!("{}", factorize(360)), "2^3 * 3^2 * 5");
    assert_eq!(factorize(360).powers().to_string(), "2^3 * 3^2 * 5");
    assert_eq!(
        format!("{:>5}|{:<5}|", factorize(8), factorize(97)),
        "  2^3|97   |"
    );
    assert_eq!([0, 1].map(|n| factorize(n).to_string()), ["0", "1"]);

    let mut factors = factorize(12);
    factors.next();
    assert_eq!(factors.to_string(), "2 * 3");
    factors.nth(1);
    assert_eq!(factors.to_string(), "1");
}
