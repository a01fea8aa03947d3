//! The Sieve of Eratosthenes.

mod engine;
mod meter;
mod primality;
mod span;
pub mod stages;
mod threads;
mod too_large;

pub use meter::Cancelled;
pub use primality::{is_prime, next_prime, prev_prime};
pub use too_large::TooLarge;
