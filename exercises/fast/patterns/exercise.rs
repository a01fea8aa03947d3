//! # Pre-sieve with patterns, a vector at a time
//!
//! The sieving primes below 256 make most of the cross-offs. A vector of 64 bytes
//! holds 512 flags. Among them are 73 multiples of 7, or two of 251, and one AND
//! clears them all. This is `pre_sieve` again, in a real sieve.
//!
//! **The pattern.** In a plane, a prime clears every `prime`-th bit. After `prime`
//! bytes, which are 8 · `prime` bits, the same bytes come again. That row of bytes is
//! the prime's *pattern*. Byte `b` of the plane needs the pattern's byte
//! `at = b % prime`. Count `b` from the start of the plane, and not of the segment: a
//! segment begins at `start_byte = start_bit / 8`.
//!
//! To make one, take `prime + 64` bytes of ones, and clear every `prime`-th bit from
//! `first_bit(prime, residue) % prime` on. The 64 spare bytes let you read a whole
//! vector from any place in the pattern. Each plane needs patterns of its own.
//!
//! A pattern does not wait for the prime's square. It clears the smaller multiples
//! as well, and so the prime itself. Add each such prime to the total again, once.
//!
//! **The vectors.** In `pre_sieve` you were handed `simd`. Here you get it yourself:
//!
//! ```text
//! use fearless_simd::{Level, dispatch, prelude::*, u8x64};
//!
//! // Finds the best instructions that this CPU has, and runs the call with them.
//! dispatch!(Level::new(), simd => pre_sieve(simd, &mut segment, start_byte, &patterns));
//!
//! #[inline(always)]   // or the function is compiled without those instructions
//! fn pre_sieve<S: Simd>(simd: S, segment: &mut [u8], …) {
//!     let mut flags = u8x64::splat(simd, u8::MAX);                 // 64 bytes of ones
//!     flags &= u8x64::from_slice(simd, &pattern[at..at + 64]);     // load, and AND
//!     flags.store_slice(sixty_four_bytes_of_the_segment);          // store
//! }
//! ```
//!
//! `segment_bytes` is a multiple of 64, so a segment has no tail.
//!
//! Task: start each segment from the patterns of the sieving primes below 256, ANDed
//! as vectors. Only the larger primes still cross off one by one, and call `report`.
//! The check cannot see a missing `#[inline(always)]`, but the race can.
//!
//! Check: `cargo test --test patterns`
//! Then see the gain: `kata race --mine --only patterns`,
//! or `cargo bench --bench mine -- patterns`

/// The wheel leaves out the multiples of these primes.
const WHEEL_PRIMES: [usize; 3] = [2, 3, 5];
const MODULUS: usize = 30;
/// The remainders by 30 that 2, 3 and 5 do not divide.
const RESIDUES: [usize; 8] = [1, 7, 11, 13, 17, 19, 23, 29];

/// A sieving prime on its way along a plane.
struct SievingPrime {
    prime: usize,
    /// Its next multiple, counted from the start of the present segment.
    next_bit: usize,
}

/// How many primes there are up to and including `limit`.
///
/// Calls `report` with a number each time that it crosses one off.
pub fn count_primes(limit: usize, segment_bytes: usize, report: &mut impl FnMut(usize)) -> usize {
    if limit < 2 {
        return 0;
    }
    let primes = sieving_primes(limit);
    let mut count = WHEEL_PRIMES.iter().filter(|&&prime| prime <= limit).count();
    for residue in RESIDUES {
        count += count_plane(residue, limit, segment_bytes, &primes, report);
    }
    // Nothing crosses off 1, and it is not prime.
    count - 1
}

/// Sieves the plane whose bit `k` stands for `30k + residue`, and counts what is left.
fn count_plane(
    residue: usize,
    limit: usize,
    segment_bytes: usize,
    primes: &[usize],
    report: &mut impl FnMut(usize),
) -> usize {
    let plane_bits = (limit + MODULUS - residue) / MODULUS;
    let at_first_bit = |&prime| SievingPrime {
        prime,
        next_bit: first_bit(prime, residue),
    };
    let mut sieving: Vec<SievingPrime> = primes.iter().map(at_first_bit).collect();

    let mut segment = vec![0; segment_bytes];
    let mut count = 0;
    for start_bit in (0..plane_bits).step_by(8 * segment_bytes) {
        let bits = (plane_bits - start_bit).min(8 * segment_bytes);
        segment.fill(u8::MAX);
        for SievingPrime { prime, next_bit } in &mut sieving {
            let (prime, mut bit) = (*prime, *next_bit);
            while bit < bits {
                segment[bit / 8] &= !(1 << (bit % 8));
                report(MODULUS * (start_bit + bit) + residue);
                bit += prime;
            }
            *next_bit = bit - bits;
        }
        count += count_set(&segment, bits);
    }
    count
}

/// The bit of the first multiple of `prime` in a plane, from the prime's square on.
fn first_bit(prime: usize, residue: usize) -> usize {
    let mut multiple = prime * prime;
    while multiple % MODULUS != residue {
        multiple += prime;
    }
    multiple / MODULUS
}

/// How many of the first `bits` bits are set.
fn count_set(bytes: &[u8], bits: usize) -> usize {
    // Eight bytes at a time is several times as fast as one.
    let (words, _) = bytes[..bits / 8].as_chunks::<8>();
    let ones = |&word| u64::from_ne_bytes(word).count_ones() as usize;
    let is_set = |&bit: &usize| bytes[bit / 8] & (1 << (bit % 8)) != 0;
    words.iter().map(ones).sum::<usize>() + (64 * words.len()..bits).filter(is_set).count()
}

/// The primes that cross off: from 7 to the root of `limit`.
fn sieving_primes(limit: usize) -> Vec<usize> {
    let is_prime = |&n: &usize| (2..=n.isqrt()).all(|divisor| !n.is_multiple_of(divisor));
    (7..=limit.isqrt()).filter(is_prime).collect()
}
