//! Reads the set bits of a block back as numbers, a [`Batch`] at a time.
//!
//! The plain way is a loop over each word's set bits, but the CPU would guess its
//! end wrong every dozen primes. So there is no such loop. A table has the
//! residues for each value of a byte, padded to eight. Each byte copies all
//! eight, and the next byte overwrites the padding:
//!
//! ```text
//! byte 0 has 3 bits    a a a . . . . .
//! byte 1 has 2 bits          b b . . . . . .
//! byte 2 has 4 bits              c c c c . . . .
//! ```

use std::ops::Range;
use std::{array, vec};

use super::block::Block;
use crate::arithmetic::shape::Shape;
use crate::arithmetic::wheel;
use crate::engine::kernels;
use crate::engine::tuning::Tuning;
use crate::support::span::Span;

/// The words of one batch. Their 61,440 numbers have offsets that fit in 16 bits.
const BATCH_WORDS: usize = 256;

/// For each value of a byte, the residues of its set bits, and how many they are.
static RESIDUES: ([[u16; 8]; 256], [u8; 256]) = {
    let (mut residues, mut counts) = ([[0; 8]; 256], [0; 256]);
    let mut index = 0;
    while index < 256 * 8 {
        let (byte, bit) = (index / 8, index % 8);
        if byte >> bit & 1 == 1 {
            residues[byte][counts[byte] as usize] = wheel::RESIDUES[bit] as u16;
            counts[byte] += 1;
        }
        index += 1;
    }
    (residues, counts)
};

/// Up to a few thousand consecutive primes, ready to be read.
#[derive(Debug, Clone, Default)]
pub(crate) struct Batch {
    base: u64,
    offsets: vec::IntoIter<u16>,
}

impl Batch {
    /// The tuplets of `shape` in `span` that begin at 2, 3 or 5, and so are in no block.
    pub(crate) fn below_wheel(shape: Shape, span: Option<Span>) -> Self {
        let firsts = shape.below_wheel_in(span).iter();
        let offsets: Vec<u16> = firsts.map(|&first| first as u16).collect();
        Self {
            base: 0,
            offsets: offsets.into_iter(),
        }
    }

    /// Appends the primes to `list`. Unlike `extend` on the batch itself, this vectorises.
    pub(crate) fn append_to<T>(&self, list: &mut Vec<T>, convert: impl Fn(u64) -> T) {
        let (base, offsets) = (self.base, self.offsets.as_slice().iter());
        list.extend(offsets.map(|&offset| convert(base + u64::from(offset))));
    }

    fn decode(base: u64, words: &[u64]) -> Self {
        let count = kernels::count_ones(Tuning::for_this_cpu().level, words) as usize;
        let mut offsets = vec![0; count + 64];
        let (mut filled, mut turn) = (0, [0u16; 8]);
        for word in words {
            let room: &mut [u16; 64] = offsets[filled..].first_chunk_mut().expect("64 are spare");
            let mut used = 0;
            for byte in word.to_le_bytes().map(usize::from) {
                let residues = &RESIDUES.0[byte];
                let numbers: [u16; 8] = array::from_fn(|slot| turn[slot] + residues[slot]);
                room[used..used + 8].copy_from_slice(&numbers);
                used += usize::from(RESIDUES.1[byte]);
                turn = turn.map(|turn| turn + wheel::TURN as u16);
            }
            filled += used;
        }
        offsets.truncate(count);
        Self {
            base,
            offsets: offsets.into_iter(),
        }
    }
}

impl Iterator for Batch {
    type Item = u64;

    #[inline]
    fn next(&mut self) -> Option<u64> {
        Some(self.base + u64::from(self.offsets.next()?))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.offsets.size_hint()
    }
}

impl ExactSizeIterator for Batch {}

impl DoubleEndedIterator for Batch {
    #[inline]
    fn next_back(&mut self) -> Option<u64> {
        Some(self.base + u64::from(self.offsets.next_back()?))
    }
}

/// A block, batch by batch.
#[derive(Debug, Clone)]
pub(crate) struct Batches {
    block: Block,
    unread: Range<usize>,
}

impl IntoIterator for Block {
    type Item = Batch;
    type IntoIter = Batches;

    fn into_iter(self) -> Batches {
        Batches {
            unread: 0..self.words.len().div_ceil(BATCH_WORDS),
            block: self,
        }
    }
}

impl Batches {
    fn decode(&self, batch: usize) -> Batch {
        let first = batch * BATCH_WORDS;
        let words = &self.block.words[first..];
        let base = self.block.base + first as u64 * wheel::WORD;
        Batch::decode(base, &words[..words.len().min(BATCH_WORDS)])
    }
}

impl Iterator for Batches {
    type Item = Batch;

    fn next(&mut self) -> Option<Batch> {
        self.unread.next().map(|batch| self.decode(batch))
    }
}

impl DoubleEndedIterator for Batches {
    fn next_back(&mut self) -> Option<Batch> {
        self.unread.next_back().map(|batch| self.decode(batch))
    }
}
