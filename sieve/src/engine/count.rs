//! Counts primes or tuplets by sieving: plane by plane if the range is wide
//! enough for that, and otherwise block by block.

use super::blocks::{self, Block};
use super::iteration::BlockSpans;
use super::kernels::presieve;
use super::planes::{self, SievingPrimes, Wheel};
use super::tuning::Tuning;
use crate::arithmetic::shape::Shape;
use crate::support::progress::{Cancelled, Progress};
use crate::support::span::Span;
use crate::support::threads::Threads;

/// A count by planes needs a range this many times as wide as its square root. In a
/// narrower one most sieving primes miss most planes, and a block visits each prime only once.
const LEAST_WIDTH_PER_ROOT: u64 = 4;
/// It also needs a range of this many numbers for each byte of an L1 segment, which
/// is about two million. In a narrower one the larger wheels gain nothing.
const LEAST_WIDTH_PER_L1_BYTE: u64 = 64;
/// What a block costs against its eight planes, if all its sieving primes are tiny or small. It
/// then makes no planes, and each prime starts at its square.
const SMALL_BLOCK_COST: f64 = 0.6;

/// How many tuplets of `shape` lie wholly in `span`.
#[inline]
pub(crate) fn count(
    tuning: Tuning,
    span: Span,
    shape: Shape,
    threads: Threads,
    progress: Progress,
) -> Result<u64, Cancelled> {
    // A range that ends below about two million is too narrow for planes. Its count is also
    // nearly over before another thread has woken, so one block on this thread is quickest.
    if span.stop < LEAST_WIDTH_PER_L1_BYTE * tuning.l1_bytes as u64 {
        return in_one_block(tuning, span, shape, progress);
    }
    let for_planes = tuning.for_planes(span.stop);
    if let Some(wheel) = cheapest_wheel(for_planes, span, shape) {
        return by_planes(for_planes, wheel, span, shape, threads, progress);
    }
    let (tuning, threads) = tuning.within_memory(span, threads);
    let pieces = BlockSpans::full_size(tuning, span, threads.count());
    threads.sum(pieces, |piece| {
        in_one_block(tuning, piece, shape, progress.part(piece.share_of(span)))
    })
}

/// The wheel for a count by planes, or `None` if blocks are cheaper.
///
/// A larger wheel has fewer bits to cross off, but more planes for each prime to
/// visit. So the wider the range, the larger the best wheel.
fn cheapest_wheel(tuning: Tuning, span: Span, shape: Shape) -> Option<&'static Wheel> {
    if span.width() < LEAST_WIDTH_PER_L1_BYTE * tuning.l1_bytes as u64 {
        return None;
    }
    let root = span.stop.isqrt();
    if span.width() < LEAST_WIDTH_PER_ROOT * root || !tuning.can_keep_primes_up_to(root) {
        return None;
    }
    let cost = |wheel: &Wheel, shape: Shape| {
        let planes = wheel.placement_count(shape) * shape.size;
        tuning.cost_of_planes(span, wheel.modulus().into(), planes)
    };
    let cheapest =
        (Wheel::all().iter()).min_by(|a, b| cost(a, shape).total_cmp(&cost(b, shape)))?;
    // Triplets on a small wheel sieve some planes more than once. Blocks can then
    // be cheaper: whatever the shape, they sieve the eight planes modulo 30 once each.
    let mut blocks_cost = cost(Wheel::thirty(), Shape::PRIMES);
    if root <= tuning.small_limit() {
        blocks_cost *= SMALL_BLOCK_COST;
    }
    (cost(cheapest, shape) <= blocks_cost).then_some(cheapest)
}

pub(super) fn by_planes(
    tuning: Tuning,
    wheel: &'static Wheel,
    span: Span,
    shape: Shape,
    threads: Threads,
    progress: Progress,
) -> Result<u64, Cancelled> {
    // The tiny primes may all sieve, since they share patterns.
    let stop = span.stop.isqrt().max(presieve::LIMIT);
    // In a plane the sieving primes cross themselves off, so the tuplets that
    // begin at one of them are counted in a block.
    let (low, _) = span.split_after(stop + shape.diameter);
    let first_above = span.start.max(stop + 1);
    let firsts_above = Span::of(first_above..=span.stop.saturating_sub(shape.diameter));
    let low_share = low.map_or(0.0, |low| low.share_of(span));

    let mut count = 0;
    if let Some(low) = low {
        count += in_one_block(tuning, low, shape, progress.part(low_share))?;
    }
    if let Some(firsts) = firsts_above {
        let (tuning, threads) = tuning.planes_within_memory(span, threads);
        let mut room = tuning.zeroed(Vec::new(), SievingPrimes::room_for(stop));
        let sieving = blocks::sieving_primes(tuning, wheel, Span { start: 7, stop }, &mut room);
        let progress = progress.part(1.0 - low_share);
        count += planes::count_survivors(tuning, &sieving, firsts, shape, threads, progress)?;
    }
    Ok(count)
}

#[inline]
fn in_one_block(
    tuning: Tuning,
    span: Span,
    shape: Shape,
    progress: Progress,
) -> Result<u64, Cancelled> {
    let block = Block::sieve(tuning, span, progress)?.matching(shape);
    Ok(shape.below_wheel_in(Some(span)).len() as u64 + block.count(tuning))
}
