//! A value that is nearly equal to another.
//!
//! Code that compares, merges or searches goes wrong on arguments that have much in common, and
//! independent draws have nothing in common.

use super::error::Attempt;
use super::raw::RawDomain;
use super::rng::{Bias, Rng};
use super::value::Value;

/// How a copy of a text or a list differs from the original.
#[derive(Clone, Copy)]
pub(crate) enum Difference {
    ReplaceOne,
    InsertOne,
    RemoveOne,
    SwapTwo,
    /// The two share their start.
    NewEnd,
    /// The two share their end.
    NewStart,
    NewMiddle,
    KeepStart,
    KeepEnd,
    KeepMiddle,
    RepeatPiece,
    Rotate,
    OtherCase,
    Several,
    Nothing,
}

use Difference::*;

/// Every difference, with the commonest twice.
pub(crate) const DIFFERENCES: [Difference; 17] = [
    ReplaceOne,
    InsertOne,
    NewEnd,
    NewStart,
    KeepMiddle,
    KeepStart,
    KeepEnd,
    SwapTwo,
    RemoveOne,
    Several,
    NewMiddle,
    RepeatPiece,
    ReplaceOne,
    InsertOne,
    Nothing,
    OtherCase,
    Rotate,
];

impl RawDomain {
    /// A value to make near copies of. A sequence has a few items, if the constraints allow.
    pub(crate) fn original(&self, rng: &mut Rng) -> Attempt<Value> {
        let mut original = Value::Absent(0);
        for _ in 0..8 {
            let bias = rng.pick(&[Bias::Edge, Bias::Edge, Bias::Small, Bias::Uniform]);
            original = self.draw_with(bias, rng)?;
            if original.length().is_none() || original.items().len() > 3 {
                break;
            }
        }
        Ok(original)
    }

    /// A value for this domain that is close to `original`. It may break a constraint.
    pub(crate) fn near_copy(
        &self,
        original: &Value,
        difference: Difference,
        rng: &mut Rng,
    ) -> Attempt<Value> {
        let mut copy = original.clone();
        match (difference, original) {
            (Nothing, _) => {}
            (Several, _) => {
                for _ in 0..2 + rng.index(2) {
                    let difference = rng.pick(&[ReplaceOne, InsertOne, RemoveOne, SwapTwo]);
                    copy = self.near_copy(&copy, difference, rng)?;
                }
            }
            (OtherCase, Value::Text(text)) => copy = Value::Text(in_other_case(text)),
            (_, Value::Text(_) | Value::List(_)) => {
                // New items come from the original too, since repeats are what confuses a search.
                let others = self.original(rng)?.items();
                let spare = [others, original.items()];
                copy = original.with_items(edited(original.items(), difference, &spare, rng));
            }
            (_, Value::Integer(_)) => copy = copy.stepped(rng.pick(&[1, -1]) * rng.magnitude(64)),
            _ => copy = rng.pick(&[self.shape.near(original), vec![copy]].concat()),
        }
        Ok(copy)
    }
}

pub(crate) fn in_other_case(text: &str) -> String {
    let upper = text.to_uppercase();
    if upper == text {
        text.to_lowercase()
    } else {
        upper
    }
}

/// Replaces one stretch of `items`, which may be empty, with items from one of the `spare` lists.
fn edited(
    mut items: Vec<Value>,
    difference: Difference,
    spare: &[Vec<Value>; 2],
    rng: &mut Rng,
) -> Vec<Value> {
    let len = items.len();
    if len < 2 {
        items.extend(spare[0].first().cloned());
        return items;
    }
    let anywhere = rng.index(len - 1);
    let at = rng.pick(&[0, len - 1, anywhere, anywhere, anywhere]);
    // A piece that touches neither end, if there is room for one.
    let from = 1 + rng.index(len.saturating_sub(3));
    let to = (len - 1 - rng.index((len - 1 - from) / 2)).max(from);
    let mut pool = spare[rng.index(1)].clone();
    pool.extend(spare[0].first().cloned());
    pool.retain(|item| *item != items[at]);
    pool.extend(pool.is_empty().then(|| items[at].stepped(1)));
    let new: Vec<Value> = (0..=rng.index(3)).map(|_| rng.pick(&pool)).collect();
    let (stretch, replacement) = match difference {
        InsertOne if at == len - 1 => (len..len, new[..1].to_vec()),
        InsertOne => (at..at, new[..1].to_vec()),
        RemoveOne => (at..at + 1, Vec::new()),
        SwapTwo => (
            from - 1..from + 1,
            vec![items[from].clone(), items[from - 1].clone()],
        ),
        NewEnd => (to..len, new),
        NewStart => (0..len - to, new),
        NewMiddle => (from..to, new),
        KeepStart => (to..len, Vec::new()),
        KeepEnd => (0..len - to, Vec::new()),
        KeepMiddle => (0..len, items[from.min(len / 4 + 1)..to].to_vec()),
        RepeatPiece => (to..to, items[from..to].to_vec()),
        Rotate => (0..len, [&items[from..], &items[..from]].concat()),
        _ => (at..at + 1, new[..1].to_vec()),
    };
    items.splice(stretch, replacement);
    items
}
