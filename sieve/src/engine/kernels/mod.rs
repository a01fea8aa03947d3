//! The inner loops. In a plane, a set bit is a composite.
//!
//! | Primes | Kernel | One store crosses off |
//! |---|---|---|
//! | to 256 | [`dense`] | a vector's worth of multiples, of all of them |
//! | to a few thousand | [`small`] | one multiple, with a constant mask |
//! | to a few million | [`sparse`] | one multiple |
//! | to 2^32 | [`huge`] | one multiple, after a wait in a bucket |
//!
//! Each kernel is written once, and `dispatch!` compiles it for every
//! instruction set. That only reaches code which is inlined into it, hence the
//! `#[inline(always)]`.

pub(super) mod dense;
pub(super) mod huge;
pub(super) mod small;
pub(super) mod sparse;
pub(super) mod weave;

use fearless_simd::{Level, dispatch};

/// The set bits, by the best instruction that the CPU has for it.
pub(super) fn count_ones(level: Level, words: &[u64]) -> u64 {
    dispatch!(level, _ => words.iter().map(|word| u64::from(word.count_ones())).sum())
}

/// `value % modulus` for a value below twice the modulus, without a branch.
#[inline(always)]
pub(super) fn reduce(value: u32, modulus: u32) -> u32 {
    value.min(value.wrapping_sub(modulus))
}
