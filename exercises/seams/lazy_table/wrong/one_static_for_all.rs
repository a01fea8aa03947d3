//! Fails `each_table_answers_from_its_own_flags`.

use std::sync::OnceLock;

/// Tells whether a small number is prime, by looking it up.
pub struct PrimeTable<F> {
    sieve: F,
}

impl<F: Fn() -> Vec<bool>> PrimeTable<F> {
    /// `sieve` makes the flags, and is slow.
    pub fn new(sieve: F) -> Self {
        Self { sieve }
    }

    /// `None` if the number is beyond the table.
    pub fn is_prime(&self, number: usize) -> Option<bool> {
        static FLAGS: OnceLock<Vec<bool>> = OnceLock::new();
        FLAGS.get_or_init(&self.sieve).get(number).copied()
    }
}
