//! The crate, checked through its public names. This is one program, because each further one would
//! compile and link proptest's generic code again.

mod characterisation;
#[path = "../common/mod.rs"]
mod common;
mod factoring;
mod iterators;
mod known_values;
mod ladder;
mod laws;
mod look_ups;
mod memory;
#[cfg(feature = "rayon")]
mod parallel;
mod primality;
mod shortcuts;
mod tables;
mod tuplets;
mod watching;
