//! # Build the table once, and only if needed: a solution
//!
//! `OnceLock` is written once, through `&self`. Of threads that arrive together,
//! one sieves and the others wait for it. After that a lookup takes no lock. It is
//! a field, and not a `static`, so each table has flags of its own.

use std::sync::OnceLock;

/// Tells whether a small number is prime, by looking it up.
pub struct PrimeTable<F> {
    sieve: F,
    flags: OnceLock<Vec<bool>>,
}

impl<F: Fn() -> Vec<bool>> PrimeTable<F> {
    /// `sieve` makes the flags, and is slow.
    pub fn new(sieve: F) -> Self {
        Self {
            sieve,
            flags: OnceLock::new(),
        }
    }

    /// `None` if the number is beyond the table.
    pub fn is_prime(&self, number: usize) -> Option<bool> {
        self.flags.get_or_init(&self.sieve).get(number).copied()
    }
}
