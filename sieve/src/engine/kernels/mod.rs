//! The inner loops. They know bits and primes, and nothing of ranges or threads.
//!
//! In a plane, the multiples of `p` are every p-th bit, and to cross one off is
//! to set its bit. The cheapest way to do that depends on how far apart they are:
//!
//! | Sieving primes | Kernel | One store crosses off |
//! |---|---|---|
//! | tiny, to 256 | [`presieve`] | a vector's worth of multiples, of all of them |
//! | small, to a few thousand | [`fixed_masks`] | one multiple, with nothing to compute |
//! | medium and large, to a million or two | [`strides`] | one multiple |
//! | huge: the rest, to 2^32 | [`huge`] | one multiple that no tiny prime is known to divide |
//!
//! [`first_multiple`] tells each where to begin, and [`transpose`] puts finished
//! planes in order.
//!
//! A kernel that gains from newer instructions is still written once. `dispatch!`
//! compiles it for every instruction set, and runs the copy for a `Level`. That only
//! reaches code which is inlined into it, hence the `#[inline(always)]`.

pub(super) mod first_multiple;
pub(super) mod fixed_masks;
pub(super) mod huge;
pub(super) mod presieve;
pub(super) mod strides;
pub(super) mod transpose;

use fearless_simd::{Level, dispatch};

/// The set bits, by the best instruction that the CPU has for it.
pub(super) fn count_ones(level: Level, words: &[u64]) -> u64 {
    dispatch!(level, _ => words.iter().map(|word| u64::from(word.count_ones())).sum())
}
