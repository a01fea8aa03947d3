//! Sieves one residue class at a time.
//!
//! A *plane* is the bit array of one residue class. On the wheel modulo `W`, bit
//! `k` of the plane of residue `r` stands for `W·k + r`. The multiples of a prime
//! are then simply every p-th bit, whatever the wheel and the residue.
//!
//! This layer finds no primes for itself. It is given its [`SievingPrimes`].

mod count;
mod sieving_primes;
mod strip;
mod wheel;

pub(super) use count::count_survivors;
pub(super) use sieving_primes::SievingPrimes;
pub(super) use strip::{Strip, aligned, segments};
pub(super) use wheel::Wheel;
