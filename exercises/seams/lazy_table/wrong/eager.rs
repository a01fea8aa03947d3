//! Fails `the_sieve_runs_once_at_the_first_lookup`.

/// Tells whether a small number is prime, by looking it up.
pub struct PrimeTable<F> {
    flags: Vec<bool>,
    _sieve: F,
}

impl<F: Fn() -> Vec<bool>> PrimeTable<F> {
    /// `sieve` makes the flags, and is slow.
    pub fn new(sieve: F) -> Self {
        Self {
            flags: sieve(),
            _sieve: sieve,
        }
    }

    /// `None` if the number is beyond the table.
    pub fn is_prime(&self, number: usize) -> Option<bool> {
        self.flags.get(number).copied()
    }
}
