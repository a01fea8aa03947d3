//! The Sieve of Eratosthenes.

mod primality;
pub mod stages;
mod too_large;

pub use primality::{is_prime, next_prime, prev_prime};
pub use too_large::TooLarge;
