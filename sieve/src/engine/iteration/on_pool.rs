//! The blocks of a range in order, sieved by several threads.

use std::sync::{Arc, Mutex};
use std::{iter, mem};

use super::spans::BlockSpans;
use crate::arithmetic::wheel;
use crate::engine::blocks::Block;
use crate::engine::tuning::Tuning;
use crate::support::progress::Progress;
use crate::support::span::Span;
use crate::support::threads::{Threads, lock};

/// The words of a piece: some 12,000 primes, whose text still fits in L2.
const PIECE_WORDS: usize = 1024;

/// The direction in which to go through a range.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Order {
    /// From the smallest number up.
    Rising,
    /// From the largest number down.
    Falling,
}

impl Order {
    fn next<I: DoubleEndedIterator>(self, items: &mut I) -> Option<I::Item> {
        match self {
            Self::Rising => items.next(),
            Self::Falling => items.next_back(),
        }
    }
}

/// The blocks of `span`, in small pieces. Each thread sieves one block at a time.
///
/// The pieces are copies. So once a block is read, its memory serves a later one, whichever thread
/// sieves that.
pub(crate) fn blocks_on_pool(
    tuning: Tuning,
    span: Option<Span>,
    order: Order,
) -> impl Iterator<Item = Block> {
    // This waits for the first read, since only then is the pool known.
    span.into_iter().flat_map(move |span| {
        let (tuning, threads) = tuning.within_memory(span, Threads::ALL);
        let mut spans = BlockSpans::growing(tuning, Some(span));
        let spare = Arc::new(Mutex::new(Vec::new()));
        let for_threads = Arc::clone(&spare);
        let sieve = move |span| {
            let memory = lock(&for_threads).pop().unwrap_or_default();
            Progress::unwatched(|progress| Block::sieve_in(memory, tuning, span, progress))
        };
        let blocks = threads.map_in_order(iter::from_fn(move || order.next(&mut spans)), 1, sieve);
        blocks.flat_map(move |block| pieces(block, order, Arc::clone(&spare)))
    })
}

/// The pieces of `block`. After the last, its memory joins the `spare` ones.
fn pieces(
    Block { base, mut words }: Block,
    order: Order,
    spare: Arc<Mutex<Vec<Vec<u64>>>>,
) -> impl Iterator<Item = Block> {
    let mut firsts = (0..words.len()).step_by(PIECE_WORDS);
    iter::from_fn(move || {
        let Some(first) = order.next(&mut firsts) else {
            lock(&spare).push(mem::take(&mut words));
            return None;
        };
        Some(Block {
            base: base + first as u64 * wheel::WORD,
            words: words[first..words.len().min(first + PIECE_WORDS)].to_vec(),
        })
    })
}
