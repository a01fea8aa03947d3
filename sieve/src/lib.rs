#![doc = include_str!("../README.md")]
#![cfg_attr(docsrs, feature(doc_cfg))]

mod api;
mod arithmetic;
mod engine;
mod formula;
pub mod stages;
mod support;
#[cfg(test)]
#[path = "../tests/common/mod.rs"]
mod tests;
pub mod variants;

pub use api::count::{check_memory_to_count, count_primes};
pub use api::factor::{FactorTable, Factors, PrimePowers, divisors, factorize};
pub use api::nth::{check_memory_for_nth, nth_prime};
#[cfg(feature = "rayon")]
pub use api::par::{
    Order, ParPrimes, par_count_primes, par_count_tuplets, par_map_primes, par_map_tuplets,
    par_nth_prime, par_primes,
};
pub use api::primality::{is_prime, next_prime, prev_prime};
pub use api::primes::{Primes, primes};
pub use api::table::{PrimeTable, TablePrimes};
pub use api::tuplets::{Tuplet, TupletKind, Tuplets, count_tuplets, tuplets};
pub use api::up_to::PrimesUpTo;
pub use api::watch::Watch;
pub use support::progress::Cancelled;
pub use support::too_large::TooLarge;
