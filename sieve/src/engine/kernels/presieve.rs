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
//!
//! In a block the multiples of `p` repeat every `p` bytes as well, though not
//! evenly spaced. So blocks have patterns of their own, and the same loop.

use fearless_simd::{Level, dispatch, prelude::*};

use crate::arithmetic::modular::inverse;
use crate::arithmetic::{small_primes, wheel};
use crate::support::span::Span;

/// The largest tiny prime is below this. Beyond it, a vector holds too few
/// multiples to beat one store for each.
pub(in crate::engine) const LIMIT: u64 = 256;
/// Several primes share a pattern, whose period is their product, as long as
/// that stays below this. Fewer patterns mean fewer loads, but longer ones fall
/// out of the cache.
const MAX_PERIOD: u32 = 20_000;
/// There are fewer patterns than this.
const MOST_PATTERNS: usize = 40;
/// The vectors that gather every pattern before they are stored. More would
/// spread the cost of moving to the next pattern, but not fit in registers.
const VECTORS: usize = 8;
/// The bytes to pre-sieve are a multiple of this: `VECTORS` of the widest vector.
pub(in crate::engine) const STEP_BYTES: usize = VECTORS * 64;

/// What patterns are made for.
#[derive(Debug, Clone, Copy)]
pub(in crate::engine) enum Layout {
    /// The planes of the wheel with this modulus.
    Planes(u32),
    Block,
}

/// The multiples of a few tiny primes, as set bits.
#[derive(Debug)]
pub(in crate::engine) struct Pattern {
    /// One lap, and a step more so that no load has to wrap around.
    bytes: Vec<u8>,
    /// The smallest of the primes, and their product.
    smallest: u32,
    period: u32,
    /// The fewest whole periods that are as long as a step.
    lap: u32,
    /// For planes, the inverses of the wheel's modulus and of 8, modulo the period.
    inverses: Option<(u64, u64)>,
}

/// The patterns of the tiny primes that are not part of the wheel.
pub(in crate::engine) fn patterns(layout: Layout) -> Vec<Pattern> {
    let mut groups: Vec<Vec<u32>> = Vec::new();
    for prime in small_primes::within(Span::new(0, LIMIT)) {
        match groups.last_mut() {
            _ if matches!(layout, Layout::Planes(modulus) if modulus % prime == 0) => {}
            Some(group) if group.iter().product::<u32>() * prime < MAX_PERIOD => group.push(prime),
            _ => groups.push(vec![prime]),
        }
    }
    let pattern = |group: Vec<u32>| Pattern::new(&group, layout);
    groups.into_iter().map(pattern).collect()
}

/// Those of `patterns` that have a prime up to `limit`.
pub(in crate::engine) fn up_to(limit: u64, patterns: &[Pattern]) -> &[Pattern] {
    let is_needed = |pattern: &&Pattern| u64::from(pattern.smallest) <= limit;
    &patterns[..patterns.iter().take_while(is_needed).count()]
}

impl Pattern {
    fn new(primes: &[u32], layout: Layout) -> Self {
        let period = primes.iter().product();
        let lap = (STEP_BYTES as u32).next_multiple_of(period);
        let mut bytes = vec![0; lap as usize + STEP_BYTES];
        for &prime in primes {
            // Each of a prime's first eight multiples comes again every `prime` bytes.
            for (nth, residue) in (0..).zip(wheel::RESIDUES) {
                let bit = match layout {
                    Layout::Planes(_) => nth * u64::from(prime),
                    Layout::Block => wheel::bit_of(residue % wheel::TURN * u64::from(prime)),
                };
                for byte in bytes[bit as usize / 8..].iter_mut().step_by(prime as usize) {
                    *byte |= 1 << (bit % 8);
                }
            }
        }
        let inverse_of = |value| inverse(value, period).expect("no tiny prime divides it");
        let inverses = match layout {
            Layout::Planes(modulus) => Some((inverse_of(modulus).into(), inverse_of(8).into())),
            Layout::Block => None,
        };
        Self {
            bytes,
            smallest: primes[0],
            period,
            lap,
            inverses,
        }
    }

