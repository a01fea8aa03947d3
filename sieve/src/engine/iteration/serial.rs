//! The lazy iterator: a range is blocks, a block is batches, and a batch is numbers.

use std::iter::Flatten;
use std::mem;

use super::spans::BlockSpans;
use crate::arithmetic::shape::Shape;
use crate::engine::blocks::{Batch, Block};
use crate::engine::tuning::Tuning;
use crate::support::progress::Progress;
use crate::support::span::Span;

/// The primes of a range, or the first members of its tuplets, from either end.
///
/// This is `batches.flatten()`, spelled out so that `next` inlines to one
/// comparison and one load, with everything else out of the loop.
#[derive(Debug, Clone)]
pub(crate) struct SievedPrimes {
    front: Batch,
    middle: Flatten<Blocks>,
    back: Batch,
}

impl SievedPrimes {
    pub(crate) fn new(tuning: Tuning, span: Option<Span>, shape: Shape) -> Self {
        let blocks = Blocks {
            tuning,
            shape,
            spans: BlockSpans::growing(tuning, span),
        };
        Self {
            front: Batch::below_wheel(shape, span),
            middle: blocks.flatten(),
            back: Batch::default(),
        }
    }

    /// What is left, in bulk.
    pub(crate) fn batches(self) -> impl DoubleEndedIterator<Item = Batch> {
        [self.front]
            .into_iter()
            .chain(self.middle)
            .chain([self.back])
    }

    #[cold]
    fn refill_front(&mut self) {
        let batch = self.middle.find(|batch| batch.len() > 0);
        self.front = batch.unwrap_or_else(|| mem::take(&mut self.back));
    }

    #[cold]
    fn refill_back(&mut self) {
        let batch = self.middle.rfind(|batch| batch.len() > 0);
        self.back = batch.unwrap_or_else(|| mem::take(&mut self.front));
    }
}

impl Iterator for SievedPrimes {
    type Item = u64;

    #[inline]
    fn next(&mut self) -> Option<u64> {
        if self.front.len() == 0 {
            self.refill_front();
        }
        self.front.next()
    }

    #[inline]
    fn fold<B, F: FnMut(B, u64) -> B>(self, init: B, mut f: F) -> B {
        self.batches()
            .fold(init, |so_far, batch| batch.fold(so_far, &mut f))
    }
}

impl DoubleEndedIterator for SievedPrimes {
    #[inline]
    fn next_back(&mut self) -> Option<u64> {
        if self.back.len() == 0 {
            self.refill_back();
        }
        self.back.next_back()
    }

    #[inline]
    fn rfold<B, F: FnMut(B, u64) -> B>(self, init: B, mut f: F) -> B {
        self.batches()
            .rfold(init, |so_far, batch| batch.rfold(so_far, &mut f))
    }
}

#[derive(Debug, Clone)]
struct Blocks {
    tuning: Tuning,
    shape: Shape,
    spans: BlockSpans,
}

impl Blocks {
    fn sieve(&self, span: Span) -> Block {
        Progress::unwatched(|progress| Block::sieve(self.tuning, span, progress))
            .matching(self.shape)
    }
}

impl Iterator for Blocks {
    type Item = Block;

    fn next(&mut self) -> Option<Block> {
        self.spans.next().map(|span| self.sieve(span))
    }
}

impl DoubleEndedIterator for Blocks {
    fn next_back(&mut self) -> Option<Block> {
        self.spans.next_back().map(|span| self.sieve(span))
    }
}
