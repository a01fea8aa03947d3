//! π(n) in constant time.
//!
//! A table is the sieve's own words, with a bit for each prime, and beside each word the number of
//! primes before it. A look-up adds the word's bits up to n to that number.

use fearless_simd::{Level, dispatch};

use super::blocks::Block;
use super::tuning::Tuning;
use crate::arithmetic::wheel;
use crate::support::progress::{Cancelled, Progress};
use crate::support::span::Span;

/// The count lies beside its word, so that a look-up touches one cache line.
#[derive(Clone, Copy, Default)]
pub(crate) struct Entry {
    pub(crate) primes_before: u64,
    pub(crate) word: u64,
}

/// Fills the empty `entries` with the table up to `stop` or 7, and returns the count at its end.
/// Below 5 the table still counts 2, 3 and 5.
#[inline]
pub(crate) fn fill(
    tuning: Tuning,
    entries: &mut Vec<Entry>,
    stop: u64,
    progress: Progress,
) -> Result<u64, Cancelled> {
    let (start, mut count) = (wheel::RESIDUES[0], wheel::PRIMES.len() as u64);
    let all = Span::new(start, stop.max(start));
    // The blocks are whole words, so that they can be laid end to end.
    for span in all.pieces(tuning.block_width(stop).next_multiple_of(wheel::WORD)) {
        let block = Block::sieve(tuning, span, progress.part(span.share_of(all)))?;
        count = append(tuning.level, entries, &block.words, count);
    }
    Ok(count)
}

/// Appends `words`, which have `count` primes before them, and returns the count at their end.
pub(crate) fn append(level: Level, entries: &mut Vec<Entry>, words: &[u64], count: u64) -> u64 {
    let len = entries.len();
    entries.resize(len + words.len(), Entry::default());
    dispatch!(level, _ => {
        let mut primes_before = count;
        for (entry, &word) in entries[len..].iter_mut().zip(words) {
            *entry = Entry { primes_before, word };
            primes_before += u64::from(word.count_ones());
        }
        primes_before
    })
}

/// The count up to the number that lies `above_base` above the table's base.
#[inline(always)]
pub(crate) fn look_up(entries: &[Entry], above_base: u64) -> u64 {
    let (index, up_to_n) = wheel::word_and_mask(above_base);
    let entry = entries[index];
    entry.primes_before + u64::from((entry.word & up_to_n).count_ones())
}
