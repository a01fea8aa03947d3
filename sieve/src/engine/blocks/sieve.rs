//! Finds the primes of one block.
//!
//! There are four passes, each for one range of the sieving primes. A pass whose range is empty
//! costs nothing, so the set-up grows with the work:
//!
//! | Pass | Sieving primes | First needed at about |
//! |---|---|---|
//! | [`from_planes`] | those above the small ones that hit every plane | 3 · 10^7 |
//! | [`cross_off_largest`] | those that would miss most planes | 10^14, or sooner in a narrow block |
//! | [`cross_off_small`] | small | 66,000 |
//! | [`cross_off_tiny`] | tiny | 49 |
//!
//! The sieving primes come from this same sieve. That soon ends, because each time we take a square
//! root: the compiler sieves the primes to 2^16, those sieve the primes to 2^32, and those sieve
//! the rest of `u64`.

use std::sync::LazyLock;

use bytemuck::cast_slice_mut;
use fearless_simd::dispatch;

use super::block::Block;
use super::buckets::Buckets;
use super::decode::Batch;
use super::from_planes;
use crate::arithmetic::primality::passes_baillie_psw;
use crate::arithmetic::{small_primes, wheel};
use crate::engine::kernels::first_multiple::Start;
use crate::engine::kernels::fixed_masks::{self, SmallPrime};
use crate::engine::kernels::huge::{GROUP, Multiples};
use crate::engine::kernels::presieve::{self, Layout, Pattern};
use crate::engine::planes::{SievingPrimes, Wheel, segments};
use crate::engine::tuning::Tuning;
use crate::support::progress::{Cancelled, Progress};
use crate::support::span::Span;

/// The share of a block's progress that [`cross_off_largest`] stands for.
const LARGEST_SHARE: f64 = 0.5;

impl Block {
    /// The primes of `span`, which is no wider than [`Tuning::block_width`] allows.
    #[inline]
    pub(crate) fn sieve(tuning: Tuning, span: Span, progress: Progress) -> Result<Self, Cancelled> {
        if tuning.shortcuts && span.stop <= small_primes::LIMIT {
            return progress.finish(Self::from_table(span));
        }
        Self::sieve_in(Vec::new(), tuning, span, progress)
    }

    /// Sieves `span` in `memory`, which may be the words of an earlier block.
    ///
    /// That one allocation has the block's words, and after them the room that the passes work in.
    pub(in crate::engine) fn sieve_in(
        memory: Vec<u64>,
        tuning: Tuning,
        span: Span,
        progress: Progress,
    ) -> Result<Self, Cancelled> {
        let root = span.stop.isqrt();
        let limit = tuning.sieving_limit(span, root);
        let between = |low: u64, high: u64| Span::of(low + 1..=high.min(limit));
        let (small_limit, plane_limit) = (tuning.small_limit(), tuning.plane_limit(span.width()));
        let small = between(presieve::LIMIT, small_limit);
        let by_planes = between(small_limit, plane_limit);
        let largest = between(plane_limit, limit);

        let len = from_planes::words_in(span);
        let list_room = by_planes.map_or(0, |primes| SievingPrimes::room_for(primes.stop));
        let room = (small.map_or(0, |primes| primes.stop as usize / 8 + 1))
            .max(by_planes.map_or(0, |_| list_room + from_planes::room_for(tuning, span)))
            .max(largest.map_or(0, |_| Buckets::room_for(len)));
        let mut memory = tuning.zeroed(memory, len + room);
        let largest_share = largest.map_or(0.0, |_| LARGEST_SHARE);

        if let Some(primes) = by_planes {
            let (words, room) = memory.split_at_mut(len);
            let (list, planes) = room.split_at_mut(list_room);
            let sieving = sieving_primes(tuning, Wheel::thirty(), primes, list);
            let progress = progress.part(1.0 - largest_share);
            from_planes::fill(tuning, span, &sieving, words, planes, progress)?;
        } else {
            progress.advance(1.0 - largest_share)?;
        }
        let first_turn = wheel::turn_of(span.start);
        if let Some(primes) = largest {
            let progress = progress.part(largest_share);
            let words_and_room = memory.split_at_mut(len);
            cross_off_largest(tuning, primes, first_turn, words_and_room, progress)?;
        }
        if let Some(primes) = small {
            cross_off_small(tuning, primes, first_turn, &mut memory, len);
        }
        let words = &mut memory[..len];
        cross_off_tiny(tuning, limit, first_turn, words);

        // A sieving prime that lies in the block may have crossed itself off. No block that holds
        // one is wide enough to reach 2^32, so all of those primes are in the table.
        if let (Some(crossed_off), _) = span.split_after(limit.max(presieve::LIMIT)) {
            let primes = words.iter_mut().zip(small_primes::words(crossed_off));
            primes.for_each(|(word, primes)| *word |= primes);
        }
        let mut block = Self::trimmed(span, memory);
        if limit < root {
            block.retain(passes_baillie_psw);
        }
        Ok(block)
    }
}