    /// The byte from which to read, for a block or the plane of `residue`, from `turn` on.
    ///
    /// As [`first_multiple`](super::first_multiple) shows, a prime crosses off
    /// bit `k` of that plane if it divides `k + turn + residue · modulus⁻¹`. So
    /// the plane is the pattern from bit `turn + residue · modulus⁻¹` on. Modulo
    /// the period we may divide that by 8, to find a byte that begins there.
    #[inline]
    fn first_byte(&self, turn: u64, residue: u32) -> u32 {
        let period = u64::from(self.period);
        // For a very small sieve, these divisions would take as long as the rest.
        let turn = if turn < period { turn } else { turn % period };
        self.inverses.map_or(turn, |(of_modulus, of_eight)| {
            (turn + u64::from(residue) * of_modulus) * of_eight % period
        }) as u32
    }
}

/// Crosses off the patterns' multiples in a block or the plane of `residue`, from `turn` on. With no
/// `level`, it uses no vectors.
///
/// This is the last pass over a block, so it also inverts a block's bits: from here on a set bit is a
/// number that has survived.
pub(in crate::engine) fn cross_off(
    level: Option<Level>,
    layout: Layout,
    bytes: &mut [u8],
    patterns: &[Pattern],
    (turn, residue): (u64, u32),
) {
    let mut places = [0; MOST_PATTERNS];
    let places = &mut places[..patterns.len()];
    for (at, pattern) in places.iter_mut().zip(patterns) {
        *at = pattern.first_byte(turn, residue);
    }
    let invert = matches!(layout, Layout::Block) as u8 * u8::MAX;
    match level {
        Some(level) => dispatch!(level, simd => by_vectors(simd, bytes, patterns, places, invert)),
        None => by_words(bytes, patterns, places, invert),
    }
}

#[inline(always)]
fn by_vectors<S: Simd>(
    simd: S,
    bytes: &mut [u8],
    patterns: &[Pattern],
    places: &mut [u32],
    invert: u8,
) {
    let lanes = S::u8s::LEN;
    for step in bytes.chunks_exact_mut(VECTORS * lanes) {
        let mut composites = [S::u8s::splat(simd, 0); VECTORS];
        for (pattern, at) in patterns.iter().zip(&mut *places) {
            let multiples = read(pattern, at, VECTORS * lanes);
            for (vector, bytes) in composites.iter_mut().zip(multiples.chunks_exact(lanes)) {
                *vector |= S::u8s::from_slice(simd, bytes);
            }
        }
        for (vector, bytes) in composites.into_iter().zip(step.chunks_exact_mut(lanes)) {
            ((vector | S::u8s::from_slice(simd, bytes)) ^ invert).store_slice(bytes);
        }
    }
}

/// The same with a `u64` for a vector, for the benchmark that shows what vectors gain.
fn by_words(bytes: &mut [u8], patterns: &[Pattern], places: &mut [u32], invert: u8) {
    for word in bytes.as_chunks_mut().0 {
        let mut composites = u64::from_ne_bytes(*word);
        for (pattern, at) in patterns.iter().zip(&mut *places) {
            composites |= bytemuck::pod_read_unaligned::<u64>(read(pattern, at, 8));
        }
        *word = composites.to_ne_bytes().map(|byte| byte ^ invert);
    }
}

/// The next `len` bytes of a pattern, which is at most a step.
#[inline(always)]
fn read<'a>(pattern: &'a Pattern, at: &mut u32, len: usize) -> &'a [u8] {
    let (bytes, next) = (&pattern.bytes[*at as usize..][..len], *at + len as u32);
    // `next % lap`, with no division or branch. If it is below the lap already, the
    // subtraction wraps to a huge number.
    *at = next.min(next.wrapping_sub(pattern.lap));
    bytes
}
