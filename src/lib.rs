//! Algorithm katas, with their refactoring history.

pub use kata_sieve as sieve;
