//! Where the multiples of one prime fall, in bytes of the [`wheel`].
//!
//! A byte stands for 30 numbers. Adding 30p to a multiple of p therefore moves it
//! p bytes on, and keeps its bit. So the multiples repeat every p bytes, and each
//! such period holds exactly one for each of the eight bits.
//!
//! For example, bit 0 of each byte stands for 7, 37, 67, and so on. The multiples of
//! 7 among those are 7, 217 and 427, in bytes 0, 7 and 14.

use crate::arithmetic::wheel;

pub(super) struct Multiples {
    pub(super) prime: usize,
    /// For each bit, the byte of its first multiple. All are below `prime`.
    pub(super) bytes: [u32; 8],
}

impl Multiples {
    /// The multiples in a segment whose bits count from `base`, a multiple of 30.
    /// The prime itself is one of them.
    pub(super) fn new(prime: u32, base: u64) -> Self {
        Self {
            prime: prime as usize,
            bytes: wheel::bytes_of_multiples(prime, base / wheel::TURN),
        }
    }

    /// Moves the start of the segment `distance` bytes on.
    pub(super) fn advance(&mut self, distance: usize) {
        let prime = self.prime as u32;
        let back = distance as u32 % prime;
        for byte in &mut self.bytes {
            let wraps = *byte < back;
            *byte = if wraps { *byte + prime } else { *byte } - back;
        }
    }

    /// Sets every bit of `pattern`, except for those of the multiples.
    pub(super) fn draw(&self, pattern: &mut [u8]) {
        pattern.fill(u8::MAX);
        for (bit, &first) in self.bytes.iter().enumerate() {
            let mut at = first as usize;
            while at < pattern.len() {
                pattern[at] &= !(1 << bit);
                at += self.prime;
            }
        }
    }
}
