//! Adds up values of π above y, where one table would be too large to keep.
//!
//! The engine sieves the range a block at a time, and each block is turned into
//! a series of small tables. The caller looks up whatever falls in each of them.
//!
//! Blocks are sieved on any thread, so a block does not know how many primes lie
//! before it. Its tables count from its own start instead, and every value comes
//! out too small by the same amount. That is made up afterwards, in order: the
//! primes before the block, times the number of look-ups in it.

use super::pi_table::PiTable;
use super::tree::Tree;
use crate::arithmetic::wheel;
use crate::engine::{Block, BlockSpans};
use crate::support::progress::{Cancelled, Progress};
use crate::support::span::Span;
use crate::support::threads::Threads;

/// The words of one table. A small table stays in the cache; a large one is
/// visited by each prime p less often.
const TABLE_WORDS: usize = 2048;

/// The most numbers in a block, which then takes about 1 MiB. A wider block
/// would spread the cost of its sieving primes further, but each thread holds one.
const WIDEST_BLOCK: u64 = 1 << 25;

/// The blocks that each thread may finish before their results are added up. A
/// result is three numbers, so this can be generous.
const LOOKAHEAD: usize = 64;

/// Some values of π, added up.
#[derive(Clone, Copy, Default)]
pub(super) struct Terms {
    pub(super) sum: i128,
    pub(super) count: i128,
}

impl Terms {
    /// Adds π(`dividend` / d) for each of the `divisors` d.
    pub(super) fn look_up(&mut self, table: &PiTable, dividend: u64, divisors: &[u32]) {
        if !divisors.is_empty() {
            self.sum += i128::from(table.sum_of_pi(dividend, divisors));
            self.count += divisors.len() as i128;
        }
    }
}

/// The tables of one block, in rising order, each with the numbers that it covers.
pub(super) struct Tables<'a> {
    tree: &'a Tree,
    /// The numbers of the whole block.
    pub(super) span: Span,
    /// The multiple of 30 that `unread` counts from.
    base: u64,
    unread: &'a [u64],
    primes_read: u64,
}

impl Iterator for Tables<'_> {
    type Item = (Span, PiTable);

    fn next(&mut self) -> Option<Self::Item> {
        let words = self.unread.chunks(TABLE_WORDS).next()?;
        let table = PiTable::new(self.tree.tuning.level, self.base, words, self.primes_read);
        let (first, width) = (
            self.base + wheel::RESIDUES[0],
            words.len() as u64 * wheel::WORD,
        );
        let span = Span::new(
            self.span.start.max(first),
            self.span.stop.min(first + width - 1),
        );
        self.base += width;
        self.unread = &self.unread[words.len()..];
        self.primes_read = table.total;
        Some((span, table))
    }
}

/// Makes a block's look-ups. It has to read all of the tables. It reports no
/// progress, but may ask whether to stop.
type LookUps<'a> = dyn Fn(&mut Tables) -> Result<Terms, Cancelled> + Sync + 'a;

/// All the terms that `look_ups` finds in `jobs`, which follow one another from
/// y + 1. A job that is too wide for one block is cut up.
pub(super) fn sum(
    tree: &Tree,
    jobs: &[Span],
    threads: Threads,
    progress: Progress,
    look_ups: &LookUps,
) -> Result<Terms, Cancelled> {
    let mut blocks = Vec::new();
    for &job in jobs {
        let pieces = job.width().div_ceil(WIDEST_BLOCK) as usize;
        blocks.extend(BlockSpans::full_size(tree.tuning, job, pieces));
    }
    let progress = progress.part(1.0 / blocks.len() as f64);
    let results = threads.map_in_order(blocks.iter(), LOOKAHEAD, |&span| {
        // Blocks that were already queued should not set up after a cancellation.
        progress.advance(0.0)?;
        let block = Block::sieve(tree.tuning, span, progress.part(0.5))?;
        let mut tables = Tables {
            tree,
            span,
            base: block.base,
            unread: &block.words,
            primes_read: 0,
        };
        let terms = look_ups(&mut tables)?;
        progress.part(0.5).finish((terms, tables.primes_read))
    });

    let mut all = Terms::default();
    let mut primes_before = tree.pi(tree.y);
    for result in results {
        let (terms, primes_in_block) = result?;
        all.sum += terms.sum + terms.count * i128::from(primes_before);
        all.count += terms.count;
        primes_before += primes_in_block;
    }
    Ok(all)
}
