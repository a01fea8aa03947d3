//! # Cross off with fixed masks
//!
//! Each cross-off still works out a byte, `bit / 8`, and a mask, `1 << (bit % 8)`,
//! and then asks whether the segment has ended. That is more work than the store.
//!
//! But those results repeat. Call `prime` bytes in a row a *run*. A run has 8 · `prime`
//! bits, and so exactly eight multiples. As the prime is odd, they fall on eight
//! different bit positions. Take the prime 11, with a first multiple at bit 3:
//!
//! ```text
//! bit                   3  14  25  36  47  58  69  80    the next, 91, is bit 3 of byte 11
//! byte,     bit / 8     0   1   3   4   5   7   8  10
//! position, bit % 8     3   6   1   4   7   2   5   0
//!
//! position              0   1   2   3   4   5   6   7    the same, sorted by position
//! byte (the "offset")  10   3   7   0   4   8   1   5
//! ```
//!
//! Every later run has the same offsets. So a loop can take a run at a time, and do
//! `run[offsets[0]] &= !1`, `run[offsets[1]] &= !2` and so on to `!128`. The compiler
//! unrolls a loop over eight items, and the masks become constants.
//! `bytes.chunks_exact_mut(prime)` gives you the whole runs.
//!
//! Task: write `run_offsets` and `cross_off_runs`, and use them in `count_plane`. If
//! a prime's next multiple is at `bit`, its runs lie in `segment[bit / 8..bits / 8]`,
//! and their offsets start from `bit % 8`. Take care: `bit` may be beyond the segment.
//! Each run moves `bit` on by 8 · `prime`. The old loop then finishes the few
//! multiples after the last whole run, and only it calls `report`.
//!
//! Check: `cargo test --test fixed_masks`
//! Then see the gain: `kata race --mine --only fixed_masks`,
//! or `cargo bench --bench mine -- fixed_masks`

use fearless_simd::{Level, dispatch, prelude::*, u8x64};

/// The wheel leaves out the multiples of these primes.
const WHEEL_PRIMES: [usize; 3] = [2, 3, 5];
const MODULUS: usize = 30;
/// The remainders by 30 that 2, 3 and 5 do not divide.
const RESIDUES: [usize; 8] = [1, 7, 11, 13, 17, 19, 23, 29];
/// Primes below this get a pattern. A larger one clears too few bits of a vector.
const PRE_SIEVE_BELOW: usize = 256;
const VECTOR_BYTES: usize = 64;

/// A sieving prime on its way along a plane.
struct SievingPrime {
    prime: usize,
    /// Its next multiple, counted from the start of the present segment.
    next_bit: usize,
}

/// What one prime does to a plane: the bits of its multiples are clear.
struct Pattern {
    prime: usize,
    /// One period of `prime` bytes, and a vector more, so that no load has to wrap.
    bytes: Vec<u8>,
}

impl Pattern {
    fn new(prime: usize, residue: usize) -> Self {
        let mut bytes = vec![u8::MAX; prime + VECTOR_BYTES];
        for bit in (first_bit(prime, residue) % prime..8 * bytes.len()).step_by(prime) {
            bytes[bit / 8] &= !(1 << (bit % 8));
        }
        Self { prime, bytes }
    }
}

/// How many primes there are up to and including `limit`.
///
/// Calls `report` with a number each time that it crosses one off by itself.
pub fn count_primes(limit: usize, segment_bytes: usize, report: &mut impl FnMut(usize)) -> usize {
    if limit < 2 {
        return 0;
    }
    let primes = sieving_primes(limit);
    let (small, large) = primes.split_at(primes.partition_point(|&prime| prime < PRE_SIEVE_BELOW));
    let mut count = WHEEL_PRIMES.iter().filter(|&&prime| prime <= limit).count();
    for residue in RESIDUES {
        count += count_plane(residue, limit, segment_bytes, small, large, report);
    }
    // Nothing crosses off 1, and it is not prime. Each pattern clears its own prime.
    count + small.len() - 1
}

/// Sieves the plane whose bit `k` stands for `30k + residue`, and counts what is left.
fn count_plane(
    residue: usize,
    limit: usize,
    segment_bytes: usize,
    pre_sieved: &[usize],
    primes: &[usize],
    report: &mut impl FnMut(usize),
) -> usize {
    let plane_bits = (limit + MODULUS - residue) / MODULUS;
    let pattern_of = |&prime| Pattern::new(prime, residue);
    let patterns: Vec<Pattern> = pre_sieved.iter().map(pattern_of).collect();
    let at_first_bit = |&prime| SievingPrime {
        prime,
        next_bit: first_bit(prime, residue),
    };
    let mut sieving: Vec<SievingPrime> = primes.iter().map(at_first_bit).collect();

    let mut segment = vec![0; segment_bytes];
    let mut count = 0;
    for start_bit in (0..plane_bits).step_by(8 * segment_bytes) {
        let bits = (plane_bits - start_bit).min(8 * segment_bytes);
        dispatch!(Level::new(), simd => pre_sieve(simd, &mut segment, start_bit / 8, &patterns));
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

/// Where the eight multiples of a run are: item `j` is the byte, counted from the
/// run's start, in which `prime` clears bit `j`. The first is at `lowest_bit`, below 8.
pub fn run_offsets(prime: usize, lowest_bit: usize) -> [usize; 8] {
    todo!("the offsets of {prime}, from bit {lowest_bit}")
}

/// Clears bit `j` of the byte at `offsets[j]`, in each whole run of `prime` bytes.
/// Leaves the bytes after the last whole run alone, and returns the number of runs.
pub fn cross_off_runs(bytes: &mut [u8], prime: usize, offsets: [usize; 8]) -> usize {
    todo!("runs of {prime} in {} bytes, at {offsets:?}", bytes.len())
}

/// Overwrites `segment`, which begins at `start_byte` of its plane, with the patterns.
#[inline(always)]
fn pre_sieve<S: Simd>(simd: S, segment: &mut [u8], start_byte: usize, patterns: &[Pattern]) {
    let chunks = segment.chunks_exact_mut(VECTOR_BYTES);
    for (chunk, byte) in chunks.zip((start_byte..).step_by(VECTOR_BYTES)) {
        let mut flags = u8x64::splat(simd, u8::MAX);
        for Pattern { prime, bytes } in patterns {
            flags &= u8x64::from_slice(simd, &bytes[byte % prime..][..VECTOR_BYTES]);
        }
        flags.store_slice(chunk);
    }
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
