//! The lowest layer: facts about numbers that need no sieve at run time.

pub(crate) mod density;
pub(crate) mod factoring;
pub(crate) mod modular;
pub(crate) mod montgomery;
pub(crate) mod primality;
pub(crate) mod shape;
pub(crate) mod small_primes;
mod trial;
pub(crate) mod wheel;