/// The primes of `span`, which ends below 2^32, in `room`, ready for the planes of `wheel`.
pub(in crate::engine) fn sieving_primes<'a>(
    tuning: Tuning,
    wheel: &'static Wheel,
    span: Span,
    room: &'a mut [u64],
) -> SievingPrimes<'a> {
    SievingPrimes::new(wheel, span, batches(tuning, span).flatten(), room)
}

/// The sieving primes in `span`.
fn batches(mut tuning: Tuning, span: Span) -> impl Iterator<Item = Batch> {
    tuning.reserved_bytes = 0;
    let (in_table, above) = span.split_after(small_primes::LIMIT);
    let pieces = above.map(|span| span.equal_pieces(tuning.block_width(span.stop)));
    let sieve = move |piece| Progress::unwatched(|progress| Block::sieve(tuning, piece, progress));
    let sieved = pieces.into_iter().flatten().map(sieve);
    let blocks = in_table.map(Block::from_table).into_iter().chain(sieved);
    blocks.flatten()
}

/// Sieves the first `len` words of `memory`, an L1 segment at a time, and runs on a little beyond.
fn cross_off_small(tuning: Tuning, primes: Span, first_turn: u64, memory: &mut [u64], len: usize) {
    let in_block = |prime| SmallPrime::in_block(prime, first_turn);
    let mut small = Vec::with_capacity(primes.width() as usize / 5);
    small_primes::within(primes).for_each(|prime| small.push(in_block(prime)));
    for segment in segments(8 * len, tuning.l1_bytes, 1) {
        fixed_masks::cross_off(cast_slice_mut(memory), segment.end, &mut small);
    }
}

/// Sieves by the tiny primes up to `limit`. From then on a set bit is a number that has survived.
fn cross_off_tiny(tuning: Tuning, limit: u64, first_turn: u64, words: &mut [u64]) {
    static PATTERNS: LazyLock<Vec<Pattern>> = LazyLock::new(|| presieve::patterns(Layout::Block));
    let (level, patterns) = (tuning.presieve_level(), presieve::up_to(limit, &PATTERNS));
    let bytes = cast_slice_mut(words);
    presieve::cross_off(level, Layout::Block, bytes, patterns, (first_turn, 0));
    words.iter_mut().for_each(|it| *it = u64::from_le(*it));
}

/// Crosses off the multiples of the primes in `sieving`, which would miss most planes.
///
/// Each goes once through the block's odd numbers, which are a plane too: of the wheel modulo 2. The
/// primes stream past and are never all in memory, for at the top of `u64` there are 203 million.
fn cross_off_largest(
    tuning: Tuning,
    sieving: Span,
    first_turn: u64,
    (words, room): (&mut [u64], &mut [u64]),
    progress: Progress,
) -> Result<(), Cancelled> {
    let odd_numbers = Start {
        modulus: 2,
        residue: 1,
        turn: (first_turn * wheel::TURN + wheel::RESIDUES[0]) / 2,
    };
    let multiples = Multiples::new(
        tuning.level,
        odd_numbers,
        words.len() * wheel::WORD as usize / 2,
    );
    let mut buckets = Buckets::new(words, room);
    let mut cross_off = |hits: &mut [u32]| {
        dispatch!(tuning.level, _ => hits.iter_mut().for_each(|hit| *hit = bit_of(*hit)));
        buckets.add(hits);
    };
    // Modulo 2, every prime has the multiplier 1.
    let (mut primes, mut ones, mut reached) = (Vec::new(), Vec::new(), sieving.start);
    for batch in batches(tuning, sieving) {
        batch.append_to(&mut primes, |prime| prime as u32);
        ones.resize(primes.len().max(ones.len()), 1);
        let largest = primes.last().map_or(reached, |&prime| prime.into());
        // Whole groups go now, and the rest with the next batch.
        let ready = primes.len() - primes.len() % GROUP;
        multiples.list(&primes[..ready], &ones, &mut cross_off);
        primes.drain(..ready);

        progress.advance((largest - reached) as f64 / sieving.width() as f64)?;
        reached = largest;
    }
    multiples.list(&primes, &ones, &mut cross_off);
    buckets.finish();
    Ok(())
}

/// The block's bit for its odd number at `index`, which is no multiple of 3 or 5. This is
/// [`wheel::bit_of`], without leaving 32 bits.
///
/// A byte of the block is 30 numbers, or 15 indices. Its index `i` is `2i + 7`
/// above its multiple of 30, and `bit_of` makes that `(2i + 7) · 4 / 15 − 1`,
/// which is `(8i + 13) / 15`.
#[inline(always)]
fn bit_of(index: u32) -> u32 {
    let (byte, in_byte) = (index / 15, index % 15);
    byte * 8 + (8 * in_byte + 13) / 15
}
