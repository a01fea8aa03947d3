#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

mod audit;
mod class;
mod compose;
mod delimited;
mod dice;
mod domain;
mod error;
mod input;
mod integers;
mod pattern;
mod placement;
mod ranges;
mod shrink;
mod text;
mod vecs;

use proptest::test_runner::{Config, RngSeed};

pub use audit::{Audit, Gap};
pub use compose::pairs;
pub use delimited::{MaybeText, delimited};
pub use domain::Domain;
pub use error::DomainError;
pub use input::{Example, Input};
pub use integers::{Integer, integers};
pub use ranges::ranges;
pub use text::text;
pub use vecs::vecs;

/// A proptest configuration that tries the same cases on every run, and writes no files.
///
/// ```
/// use kata_boundaries::{integers, seeded};
/// use proptest::prelude::*;
///
/// proptest!(seeded(1), |(n in integers::<u64>(..))| {
///     prop_assert!(n.isqrt().pow(2) <= n);
/// });
/// ```
#[must_use]
pub fn seeded(seed: u64) -> Config {
    Config {
        rng_seed: RngSeed::Fixed(seed),
        failure_persistence: None,
        ..Config::default()
    }
}
