//! Finds the first bit that each sieving prime crosses off.
//!
//! Take the plane of residue `r` on the wheel modulo `W`, from turn `t` on. Its
//! bit `k` stands for `W·(t + k) + r`, so `p` crosses off the `k` with
//!
//! ```text
//! W·(t + k) + r ≡ 0    (mod p)
//! ```
//!
//! `p` does not divide `W`, so `W` has an inverse modulo `p`. Multiplying by it
//! leaves `t + k + r·W⁻¹ ≡ 0`. So the first `k` is the distance from
//! `t + r·W⁻¹` up to the next multiple of `p`.
//!
//! For `W = 30` and `p = 7` the inverse is 4, as 30 · 4 = 17 · 7 + 1. In the
//! plane of `r = 13` from turn `t = 10`, that gives 10 + 13 · 4 = 62, and the
//! next multiple of 7 is 63. So `k = 1`, which stands for 30 · 11 + 13 = 343 = 7³.
//!
//! Euclid's algorithm for each inverse would be slow. But if `p·n ≡ −1 (mod W)`,
//! then `p·n + 1 = W·x` for some `x`, and modulo `p` that says `W·x ≡ 1`. We call
//! `n` the prime's *multiplier*. It depends only on `p mod W`, so it comes from a
//! table, and it takes two bytes where the inverse would take four. For `W = 30`
//! and `p = 37` it is 17, and the inverse is (37 · 17 + 1) / 30 = 21.

use std::num::Wrapping;

use fearless_simd::{Level, dispatch};

use crate::arithmetic::montgomery::inverse_of;

/// Floats serve for a quotient of up to this many bits, and a prime up to the second of these.
const FLOAT_QUOTIENT_BITS: u32 = 49;
const LARGEST_FOR_FLOATS: u32 = u32::MAX - (1 << 16);

/// Where an array lies: its bit `k` stands for `modulus · (turn + k) + residue`.
#[derive(Debug, Clone, Copy)]
pub(in crate::engine) struct Start {
    pub(in crate::engine) modulus: u32,
    pub(in crate::engine) residue: u32,
    pub(in crate::engine) turn: u64,
}

/// Writes each prime's first bit to `first_bits`. That bit is below the prime.
///
/// The primes rise, and `multipliers` has the multiplier of each.
pub(in crate::engine) fn find(
    level: Level,
    start: Start,
    primes: &[u32],
    multipliers: &[u16],
    first_bits: &mut [u32],
) {
    let smallest = primes.first().map_or(0, |&prime| prime.into());
    if smallest > start.turn >> FLOAT_QUOTIENT_BITS && primes.last() <= Some(&LARGEST_FOR_FLOATS) {
        return dispatch!(level, _ => by_floats(start, primes, multipliers, first_bits));
    }
    for ((&prime, &n), first_bit) in primes.iter().zip(multipliers).zip(first_bits) {
        let prime = u64::from(prime);
        let inverse = (prime * u64::from(n) + 1) / u64::from(start.modulus);
        let shift = start.turn + u64::from(start.residue) * inverse;
        *first_bit = ((prime - shift % prime) % prime) as u32;
    }
}

/// The same, several times as fast: a CPU divides floats a vector at a time, but integers only
/// one by one.
///
/// We want the multiple of `p` that is next above `s = t + r·W⁻¹`. With `W⁻¹ = (p·n + 1) / W`,
///
/// ```text
/// s / p = (t + r/W) / p + n · r/W
/// ```
///
/// In floats that is rounded four times, each time by at most 2^−53 of itself. Up to 2^49 it is
/// therefore off by 1/4 at most, and for the largest primes by about 2^−20. So the nearest integer
/// to it, times `p`, is the multiple just below `s` or the one just above, and less than 2^31 away.
/// The low 32 bits of exact integers then tell how far, and on which side.
#[inline(always)]
fn by_floats(start: Start, primes: &[u32], multipliers: &[u16], first_bits: &mut [u32]) {
    let fraction = f64::from(start.residue) / f64::from(start.modulus);
    let turn = start.turn as f64 + fraction;
    let over_half_modulus = inverse_of((start.modulus / 2).into()) as u32;
    for ((&prime, &n), first_bit) in primes.iter().zip(multipliers).zip(first_bits) {
        let quotient = nearest_integer(turn / f64::from(prime) + f64::from(n) * fraction);
        // `(p·n + 1) / W` with no division: halve both, and then, since the quotient is exact
        // and `W / 2` is odd, multiply by the inverse of that modulo 2^32.
        let half = Wrapping(prime / 2) * Wrapping(n.into()) + Wrapping(u32::from(n / 2) + 1);
        let shift = half * Wrapping(over_half_modulus.wrapping_mul(start.residue));
        let distance = Wrapping(quotient) * Wrapping(prime) - shift - Wrapping(start.turn as u32);
        let correction = if distance.0.cast_signed() < 0 {
            prime
        } else {
            0
        };
        *first_bit = distance.0.wrapping_add(correction);
    }
}

/// The low 32 bits of `value.round()`, for a value below 2^52, in a form that vectorises.
///
/// From 2^52 to 2^53 the floats are exactly the integers. So adding 2^52 rounds
/// the value, and leaves the result in the low bits of the sum.
#[inline(always)]
fn nearest_integer(value: f64) -> u32 {
    const TWO_TO_THE_52: f64 = (1u64 << 52) as f64;
    (value + TWO_TO_THE_52).to_bits() as u32
}
