//! Fails `every_new_flag_is_set_and_nothing_else`.

const BITS: usize = u64::BITS as usize;

/// A row of flags, numbered from 0.
pub struct Flags {
    words: Vec<u64>,
}

impl Flags {
    /// `len` flags, all set.
    pub fn new(len: usize) -> Self {
        Self {
            words: vec![u64::MAX; len.div_ceil(BITS)],
        }
    }

    pub fn is_set(&self, index: usize) -> bool {
        self.words[index / BITS] & bit(index) != 0
    }

    pub fn clear(&mut self, index: usize) {
        self.words[index / BITS] &= !bit(index);
    }

    /// How many flags are set.
    pub fn count(&self) -> usize {
        self.words
            .iter()
            .map(|word| word.count_ones() as usize)
            .sum()
    }
}

/// The flag's place within its word.
fn bit(index: usize) -> u64 {
    1 << (index % BITS)
}
