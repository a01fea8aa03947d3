#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

mod core;
mod domains;
mod function;

use proptest::test_runner::{Config, RngSeed};

pub use crate::core::audit::{Audit, Gap};
pub use crate::core::example::{Example, Input};
pub use crate::core::{domain::Domain, error::DomainError};
pub use crate::domains::delimited::{MaybeText, delimited};
pub use crate::domains::integers::{Integer, integers};
pub use crate::domains::tuples::{pairs, tuples};
pub use crate::domains::{floats::floats, one_of::one_of, ranges::ranges, text::text, vecs::vecs};
pub use crate::function::under_test::Function;

/// What [`function!`] expands to. It is no part of the API.
#[doc(hidden)]
pub mod __private {
    pub use crate::function::arguments::HasDomain;
    pub use crate::function::results::{ByDebug, ByLiteral, ByNothing, Returned};
    pub use crate::function::under_test::function;
}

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
