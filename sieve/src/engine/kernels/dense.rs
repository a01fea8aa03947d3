//! Dense primes: combine ready-made patterns with vector ORs.
//!
//! The multiples of `p` repeat every `p` bits, and so every `p` bytes. As `p`
//! is odd, each bit phase turns up at some byte of that pattern: one table
//! serves every plane, by a plain unaligned load.

use fearless_simd::{Level, dispatch, prelude::*};

use super::reduce;
use crate::engine::modulus::inverse;

/// Beyond this, a vector holds too few multiples to beat single stores.
pub(in crate::engine) const LIMIT: u64 = 256;
/// Primes share a table while their product stays below this. Fewer tables mean
/// fewer loads, but all of them have to stay in L2.
const MAX_PERIOD: u32 = 66_000;
/// The vectors that gather every table before one store.
const REGISTERS: usize = 8;
/// A plane is a whole number of these: `REGISTERS` of the widest vector.
pub(in crate::engine) const CHUNK_BYTES: usize = REGISTERS * 64;

/// The multiples of a few primes.
#[derive(Debug)]
pub(in crate::engine) struct Table {
    /// One period, and a chunk more so that no load has to wrap around.
    bytes: Vec<u8>,
    period: u32,
    /// How far the pattern moves when a plane's first number goes up by one.
    bytes_per_number: u32,
}

pub(in crate::engine) fn tables(primes: impl Iterator<Item = u32>, modulus: u32) -> Vec<Table> {
    let mut groups: Vec<Vec<u32>> = Vec::new();
    for prime in primes {
        match groups.last_mut() {
            Some(group) if group.iter().product::<u32>() * prime < MAX_PERIOD => group.push(prime),
            _ => groups.push(vec![prime]),
        }
    }
    groups
        .iter()
        .map(|group| Table::new(group, modulus))
        .collect()
}

impl Table {
    fn new(primes: &[u32], modulus: u32) -> Self {
        let period = primes.iter().product();
        let mut bytes = vec![0; period as usize + CHUNK_BYTES];
        for &prime in primes {
            for bit in (0..bytes.len() * 8).step_by(prime as usize) {
                bytes[bit / 8] |= 1 << (bit % 8);
            }
        }
        Self {
            bytes,
            period,
            bytes_per_number: inverse(8 * modulus, period).expect("the primes are coprime to it"),
        }
    }

    /// Where the pattern stands for a plane that begins at `first_number`.
    fn start(&self, first_number: u128) -> u32 {
        (first_number * u128::from(self.bytes_per_number) % u128::from(self.period)) as u32
    }
}

/// Overwrites `plane`, which begins at `first_number`, with all the tables.
pub(in crate::engine) fn fill(
    level: Level,
    plane: &mut [u8],
    tables: &[Table],
    first_number: u128,
) {
    dispatch!(level, simd => fill_with(simd, plane, tables, first_number));
}

#[inline(always)]
fn fill_with<S: Simd>(simd: S, plane: &mut [u8], tables: &[Table], first_number: u128) {
    let lanes = S::u8s::LEN;
    let chunk_bytes = REGISTERS * lanes;
    // Were `chunk_bytes` borrowed, the compiler would lose sight of its value,
    // and keep the vectors in memory.
    let mut cursors: Vec<_> = (tables.iter())
        .map(move |table| (table.start(first_number), chunk_bytes as u32 % table.period))
        .collect();

    for chunk in plane.chunks_exact_mut(chunk_bytes) {
        let mut composites = [S::u8s::splat(simd, 0); REGISTERS];
        for (table, (at, step)) in tables.iter().zip(&mut cursors) {
            let pattern = &table.bytes[*at as usize..][..chunk_bytes];
            for (vector, bytes) in composites.iter_mut().zip(pattern.chunks_exact(lanes)) {
                *vector |= S::u8s::from_slice(simd, bytes);
            }
            *at = reduce(*at + *step, table.period);
        }
        for (vector, bytes) in composites.iter().zip(chunk.chunks_exact_mut(lanes)) {
            vector.store_slice(bytes);
        }
    }
}
