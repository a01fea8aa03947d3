//! Sieves a range into a [`Block`]: its primes as bits, in the order of the numbers.
//!
//! A block depends on no other. That is all that threads, reverse iteration and
//! bounded memory need.
//!
//! Each file uses only those before it: [`block`] is the bits, [`decode`] reads
//! them, [`from_planes`] fills them, [`buckets`] takes the hits of the largest
//! primes, and [`sieve`] runs it all.

mod block;
mod buckets;
mod decode;
mod from_planes;
mod sieve;

pub(crate) use block::Block;
pub(crate) use decode::Batch;
pub(super) use sieve::sieving_primes;
