//! # Pack the flags into bits
//!
//! A `bool` takes a byte to hold a bit. A sieve spends its time waiting for memory,
//! so a table that is eight times smaller is faster too: more of it stays in cache.
//!
//! Task: store 64 flags in each `u64`, and keep the four methods as they behave.
//!
//! Check: `cargo test --test bitset`

/// A row of flags, numbered from 0.
pub struct Flags {
    flags: Vec<bool>,
}

impl Flags {
    /// `len` flags, all set.
    pub fn new(len: usize) -> Self {
        Self {
            flags: vec![true; len],
        }
    }

    pub fn is_set(&self, index: usize) -> bool {
        self.flags[index]
    }

    pub fn clear(&mut self, index: usize) {
        self.flags[index] = false;
    }

    /// How many flags are set.
    pub fn count(&self) -> usize {
        self.flags.iter().filter(|&&flag| flag).count()
    }
}
