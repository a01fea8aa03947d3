//! Cuts a range into the spans of its blocks, from either end.
//!
//! Every cut falls between two words of the wheel. So no cut parts a tuplet, and
//! the words of neighbouring blocks can be laid end to end.

use crate::arithmetic::wheel;
use crate::engine::tuning::Tuning;
use crate::support::span::Span;

/// Each block of a growing series is this much wider than the one before. Faster
/// growth sets up fewer blocks; slower growth sieves less that nobody reads.
const GROWTH: u64 = 4;
/// A block that is tested costs as much for a prime that nobody reads as for one that is read. So
/// up to this width such blocks grow by only a fraction. Who reads on from there wants many primes.
const SLOW_GROWTH_UP_TO: u64 = 1 << 15;
const SLOW_GROWTH_DIVISOR: u64 = 6;

#[derive(Debug, Clone)]
pub(crate) struct BlockSpans {
    tuning: Tuning,
    rest: Option<Span>,
    /// The width to which the blocks have grown, at the front and at the back.
    widths: [u64; 2],
}

impl BlockSpans {
    /// Blocks that start at one word and grow, for a reader who may want few primes.
    pub(crate) fn growing(tuning: Tuning, rest: Option<Span>) -> Self {
        Self {
            tuning,
            rest,
            widths: [wheel::WORD; 2],
        }
    }

    /// Blocks of the most efficient width, and at least `pieces` of them.
    #[inline]
    pub(crate) fn full_size(mut tuning: Tuning, span: Span, pieces: usize) -> Self {
        // A word more, as a cut may move that far.
        let width = span
            .width()
            .div_ceil(pieces as u64)
            .saturating_add(wheel::WORD);
        tuning.block_bytes = (width / wheel::TURN).min(tuning.block_bytes as u64) as usize;
        Self {
            tuning,
            rest: Some(span),
            widths: [u64::MAX; 2],
        }
    }
}

/// The width of the next block, which lies at `height`. It makes `grown` grow.
#[inline]
fn next_width(tuning: &Tuning, rest: Span, height: u64, grown: &mut u64) -> u64 {
    // A slowly growing block is a sixth of all that has been read. So the sieve takes over when
    // the tests have cost three times its set-up, which then adds at most a third to the time.
    let is_tested = tuning.is_cheaper_to_test(grown.saturating_mul(2), height);
    if !is_tested {
        // A block that is sieved pays for all its sieving primes, however narrow it is. To sieve
        // a quarter as many numbers as the largest of them adds only about a third to that.
        *grown = (height.isqrt() / 4).max(*grown);
        // A rest that two more steps would reach is not worth cutting.
        if rest.width() / (GROWTH * GROWTH) <= *grown {
            *grown = rest.width().saturating_add(wheel::WORD);
        }
    }
    let tuning = tuning.within_memory_alone(rest.width().min(*grown), height);
    let widest = (*grown - *grown % wheel::WORD).min(tuning.block_width(height));
    *grown = match *grown {
        ..SLOW_GROWTH_UP_TO if is_tested => *grown + *grown / SLOW_GROWTH_DIVISOR,
        _ => grown.saturating_mul(GROWTH),
    };
    // Equal parts of the rest, for the same reason: no sliver is left at the end.
    rest.width().div_ceil(rest.width().div_ceil(widest))
}

/// The word that holds `number`, counting words from zero.
fn word_of(number: u64) -> u64 {
    wheel::turn_of(number) / 8
}

/// The last number of that word.
fn end_of_word(word: u64) -> u64 {
    (word * wheel::WORD).saturating_add(wheel::WORD + wheel::RESIDUES[0] - 1)
}

impl Iterator for BlockSpans {
    type Item = Span;

    #[inline]
    fn next(&mut self) -> Option<Span> {
        let rest = self.rest?;
        let width = next_width(&self.tuning, rest, rest.start, &mut self.widths[0]);
        let block;
        (block, self.rest) = rest.split_after(end_of_word(word_of(rest.start + (width - 1))));
        block
    }
}

impl DoubleEndedIterator for BlockSpans {
    fn next_back(&mut self) -> Option<Span> {
        let rest = self.rest?;
        let width = next_width(&self.tuning, rest, rest.stop, &mut self.widths[1]);
        let Some(word_before) = word_of(rest.stop - (width - 1)).checked_sub(1) else {
            return self.rest.take();
        };
        let block;
        (self.rest, block) = rest.split_after(end_of_word(word_before));
        block
    }
}
