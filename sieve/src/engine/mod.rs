//! The tuned sieve behind the library and the `simd` and `parallel` variants.
//!
//! It is the idea of the `planes` variant, so read that first. `docs/engine.md`
//! has pictures, a range sieved by hand, and the glossary.
//!
//! Each layer uses only those before it in this table:
//!
//! | Layer | What it does |
//! |---|---|
//! | [`kernels`] | cross off multiples in an array of bits |
//! | [`planes`] | sieve one residue class, with the kernel that suits each prime |
//! | [`blocks`] | sieve a range into the order of its numbers |
//! | [`iteration`] | cut a range into blocks, and read them as primes |
//! | [`count`](mod@count) | count a range, by planes or by blocks |
//! | [`ranks`] | keep the words of blocks with running counts, for look-ups |
//!
//! [`tuning`] holds the sizes that the layers after the kernels share.

mod blocks;
mod count;
mod iteration;
mod kernels;
mod planes;
pub(crate) mod ranks;
#[cfg(test)]
pub(crate) mod tests;
mod tuning;

pub(crate) use blocks::Block;
pub(crate) use count::count;
#[cfg(feature = "rayon")]
pub use iteration::Order;
pub(crate) use iteration::{BlockSpans, SievedPrimes};
pub(crate) use tuning::Tuning;
#[cfg(feature = "rayon")]
pub(crate) use {blocks::Batch, iteration::blocks_on_pool};

pub(crate) use crate::arithmetic::shape::Shape;
