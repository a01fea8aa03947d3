//! The moduli that split the numbers into planes. Planes that share a factor
//! with the modulus hold no primes and are never made, so a larger modulus means
//! fewer bits to cross off, in more and shorter planes.

use std::sync::LazyLock;

use super::kernels::dense::{self, Table};
use super::marks::small_primes;

#[derive(Debug)]
pub(super) struct Modulus {
    pub(super) value: u32,
    /// The remainders that have a plane.
    pub(super) residues: Vec<u32>,
    /// For each remainder `r` with a plane, the `t` that makes `r·t + 1` a multiple.
    partners: Vec<u16>,
    /// The patterns of the dense primes that do not divide the modulus.
    pub(super) tables: Vec<Table>,
}

/// The products of the primes to 5, 7, 11 and 13.
const VALUES: [u32; 4] = [30, 210, 2310, 30_030];

static MODULI: [LazyLock<Modulus>; 4] = [
    LazyLock::new(|| Modulus::new(VALUES[0])),
    LazyLock::new(|| Modulus::new(VALUES[1])),
    LazyLock::new(|| Modulus::new(VALUES[2])),
    LazyLock::new(|| Modulus::new(VALUES[3])),
];

impl Modulus {
    pub(super) fn thirty() -> &'static Self {
        &MODULI[0]
    }

    /// The largest modulus up to `most`, or else 30.
    pub(super) fn at_most(most: u64) -> &'static Self {
        let index = VALUES.iter().rposition(|&value| u64::from(value) <= most);
        &MODULI[index.unwrap_or(0)]
    }

    fn new(value: u32) -> Self {
        let partners: Vec<u16> = (0..value)
            .map(|r| inverse(r, value).map_or(0, |inverse| (value - inverse) as u16))
            .collect();
        let residues = (0..value).filter(|&r| partners[r as usize] != 0).collect();
        let dense_primes = small_primes(0, dense::LIMIT)
            .into_iter()
            .filter(|&p| !value.is_multiple_of(p));
        Self {
            value,
            residues,
            partners,
            tables: dense::tables(dense_primes, value),
        }
    }

    /// Prepares to divide by the modulus, modulo `prime`.
    pub(super) fn reciprocal(&self, prime: u32) -> Reciprocal {
        let partner = u32::from(self.partners[(prime % self.value) as usize]);
        let multiple = u64::from(prime) * u64::from(partner) + 1;
        Reciprocal {
            inverse: (multiple / u64::from(self.value)) as u32,
            ratio: (partner << 16) / self.value,
        }
    }
}

/// The inverse of the modulus, modulo one prime.
#[derive(Debug, Clone, Copy)]
pub(super) struct Reciprocal {
    inverse: u32,
    /// `inverse / prime` in 16-bit fixed point, rounded down.
    ratio: u32,
}

impl Reciprocal {
    /// `residue / modulus`, modulo `prime`, or that plus `prime`. Shoup's method
    /// estimates the quotient, which needs no division and so vectorises.
    #[inline(always)]
    pub(super) fn times(self, residue: u32, prime: u32) -> u32 {
        let quotient = residue.wrapping_mul(self.ratio) >> 16;
        // Both products may wrap. Their difference is small, and so is exact.
        (residue.wrapping_mul(self.inverse)).wrapping_sub(quotient.wrapping_mul(prime))
    }
}

/// The inverse of `value` modulo `modulus`, by Euclid's extended algorithm.
pub(super) fn inverse(value: u32, modulus: u32) -> Option<u32> {
    let (mut a, mut b) = (i64::from(modulus), i64::from(value));
    let (mut a_times, mut b_times) = (0, 1);
    while b != 0 {
        (a_times, b_times) = (b_times, a_times - a / b * b_times);
        (a, b) = (b, a % b);
    }
    (a == 1).then(|| a_times.rem_euclid(modulus.into()) as u32)
}
