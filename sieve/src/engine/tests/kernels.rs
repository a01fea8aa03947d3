//! The kernels whose arithmetic is easiest to get wrong, each against its definition.

use fearless_simd::Level;
use kata_boundaries::integers;
use proptest::prelude::*;

use super::{first_bits, levels};
use crate::arithmetic::modular::inverse;
use crate::engine::kernels::first_multiple::Start;
use crate::engine::kernels::huge::Multiples;
use crate::engine::kernels::strides;
use crate::tests::cases;

#[test]
fn a_first_multiple_is_exact_at_any_height_for_any_prime() {
    let primes = [
        257,
        263,
        509,
        521,
        1031,
        65_537,
        16_777_259,
        2_147_483_659,
        4_294_901_717,
        4_294_967_291,
    ];
    let wheels = proptest::sample::select(vec![(2, 1), (30, 7), (30, 31), (30_030, 30_031)]);
    proptest!(cases(512), |((modulus, residue) in wheels, number in integers(0..=u64::MAX))| {
        let turn = number / u64::from(modulus);
        for level in levels() {
            for prime in primes {
                // Enough of them to fill a vector.
                let [bit, others @ ..] = first_bits(level, (modulus, residue), turn, [prime; 35]);
                prop_assert_eq!(others, [bit; 34]);
                let number = u128::from(modulus) * u128::from(turn + u64::from(bit)) + u128::from(residue);
                prop_assert!(bit < prime && number % u128::from(prime) == 0, "{} at {}", prime, bit);
            }
        }
    });
}

/// The test for a tiny divisor has the least to spare at the end of the longest array.
#[test]
fn a_huge_prime_lists_just_the_multiples_that_no_tiny_divisor_has() {
    let wheels = [
        (2, 1, [3, 5, 7, 11, 13, 17, 19, 23]),
        (30, 31, [7, 11, 13, 17, 19, 23, 29, 31]),
        (30_030, 17, [17, 19, 23, 29, 31, 37, 41, 43]),
    ];
    let (prime, end, turn) = (1_000_003, 1 << 30, 123_456_789_012);
    for (modulus, residue, divisors) in wheels {
        let number_at = |bit| u64::from(modulus) * (turn + u64::from(bit)) + u64::from(residue);
        let first = (0..prime).find(|&bit| number_at(bit).is_multiple_of(prime.into()));
        let expected: Vec<u32> = (first.unwrap()..end)
            .step_by(prime as usize)
            .filter(|&bit| !divisors.iter().any(|&q| number_at(bit).is_multiple_of(q)))
            .collect();
        let start = Start {
            modulus,
            residue,
            turn,
        };
        let multiplier = (modulus - inverse(prime, modulus).unwrap()) as u16;
        for level in levels() {
            let mut listed: Vec<u32> = Vec::new();
            let multiples = Multiples::new(level, start, end as usize);
            multiples.list(&[prime], &[multiplier], &mut |hits| listed.extend(&*hits));
            assert_eq!(listed, expected, "modulo {modulus}");
        }
    }
}

/// Each slice ends with its allocation, so that valgrind sees any step beyond it.
#[test]
fn the_unsafe_kernel_sets_just_the_multiples_at_every_alignment_and_size() {
    let words = prop_oneof![8 => integers(1..=70usize), 1 => Just(1 << 16)];
    proptest!(cases(24), |(words in words, smallest in 257..3000u32, random: u32)| {
        let bits = 32 * words as u32;
        let mut primes: Vec<u32> = (smallest..smallest + 19).chain([bits - 1, bits, bits + 1]).collect();
        primes.sort_unstable();
        let first = |&prime: &u32| [0, prime - 1, random % prime][prime as usize % 3];
        let (mut expected, mut expected_next) = (vec![0u32; words], Vec::new());
        for prime in &primes {
            let mut bit = first(prime);
            while bit < bits {
                expected[bit as usize / 32] |= (1u32 << (bit % 32)).to_le();
                bit += prime;
            }
            expected_next.push(bit - bits);
        }
        for (level, skipped) in levels().into_iter().flat_map(|level| (0..16).map(move |skip| (level, skip))) {
            let mut memory = vec![0; skipped + words];
            let mut next_bits: Vec<u32> = primes.iter().map(first).collect();
            strides::cross_off(level, &mut memory[skipped..], &primes, &mut next_bits);
            prop_assert!(memory[skipped..] == expected && next_bits == expected_next);
        }
    });
}

#[test]
fn the_unsafe_kernel_refuses_whatever_could_take_it_out_of_bounds() {
    let is_refused = |primes: &[u32], first_bits: &[u32]| {
        let cross_off =
            || strides::cross_off(Level::new(), &mut [0; 2], primes, &mut first_bits.to_vec());
        std::panic::catch_unwind(cross_off).is_err_and(|panic| {
            panic
                .downcast_ref::<&str>()
                .is_some_and(|message| message.starts_with("each first multiple"))
        })
    };
    assert!(!is_refused(&[10], &[9]));
    assert!(
        is_refused(&[10], &[10]),
        "a first multiple that is not below its prime"
    );
    assert!(
        is_refused(&[9, 50, 9, 9, 9], &[0; 5]),
        "primes that do not rise"
    );
}
