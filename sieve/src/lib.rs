//! The Sieve of Eratosthenes.

pub mod stages;
mod too_large;

pub use too_large::TooLarge;
