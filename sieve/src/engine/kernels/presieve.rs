//! Tiny primes: lay down ready-made patterns with vector ORs.
//!
//! The multiples of `p` repeat every `p` bits, and so also every `p` bytes. Those
//! bytes are the prime's *pattern*. Here is that of 3, with each byte's lowest
//! bit on the left:
//!
//! ```text
//! 10010010 01001001 00100100
//! ```
//!
//! A plane may have its first multiple at bit 0, 1 or 2, and the pattern has a
//! byte that begins in each of those ways. That holds for any odd `p`. So one
//! pattern serves every plane: it is only read from another byte on.

use fearless_simd::{Level, dispatch, prelude::*};

use crate::arithmetic::modular::inverse;

/// The largest tiny prime is below this. Beyond it, a vector holds too few
/// multiples to beat one store for each.
pub(in crate::engine) const LIMIT: u64 = 256;
/// Several primes share a pattern, whose period is their product, as long as
/// that stays below this. Fewer patterns mean fewer loads, but longer ones fall
/// out of the cache.
const MAX_PERIOD: u32 = 20_000;
/// The vectors that gather every pattern before they are stored. More would
/// spread the cost of moving to the next pattern, but not fit in registers.
const VECTORS: usize = 8;
/// The bytes to pre-sieve are a multiple of this: `VECTORS` of the widest vector.
pub(in crate::engine) const STEP_BYTES: usize = VECTORS * 64;

/// The multiples of a few tiny primes: bit `i` is set if one of them divides `i`.
#[derive(Debug)]
pub(in crate::engine) struct Pattern {
    /// One period, and a step more so that no load has to wrap around.
    bytes: Vec<u8>,
    /// The smallest of the primes, and their product.
    pub(in crate::engine) smallest: u32,
    period: u32,
    /// The inverses of the wheel's modulus and of 8, modulo the period.
    modulus_inverse: u64,
    eight_inverse: u64,
}

/// The patterns of `primes`, for the planes of a modulus that none of them divides.
pub(in crate::engine) fn patterns(primes: impl Iterator<Item = u32>, modulus: u32) -> Vec<Pattern> {
    let mut groups: Vec<Vec<u32>> = Vec::new();
    for prime in primes {
        match groups.last_mut() {
            Some(group) if group.iter().product::<u32>() * prime < MAX_PERIOD => group.push(prime),
            _ => groups.push(vec![prime]),
        }
    }
    let pattern = |group: Vec<u32>| Pattern::new(&group, modulus);
    groups.into_iter().map(pattern).collect()
}

impl Pattern {
    fn new(primes: &[u32], modulus: u32) -> Self {
        let period = primes.iter().product();
        let mut bytes = vec![0; period as usize + STEP_BYTES];
        for &prime in primes {
            for bit in (0..bytes.len() * 8).step_by(prime as usize) {
                bytes[bit / 8] |= 1 << (bit % 8);
            }
        }
        let inverse_of = |value| inverse(value, period).expect("no tiny prime divides it");
        Self {
            bytes,
            smallest: primes[0],
            period,
            modulus_inverse: inverse_of(modulus).into(),
            eight_inverse: inverse_of(8).into(),
        }
    }

    /// The byte from which to read, for the plane of `residue` from `turn` on.
    ///
    /// As [`first_multiple`](super::first_multiple) shows, a prime crosses off
    /// bit `k` of that plane if it divides `k + turn + residue · modulus⁻¹`. So
    /// the plane is the pattern from bit `turn + residue · modulus⁻¹` on. Modulo
    /// the period we may divide that by 8, to find a byte that begins there.
    fn first_byte(&self, turn: u64, residue: u32) -> u32 {
        let period = u64::from(self.period);
        let bit = turn % period + u64::from(residue) * self.modulus_inverse;
        (bit * self.eight_inverse % period) as u32
    }
}

/// Crosses off the patterns' multiples in the plane of `residue` from `turn` on.
pub(in crate::engine) fn cross_off(
    level: Option<Level>,
    plane: &mut [u8],
    patterns: &[Pattern],
    turn: u64,
    residue: u32,
) {
    let Some(level) = level else {
        for pattern in patterns {
            let mut at = pattern.first_byte(turn, residue);
            for word in plane.as_chunks_mut::<8>().0 {
                let multiples = *pattern.bytes[at as usize..].first_chunk().unwrap();
                *word = (u64::from_ne_bytes(*word) | u64::from_ne_bytes(multiples)).to_ne_bytes();
                at = wrap_around(at + 8, pattern.period);
            }
        }
        return;
    };
    dispatch!(level, simd => cross_off_with(simd, plane, patterns, turn, residue));
}

/// A place in a pattern.
struct Reader<'a> {
    pattern: &'a [u8],
    period: u32,
    at: u32,
    /// How far `at` moves in one step, modulo the period.
    advance: u32,
}

#[inline(always)]
fn cross_off_with<S: Simd>(
    simd: S,
    plane: &mut [u8],
    patterns: &[Pattern],
    turn: u64,
    residue: u32,
) {
    let lanes = S::u8s::LEN;
    let step_bytes = VECTORS * lanes;
    // Were `step_bytes` borrowed and not moved, the compiler would lose sight of
    // its value, and keep the vectors in memory.
    let mut readers: Vec<Reader> = (patterns.iter())
        .map(move |pattern| Reader {
            pattern: &pattern.bytes,
            period: pattern.period,
            at: pattern.first_byte(turn, residue),
            advance: step_bytes as u32 % pattern.period,
        })
        .collect();

    for step in plane.chunks_exact_mut(step_bytes) {
        let mut composites = [S::u8s::splat(simd, 0); VECTORS];
        for reader in &mut readers {
            let pattern = &reader.pattern[reader.at as usize..][..step_bytes];
            for (vector, bytes) in composites.iter_mut().zip(pattern.chunks_exact(lanes)) {
                *vector |= S::u8s::from_slice(simd, bytes);
            }
            reader.at = wrap_around(reader.at + reader.advance, reader.period);
        }
        for (vector, bytes) in composites.into_iter().zip(step.chunks_exact_mut(lanes)) {
            (vector | S::u8s::from_slice(simd, bytes)).store_slice(bytes);
        }
    }
}

/// `at % period` for a place below twice the period, with no division or branch.
/// If it is below the period already, the subtraction wraps to a huge number.
#[inline(always)]
fn wrap_around(at: u32, period: u32) -> u32 {
    at.min(at.wrapping_sub(period))
}
