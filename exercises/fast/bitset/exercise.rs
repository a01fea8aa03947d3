//! # Pack the flags into bits
//!
//! A `bool` takes a byte to hold a bit. A sieve spends its time waiting for memory,
//! so a table that is eight times smaller is faster too: more of it stays in cache.
//!
//! A *mask* is a word with only the bit that you mean. With `mask = 1 << 3`:
//!
//! ```text
//! word & mask != 0     is bit 3 set?
//! word &= !mask        clear it
//! mask - 1             all the bits below it: 0b111
//! word.count_ones()    how many bits are set
//! ```
//!
//! Task: store 64 flags in each `u64`, and keep the four methods as they behave. An
//! index is always below `len`, and a few spare bytes do no harm.
//!
//! Check: `cargo test --test bitset`
//! Then see the gain: `kata race --mine --only bitset`,
//! or `cargo bench --bench mine -- bitset`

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
