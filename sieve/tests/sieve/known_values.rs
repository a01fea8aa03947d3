//! Values computed with primesieve 12.15 and primecount 8.4.

use kata_sieve::variants::Variant;
use kata_sieve::{TupletKind, count_primes, count_tuplets, nth_prime, primes};

/// π(10^n), from n = 1.
const POWERS_OF_TEN: [u64; 16] = [
    4,
    25,
    168,
    1229,
    9592,
    78_498,
    664_579,
    5_761_455,
    50_847_534,
    455_052_511,
    4_118_054_813,
    37_607_912_018,
    346_065_536_839,
    3_204_941_750_802,
    29_844_570_422_669,
    279_238_341_033_925,
];

fn sieved(start: u64, stop: u64) -> u64 {
    Variant::named("simd").unwrap().count(start..=stop).unwrap()
}

fn powers_of_ten() -> impl Iterator<Item = (u64, u64)> {
    (1..=16).map(|power| 10u64.pow(power)).zip(POWERS_OF_TEN)
}

#[test]
fn small_powers_of_ten_have_their_counts() {
    for (limit, count) in powers_of_ten().take(11) {
        assert_eq!(count_primes(..=limit), count);
    }
    assert_eq!(count_primes(..=1 << 32), 203_280_221);
    assert_eq!(nth_prime(1_000_000_000), Some(22_801_763_489));
}

#[test]
fn a_window_that_needs_buckets_has_its_count() {
    assert_eq!(
        sieved(10u64.pow(14), 10u64.pow(14) + 10u64.pow(8)),
        3_102_679
    );
}

#[test]
#[ignore = "takes some seconds"]
fn large_powers_of_ten_have_their_counts() {
    for (limit, count) in powers_of_ten() {
        assert_eq!(count_primes(..=limit), count);
    }
    for (limit, count) in powers_of_ten().take(11) {
        assert_eq!(sieved(0, limit), count);
    }
    assert_eq!(nth_prime(10u64.pow(12)), Some(29_996_224_275_833));
}

#[test]
#[ignore = "takes some seconds"]
fn high_windows_have_their_counts() {
    let at = |power| (10u64.pow(power), 10u64.pow(power) + 10u64.pow(8));
    for ((start, stop), count) in [
        (at(12), 3_618_282),
        (at(15), 2_893_937),
        (at(16), 2_714_904),
        (at(18), 2_414_886),
        (at(19), 2_285_232),
        ((u64::MAX - 1_000_000, u64::MAX), 22_475),
    ] {
        assert_eq!(
            (sieved(start, stop), count_primes(start..=stop)),
            (count, count)
        );
    }
}

#[test]
#[ignore = "takes some seconds"]
fn a_billion_has_its_tuplets_and_its_sum() {
    let billion = 1_000_000_000;
    for (size, count) in (2..).zip([3_424_506, 759_256, 28_388, 7221, 317]) {
        assert_eq!(
            count_tuplets(TupletKind::of_size(size).unwrap(), ..=billion),
            count
        );
    }
    assert_eq!(
        count_tuplets(TupletKind::Twin, 1000 * billion..=1001 * billion),
        1_730_012
    );
    assert_eq!(primes(..=billion).sum::<u64>(), 24_739_512_092_254_535);
}
