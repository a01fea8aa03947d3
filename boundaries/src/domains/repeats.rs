//! Texts and lists that repeat themselves.
//!
//! Compressors, counters and searches go wrong on long runs and on few distinct items, and
//! independent items give neither.

use crate::core::prelude::*;

/// Draws an item: the edge at a turn of the items' plan, or any.
type DrawItem = Box<dyn Fn(Option<usize>, &mut Rng) -> Value>;

/// How many variants are long runs that start from the items' first edges.
const RUNS_OF_EDGES: usize = 10;

/// Sequences of few distinct items.
///
/// Each of the first edges gives two variants. One is a run of that item, of the greatest length.
/// The other mixes it with the next nine, so that '0' gives digits and 'a' gives letters.
pub(crate) fn repeats(lengths: Lengths, item: DrawItem) -> Class {
    Class::unnamed(64, move |ordinary, rng| {
        let variant = rng.due_or_any();
        let (turn, len, distinct) = match (variant, variant / 2) {
            (..RUNS_OF_EDGES, turn) if variant.is_multiple_of(2) => (turn, lengths.reach(), 1),
            (..RUNS_OF_EDGES, turn) => (turn, lengths.overflowing(turn), 10),
            _ => {
                let short = lengths.fewest + 3 + rng.index(20);
                let long = lengths.overflowing(rng.magnitude(38) as usize);
                let len = rng.pick(&[short, 4 * short, long]).min(lengths.reach());
                (rng.index(15), len, rng.pick(&[1, 2, 2, 2, 3, 4, len]))
            }
        };
        // Later turns are left to chance. A small pool has unrelated items too.
        let mut pool = vec![item((turn < 8).then_some(turn), rng)];
        for steps in 1..distinct {
            let unrelated = (distinct < 10 && rng.one_in(2)).then(|| item(None, rng));
            pool.push(unrelated.unwrap_or(pool[0].stepped(steps as i128)));
        }
        let mut items = in_some_order(&pool, len, rng);
        // Something else before a run shifts it, and something after it ends it.
        for at in [0, len.saturating_sub(1)] {
            if variant > 0 && len > 2 && rng.one_in(3) {
                items[at] = item(None, rng);
            }
        }
        ordinary.with_items(items)
    })
}

/// The items of the pool as a cycle, in runs of about eight, or in any order.
fn in_some_order(pool: &[Value], len: usize, rng: &mut Rng) -> Vec<Value> {
    let (order, mut place) = (rng.index(2), pool.len() - 1);
    let next = |_| {
        place += [1, rng.one_in(8).into(), rng.index(pool.len() - 1)][order];
        pool[place % pool.len()].clone()
    };
    (0..len).map(next).collect()
}
