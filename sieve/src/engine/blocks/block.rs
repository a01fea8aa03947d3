//! The primes of a range, as bits in the layout of [`wheel`].

use crate::arithmetic::shape::Shape;
use crate::arithmetic::{small_primes, wheel};
use crate::engine::kernels;
use crate::engine::tuning::Tuning;
use crate::support::span::Span;

/// A set bit is a prime. The primes 2, 3 and 5 have no bits.
#[derive(Debug, Clone)]
pub(crate) struct Block {
    /// The multiple of 30 that the bits count from.
    pub(crate) base: u64,
    pub(crate) words: Vec<u64>,
}

impl Block {
    /// The primes of `span`, which lies within the compile-time table.
    #[inline]
    pub(super) fn from_table(span: Span) -> Self {
        Self::trimmed(span, small_primes::words(span).collect())
    }

    /// The block of `span` that begins with `words`, less their bits outside it.
    #[inline]
    pub(super) fn trimmed(span: Span, mut words: Vec<u64>) -> Self {
        let base = wheel::turn_of(span.start) * wheel::TURN;
        let (last_word, up_to_stop) = wheel::word_and_mask(span.stop - base);
        words.truncate(last_word + 1);
        words[last_word] &= up_to_stop;
        let (_, before_start) = wheel::word_and_mask((span.start - base).saturating_sub(1));
        words[0] &= !before_start;
        Self { base, words }
    }

    /// Keeps only the numbers that pass `test`.
    pub(super) fn retain(&mut self, test: impl Fn(u64) -> bool) {
        for (index, word) in (0..).zip(&mut self.words) {
            let mut untested = *word;
            while untested != 0 {
                let bit = untested.trailing_zeros();
                let number = self.base + wheel::number_at(64 * index + u64::from(bit));
                *word &= !(u64::from(!test(number)) << bit);
                untested &= !(1 << bit);
            }
        }
    }

    /// Keeps only the primes that begin a tuplet of `shape`.
    #[inline]
    pub(crate) fn matching(mut self, shape: Shape) -> Self {
        shape.keep_first_members(&mut self.words);
        self
    }

    #[inline]
    pub(crate) fn count(&self, tuning: Tuning) -> u64 {
        kernels::count_ones(tuning.level, &self.words)
    }
}
