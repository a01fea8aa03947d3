//! A value that is nearly equal to another.
//!
//! Code that compares, merges or searches goes wrong on arguments that have much in common, and
//! independent draws have nothing in common.

use super::prelude::*;

/// How a copy of a text or a list is put together, with the commonest ways twice.
///
/// The original is cut into `AxyMB`, where `x` and `y` are single items, and `n` and `N` stand for
/// one new item and a few. So the first two replace an item and put one in, and the next two
/// share a start and an end. `U` is the original in the other case.
///
/// The layouts after `U` change the whole. `O` is the original, and `Z` is a run of zeros, so as
/// the digits of a number `OO`, `ZO` and `OZ` are multiples of it. `E` has [many edits](edited).
const LAYOUTS: &str = "AnyMB AnxyMB AxyMN NyMB yM AxyM yMB AyxMB AyMB AnyMnB ANB AxyMMB \
    AnyMB AnxyMB AxyMB yM AxyMBn AxyMB MBAxy U E OO E ZO E OZ";

/// How many ways there are for a copy to differ.
pub(crate) const DIFFERENCES: usize = 26;

/// How many of those come before the ones that change the whole.
pub(crate) const LOCAL_DIFFERENCES: usize = 20;

impl RawDomain {
    /// A value to make near copies of. A sequence has a few items, if the constraints allow.
    pub(crate) fn original(&self, rng: &mut Rng) -> Value {
        let biases = [Bias::Edge, Bias::Edge, Bias::Small, Bias::Uniform];
        let mut drawn = (0..8).map(|_| self.draw_with(rng.pick(&biases), rng));
        let long_enough = drawn.find(|it| !it.is_sequence() || it.items().len() > 3);
        long_enough.unwrap_or_else(|| self.draw(rng))
    }

    /// A sequence of many unrelated items, so that a copy lines up with it in only one way.
    pub(crate) fn long_original(&self, rng: &mut Rng) -> Value {
        let drawn = [(); 4].map(|()| self.draw_with(Bias::Uniform, rng));
        let joined = drawn[0].with_items(drawn.iter().flat_map(Value::items).collect());
        (Some(joined).filter(|it| self.allows(it))).unwrap_or(drawn[0].clone())
    }

    /// A value for this domain that is close to `original`. It may break a constraint.
    pub(crate) fn near_copy(&self, original: &Value, difference: usize, rng: &mut Rng) -> Value {
        let layout = LAYOUTS.split(' ').cycle().nth(difference % DIFFERENCES);
        match (original, layout.unwrap_or_default()) {
            (Value::Text(text), "U") => Value::Text(in_other_case(text)),
            (Value::Text(_) | Value::List(_), layout) => {
                // New items come from the original too, since repeats are what confuses a search.
                let pool = [self.original(rng).items(), original.items()].concat();
                original.with_items(laid_out(layout, &original.items(), pool, rng))
            }
            _ => rng.pick(&[self.shape.near(original), vec![original.clone()]].concat()),
        }
    }
}

pub(crate) fn in_other_case(text: &str) -> String {
    let (upper, lower) = (text.to_uppercase(), text.to_lowercase());
    if upper == text { lower } else { upper }
}

/// Replaces, drops or puts in an item at the places 0, 1, 3, 6, 10 and so on. So one copy has two
/// edits at every small distance, which is what decides whether a diff joins them.
fn edited(items: &[Value], new: &[Value], rng: &mut Rng) -> Vec<Value> {
    let (mut rest, mut copy, mut distance) = (items, Vec::new(), 1);
    while let Some((piece, later)) = rest.split_at_checked(distance) {
        let (put_in, dropped) = rng.pick(&[(1, 1), (0, 1), (1, 0)]);
        copy.extend([&new[..put_in], &piece[dropped..]].concat());
        (rest, distance) = (later, distance + 1);
    }
    [&copy, rest].concat()
}

fn laid_out(layout: &str, items: &[Value], mut pool: Vec<Value>, rng: &mut Rng) -> Vec<Value> {
    let (len, last) = (items.len(), items.len().saturating_sub(1));
    // Only a change of one item can be at the very end. The other layouts need their later pieces.
    let anywhere = rng.index(if layout.contains('n') { last } else { last / 3 });
    let x = rng.pick(&[0, anywhere, anywhere, anywhere]);
    let (y, m) = (len.min(x + 1), len.min(x + 2));
    let b = m.max(last - rng.index(last / 3));
    pool.retain(|item| Some(item) != items.get(x));
    pool.extend(items.get(x).map(|item| item.stepped(1)));
    let count = if pool.is_empty() { 0 } else { 1 + rng.index(3) };
    let new = Vec::from_iter((0..count).map(|_| rng.pick(&pool)));
    let zero = items.first().map(|item| item.stepped(-item.number()));
    let zeros = Vec::from_iter(zero.into_iter().cycle().take(rng.pick(&[1, 8, 32])));
    let edited = edited(items, &new, rng);
    let piece = |symbol| match symbol {
        'A' => &items[..x],
        'x' => &items[x..y],
        'y' => &items[y..m],
        'M' => &items[m..b],
        'B' => &items[b..],
        'n' => &new[..count.min(1)],
        'N' => &new,
        'Z' => &zeros,
        'E' => &edited,
        _ => items,
    };
    layout.chars().flat_map(piece).cloned().collect()
}
