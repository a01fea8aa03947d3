//! The wheels that split the numbers into planes.
//!
//! A residue class that shares a factor with the modulus holds no primes, so it
//! gets no plane. A larger wheel therefore has fewer bits to cross off, but in
//! more and shorter planes:
//!
//! | Modulus | Its primes | Planes | Numbers that have a bit |
//! |---|---|---|---|
//! | 30 | 2, 3, 5 | 8 | 26.7% |
//! | 210 | and 7 | 48 | 22.9% |
//! | 2,310 | and 11 | 480 | 20.8% |
//! | 30,030 | and 13 | 5,760 | 19.2% |

use std::sync::OnceLock;

use crate::arithmetic::modular::inverse;
use crate::arithmetic::shape::Shape;
use crate::arithmetic::wheel;
use crate::engine::kernels::presieve::{self, Layout, Pattern};

#[derive(Debug)]
pub(in crate::engine) struct Wheel {
    /// The primes of the modulus, beyond 2, 3 and 5.
    further_primes: &'static [u32],
    /// These are made on first use: the largest wheel's take milliseconds.
    multipliers: OnceLock<Vec<u16>>,
    patterns: OnceLock<Vec<Pattern>>,
}

static WHEELS: [Wheel; 4] = [
    Wheel::with(&[]),
    Wheel::with(&[7]),
    Wheel::with(&[7, 11]),
    Wheel::with(&[7, 11, 13]),
];

impl Wheel {
    const fn with(further_primes: &'static [u32]) -> Self {
        Self {
            further_primes,
            multipliers: OnceLock::new(),
            patterns: OnceLock::new(),
        }
    }

    /// From the smallest up.
    pub(in crate::engine) fn all() -> &'static [Self] {
        &WHEELS
    }

    pub(in crate::engine) fn thirty() -> &'static Self {
        &WHEELS[0]
    }

    pub(in crate::engine) fn modulus(&self) -> u32 {
        wheel::TURN as u32 * self.further_primes.iter().product::<u32>()
    }

    /// The members' residues, for each place in a turn where `shape` can lie.
    ///
    /// As on the wheel modulo 30, they run from 7 to one more than the modulus.
    /// For single primes these are just the residues that have a plane.
    pub(super) fn placements(&self, shape: Shape) -> impl Iterator<Item = Vec<u32>> {
        let thirties = (0..self.modulus()).step_by(wheel::TURN as usize);
        let modulo_30 = thirties.flat_map(move |thirty| {
            let shifted = move |residue: &u64| thirty + *residue as u32;
            (shape.placements()).map(move |members| members.iter().map(shifted).collect::<Vec<_>>())
        });
        let has_plane = |residue: &u32| {
            self.further_primes
                .iter()
                .all(|&prime| !residue.is_multiple_of(prime))
        };
        modulo_30.filter(move |members| members.iter().all(has_plane))
    }

    /// How many [`Self::placements`] there are.
    ///
    /// A further prime `q` makes `q` placements out of each. Every member of the
    /// shape is a multiple of `q` in one of those, which rules it out.
    pub(in crate::engine) fn placement_count(&self, shape: Shape) -> usize {
        let kept = self
            .further_primes
            .iter()
            .map(|&prime| prime as usize - shape.size);
        shape.placements().count() * kept.product::<usize>()
    }

    /// For the tiny primes that do not divide the modulus.
    pub(super) fn patterns(&self) -> &[Pattern] {
        let make = || presieve::patterns(Layout::Planes(self.modulus()));
        self.patterns.get_or_init(make)
    }

    /// For each remainder `r` that a sieving prime can leave, the `n` with `r·n ≡ −1 (mod modulus)`.
    pub(super) fn multipliers(&self) -> &[u16] {
        let modulus = self.modulus();
        let multiplier = |remainder| inverse(remainder, modulus).map_or(0, |x| modulus - x) as u16;
        let make = || (0..modulus).map(multiplier).collect();
        self.multipliers.get_or_init(make)
    }
}
