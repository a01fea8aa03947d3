//! Huge primes: list the few multiples that are worth crossing off.
//!
//! A huge prime hits an array a few times or not at all, and the array is too
//! long for L2. So a hit is dear, and it pays to look at each before making it.
//!
//! Many primes go together, one in each lane of a vector. In each round every
//! prime offers its current multiple and moves on to the next. A multiple is
//! dropped if it is beyond the array, or if one of the first tiny primes divides
//! it, since the pre-sieve crosses that off anyway. Here is the plane of 7:
//!
//! ```text
//! from 3,007 to 6,000   p = 41             p = 43             p = 47
//! round 1               3157 = 7 · 451     3397 kept          3337 kept
//! round 2               4387 kept          4687 kept          4747 kept
//! round 3               5617 kept          5977 kept          6157 beyond
//! ```
//!
//! Over four multiples in ten are dropped for a tiny prime, in a plane modulo 30.

use std::array;

use fearless_simd::{Level, dispatch, prelude::*};

use super::first_multiple::{self, Start};
use crate::arithmetic::modular::inverse;
use crate::arithmetic::montgomery::inverse_of;

/// The most primes that go together. Their bits stay in L1.
pub(in crate::engine) const GROUP: usize = 512;
/// The lanes of the widest vector.
const WIDEST_VECTOR: usize = 16;

/// The tiny primes whose multiples are dropped. Each further one would drop fewer.
const DIVISORS: usize = 8;
/// They are the first of these that are not part of the wheel.
const ODD_PRIMES: [u32; 13] = [3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43];

/// Tells which bits stand for multiples of one tiny prime `q`.
///
/// By [`first_multiple`], those are the `k` for which `q` divides `k + shift`, with
/// `shift = turn + residue · modulus⁻¹`. That takes one multiplication to test, in the way of
/// `arithmetic/trial.rs`.
#[derive(Clone, Copy)]
struct Divisor {
    shift: u32,
    inverse: u32,
    largest_quotient: u32,
}

impl Divisor {
    /// `None` if `prime` is part of the wheel.
    fn new(prime: u32, start: Start) -> Option<Self> {
        let shift = start.turn + u64::from(start.residue * inverse(start.modulus, prime)?);
        Some(Self {
            shift: (shift % u64::from(prime)) as u32,
            inverse: inverse_of(prime.into()) as u32,
            largest_quotient: u32::MAX / prime,
        })
    }
}

/// Which of `bits` are multiples of one of four rising `divisors`.
///
/// One comparison serves for all four. Times the inverse of `q`, a multiple of `q` becomes its
/// quotient, and any other number becomes more than `2^32 / q`. The largest divisor is under four
/// times the smallest, and the numbers are about 2^30 at most. So every quotient is below
/// `2^32 / largest`, and all else is above it. For 3, 5, 7 and 11 the quotients reach 3.6e8, and
/// the others begin at 3.9e8.
#[inline(always)]
fn are_multiples<S: Simd>(bits: S::u32s, divisors: &[Divisor; 4]) -> S::mask32s {
    let product = |index: usize| (bits + divisors[index].shift) * divisors[index].inverse;
    let least = product(0).min(product(1)).min(product(2).min(product(3)));
    least.simd_le(divisors[3].largest_quotient)
}

/// Lists the multiples of huge primes in one array.
pub(in crate::engine) struct Multiples {
    level: Level,
    start: Start,
    /// The first bit beyond the array.
    end: u32,
    divisors: [Divisor; DIVISORS],
}

impl Multiples {
    /// For the array of `bits` bits from `start` on.
    pub(in crate::engine) fn new(level: Level, start: Start, bits: usize) -> Self {
        assert!(bits <= 1 << 30, "`are_multiples` relies on it");
        let mut divisors = ODD_PRIMES.iter().filter_map(|&q| Divisor::new(q, start));
        Self {
            level,
            start,
            end: bits as u32,
            divisors: array::from_fn(|_| divisors.next().expect("a wheel has five at most")),
        }
    }

    /// Gives `cross_off` the bits for the multiples of the rising `primes`, a round at a time.
    pub(in crate::engine) fn list(
        &self,
        primes: &[u32],
        multipliers: &[u16],
        cross_off: &mut dyn FnMut(&mut [u32]),
    ) {
        let mut next_bits = [0; GROUP];
        for (primes, multipliers) in primes.chunks(GROUP).zip(multipliers.chunks(GROUP)) {
            first_multiple::find(self.level, self.start, primes, multipliers, &mut next_bits);
            next_bits[primes.len()..].fill(self.end);
            // The smallest prime is the last to leave the array.
            for _ in 1..self.end.div_ceil(primes[0]) {
                let mut offered = [0; GROUP];
                cross_off(dispatch!(self.level, simd => {
                    self.advance(primes, &mut next_bits, &mut offered);
                    self.keep_needed(simd, &mut offered)
                }));
            }
            // In the last round many primes are beyond the end, and need no further look.
            cross_off(dispatch!(self.level, simd => {
                let len = keep_below(simd, self.end, &mut next_bits).len();
                let whole_vectors = len.next_multiple_of(WIDEST_VECTOR);
                next_bits[len..whole_vectors].fill(self.end);
                self.keep_needed(simd, &mut next_bits[..whole_vectors])
            }));
        }
    }

    /// Offers each prime's current multiple, and moves on to its next.
    #[inline(always)]
    fn advance(&self, primes: &[u32], next_bits: &mut [u32; GROUP], offered: &mut [u32; GROUP]) {
        *offered = *next_bits;
        for (&prime, bit) in primes.iter().zip(next_bits) {
            // Both terms are at most `end`, so the sum cannot wrap. But the `wrapping_` form lets
            // this vectorise with overflow checks on as well.
            *bit = self.end.min(*bit).wrapping_add(self.end.min(prime));
        }
    }

    /// Those of `bits` that are within the array, and that none of the divisors divides.
    #[inline(always)]
    fn keep_needed<'a, S: Simd>(&self, simd: S, bits: &'a mut [u32]) -> &'a mut [u32] {
        let (beyond, fours) = (S::u32s::splat(simd, self.end), self.divisors.as_chunks().0);
        for bits in bits.chunks_exact_mut(S::u32s::LEN) {
            let vector = S::u32s::from_slice(simd, bits);
            let is_dropped =
                are_multiples::<S>(vector, &fours[0]) | are_multiples::<S>(vector, &fours[1]);
            // Selecting `vector` itself may become a masked store, which is slow on AMD's AVX2.
            let floor = is_dropped.select(beyond, S::u32s::splat(simd, 0));
            vector.max(floor).store_slice(bits);
        }
        keep_below(simd, self.end, bits)
    }
}

/// Moves the `values` below `end` to the front, and returns them. No branch could predict
/// which they are, so whole vectors are compressed.
#[inline(always)]
fn keep_below<S: Simd>(simd: S, end: u32, values: &mut [u32]) -> &mut [u32] {
    let (lanes, mut len) = (S::u32s::LEN, 0);
    for index in 0..values.len() / lanes {
        let vector = S::u32s::from_slice(simd, &values[index * lanes..][..lanes]);
        let is_below = vector.simd_lt(end);
        let packed = vector.compress(is_below);
        packed.store_slice(&mut values[len..][..lanes]);
        len += is_below.to_bitmask().count_ones() as usize;
    }
    &mut values[..len]
}

/// Crosses off the bits that [`Multiples::list`] gives.
pub(in crate::engine) fn set_bits(words: &mut [u32], hits: &[u32]) {
    for &hit in hits {
        words[hit as usize / 32] |= (1u32 << (hit % 32)).to_le();
    }
}
