#![doc = include_str!("../README.md")]

mod count;
mod engine;
mod factor;
mod formula;
mod meter;
mod nth;
#[cfg(feature = "rayon")]
mod par;
mod primality;
mod primes;
mod span;
pub mod stages;
mod table;
#[cfg(test)]
mod tests;
mod threads;
mod too_large;
mod tuplets;
mod up_to;
pub mod variants;
mod watch;

pub use count::count_primes;
pub use factor::{Factors, factorize};
pub use meter::Cancelled;
pub use nth::nth_prime;
#[cfg(feature = "rayon")]
pub use par::{
    Order, ParPrimes, par_count_primes, par_count_tuplets, par_map_primes, par_map_tuplets,
    par_nth_prime, par_primes,
};
pub use primality::{is_prime, next_prime, prev_prime};
pub use primes::{Primes, primes};
pub use table::PrimeTable;
pub use too_large::TooLarge;
pub use tuplets::{Tuplet, TupletKind, Tuplets, count_tuplets, tuplets};
pub use up_to::PrimesUpTo;
pub use watch::Watch;
