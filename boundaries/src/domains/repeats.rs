//! Texts and lists that repeat themselves.
//!
//! Compressors, counters and searches go wrong on long runs and on few distinct items, and
//! independent items give neither.

use std::rc::Rc;

use crate::core::prelude::*;

/// Draws an item: the edge at a turn of the items' plan, or any.
pub(crate) type DrawItem = Rc<dyn Fn(Option<usize>, &mut Rng) -> Value>;

/// How many variants have the greatest length, and how many start from the items' first edges.
const LONGEST_RUNS: usize = 10;
const RUNS_OF_EDGES: usize = 16;

/// Long runs, and sequences of few distinct items.
pub(crate) fn repeats(lengths: Lengths, item: DrawItem) -> [Class; 2] {
    [run, few_distinct].map(|items| {
        let item = item.clone();
        Class::unnamed(32, move |it, rng| it.with_items(items(lengths, &item, rng)))
    })
}

/// A run of one item for an even variant. For an odd one, of items close to that one, or that
/// count up from it.
fn run(lengths: Lengths, item: &DrawItem, rng: &mut Rng) -> Vec<Value> {
    let variant = rng.variant.take().unwrap_or_else(|| rng.index(63));
    let first = item((variant < RUNS_OF_EDGES).then_some(variant / 2), rng);
    let len = match variant {
        ..LONGEST_RUNS => lengths.reach(),
        _ => lengths.long(rng).max(lengths.long(rng)),
    };
    let step = |at: usize, rng: &mut Rng| match variant % 8 {
        // Ten neighbours: '0' gives digits, 'a' letters, and the byte 1 no zero.
        1 | 3 => rng.up_to(9),
        5 => -rng.up_to(9),
        7 => at as i128,
        _ => 0,
    };
    let mut items: Vec<Value> = (0..len).map(|at| first.stepped(step(at, rng))).collect();
    // Something else before the run shifts it, and something after it ends it.
    for at in [0, len.saturating_sub(1)] {
        if variant > 0 && len > 2 && rng.one_in(3) {
            items[at] = item(None, rng);
        }
    }
    items
}

/// A few items that are often neighbours: as a cycle, in short runs, or in any order. The first
/// variants have the lengths at which a counter may overflow.
fn few_distinct(lengths: Lengths, item: &DrawItem, rng: &mut Rng) -> Vec<Value> {
    let spread = rng.pick(&[6, 20, 70, 600]);
    let len = match rng.variant {
        Some(0..3) => lengths.long(rng),
        _ => (lengths.fewest + 3 + rng.index(spread)).min(lengths.reach()),
    };
    let mut pool = vec![item(None, rng)];
    for steps in 1..rng.pick(&[2, 2, 3, 4, 40]) {
        let options = [pool[0].stepped(steps), item(None, rng)];
        pool.push(rng.pick(&options));
    }
    let (way, mut place) = (rng.index(3), 0);
    let next = |_| {
        place += [1, rng.one_in(5).into(), rng.index(99)][way.min(2)];
        pool[place % pool.len()].clone()
    };
    (0..len).map(next).collect()
}
