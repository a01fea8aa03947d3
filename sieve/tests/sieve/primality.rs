//! `is_prime` against machine-prime, which uses another method, and against numbers that are made
//! to deceive it.

use kata_sieve::{factorize, is_prime, primes};

#[test]
fn every_number_to_past_a_million_agrees_with_the_sieve() {
    let tested = (0..1_200_000).filter(|&number| is_prime(number));
    assert!(tested.eq(primes(..1_200_000)));
}

#[test]
fn the_numbers_around_each_power_of_two_agree_with_machine_prime() {
    let powers = (20..64).map(|exponent| 1u64 << exponent);
    for middle in powers.chain([u64::MAX - 1000]) {
        for number in middle - 1000..=middle + 1000 {
            let expected = machine_prime::is_prime(number);
            assert_eq!(is_prime(number), expected, "{number}");
        }
    }
}

/// Products such as p(2p − 1) and p(p + 2) are where pseudoprimes crowd: the first kind fools the
/// Fermat test, and the others the Lucas test. These have no factor that trial division finds.
#[test]
fn products_that_are_made_to_fool_one_half_of_the_test_are_composite() {
    let mut fool_fermat = 0;
    for start in [1000, 1 << 20, 2_000_000_000] {
        for p in primes(start..).take(3000) {
            for q in [2 * p - 1, 4 * p - 3, p + 2, 2 * p + 1, 2 * p + 3] {
                assert!(!is_prime(p * q), "{p} * {q}");
                fool_fermat += u32::from(power_of_two(p * q - 1, p * q) == 1);
            }
        }
    }
    assert!(fool_fermat > 300, "only {fool_fermat} are pseudoprimes");
}

fn power_of_two(exponent: u64, modulus: u64) -> u128 {
    let modulus = u128::from(modulus);
    let step =
        |power: u128, bit: u32| ((power * power % modulus) << (exponent >> bit & 1)) % modulus;
    (0..64).rev().fold(1, step)
}

#[test]
fn the_first_strong_pseudoprimes_to_several_bases_are_composite() {
    let products: [&[u64]; 5] = [
        &[829, 1657],
        &[2251, 11_251],
        &[6763, 10_627, 29_947],
        &[10_670_053, 32_010_157],
        &[149_491, 747_451, 34_233_211],
    ];
    for factors in products {
        let number = factors.iter().product();
        assert_eq!(power_of_two(number - 1, number), 1);
        assert!(!is_prime(number) && factorize(number).eq(factors.iter().copied()));
    }
}

/// The squares of 1093 and 3511 pass the Fermat test, and no Lucas parameter suits a square.
#[test]
fn no_square_is_prime() {
    for root in primes(..4000).chain(primes(..1 << 32).rev().take(100)) {
        assert!(!is_prime(root * root), "{root}");
    }
}

#[test]
#[ignore = "takes a minute"]
fn soak_every_u32_agrees_with_the_sieve() {
    let tested = (0..1 << 32).filter(|&number| is_prime(number));
    assert!(tested.eq(primes(..1 << 32)));
}
