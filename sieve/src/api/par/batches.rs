//! Parallel work on a stream of primes, with its results in order.

use std::ops::RangeBounds;

use crate::engine::{Batch, Order, Shape, Tuning, blocks_on_pool};
use crate::support::span::Span;
use crate::support::threads::Threads;
use crate::{Tuplet, TupletKind};

/// The batches that each thread takes at a time. More would wait for each other
/// less often, and hold more results.
const LOOKAHEAD: usize = 4;

/// Calls `map` on consecutive batches of the primes in `range`, on rayon's
/// threads, and yields the results in `order`.
///
/// The threads work only a few batches ahead of you, so memory stays bounded
/// however slowly you read. A batch may be empty, and its size is unspecified.
///
/// Nothing runs until you read, and the work then runs on the pool that is current
/// *where you read*. So to choose a pool, read the results inside its `install`.
///
/// You may read under a lock, as `par_bridge` does. In that case `map` must not use
/// rayon itself: a thread that waits in rayon may take up work that wants the lock.
///
/// ```
/// use kata_sieve::{Order, par_map_primes};
///
/// let to_text = |primes: &[u64]| primes.iter().map(|p| format!("{p} ")).collect::<String>();
/// let text: String = par_map_primes(..20, Order::Falling, to_text).collect();
/// assert_eq!(text, "19 17 13 11 7 5 3 2 ");
/// ```
pub fn par_map_primes<T: Send>(
    range: impl RangeBounds<u64>,
    order: Order,
    map: impl Fn(&[u64]) -> T + Sync,
) -> impl Iterator<Item = T> {
    map_batches(Span::of(range), Shape::PRIMES, order, map)
}

/// [`par_map_primes`] for the tuplets that lie wholly in `range`.
///
/// ```
/// use kata_sieve::{Order, Tuplet, TupletKind, par_map_tuplets};
///
/// let batches = par_map_tuplets(TupletKind::Twin, ..100, Order::Rising, <[Tuplet]>::len);
/// assert_eq!(batches.sum::<usize>(), 8);
/// ```
pub fn par_map_tuplets<T: Send>(
    kind: TupletKind,
    range: impl RangeBounds<u64>,
    order: Order,
    map: impl Fn(&[Tuplet]) -> T + Sync,
) -> impl Iterator<Item = T> {
    map_batches(Span::of(range), kind.shape(), order, move |firsts| {
        let tuplets = firsts.iter().map(|&first| Tuplet::starting_at(first, kind));
        map(&tuplets.collect::<Vec<_>>())
    })
}

fn map_batches<T: Send>(
    span: Option<Span>,
    shape: Shape,
    order: Order,
    map: impl Fn(&[u64]) -> T + Sync,
) -> impl Iterator<Item = T> {
    let batches = blocks_on_pool(Tuning::for_this_cpu(), span, order);
    Threads::ALL.map_in_order(batches, LOOKAHEAD, move |batch| {
        let mut firsts = Vec::new();
        if batch.base == 0 {
            firsts.extend(Batch::below_wheel(shape, span));
        }
        for decoded in batch.matching(shape) {
            decoded.append_to(&mut firsts, |first| first);
        }
        if order == Order::Falling {
            firsts.reverse();
        }
        map(&firsts)
    })
}
