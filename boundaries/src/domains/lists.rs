//! The shape of lists.

use std::iter;
use std::rc::Rc;

use crate::core::error::Attempt;
use crate::core::lengths::Lengths;
use crate::core::path::{Path, Paths, deletions, item_by_item, trimmings};
use crate::core::raw::RawDomain;
use crate::core::rng::{Bias, Rng};
use crate::core::shape::{Shape, Strings};
use crate::core::value::Value;

/// The most items that proptest draws for `any::<Vec<_>>()`.
const PLAIN_ITEMS: usize = 99;

/// A list that is an edge repeats itself once it holds this many items, or fifty times as many
/// numbers and characters, because drawing is slow and copying is not.
pub(crate) const DRAWN_ITEMS: usize = 160;

#[derive(Clone)]
pub(crate) struct Lists {
    pub(crate) items: Rc<RawDomain>,
    pub(crate) lengths: Lengths,
}

impl Lists {
    pub(crate) fn list(&self, len: usize, rng: &mut Rng) -> Attempt<Vec<Value>> {
        let (mut drawn, mut size) = (Vec::new(), 0);
        while drawn.len() < len {
            let is_enough = drawn.len() >= DRAWN_ITEMS || size > 50 * DRAWN_ITEMS;
            if is_enough && rng.bias != Bias::Uniform {
                return Ok(drawn.into_iter().cycle().take(len).collect());
            }
            let item = self.items.draw(rng)?;
            size += item.size();
            drawn.push(item);
        }
        Ok(drawn)
    }

    /// Sets many items to their simplest at once, from the front and then from the back.
    /// If one item of a thousand matters, two bisections clear the others.
    fn clearings(&self, list: &[Value]) -> [Path; 2] {
        let simplest = |(at, item): (usize, &Value)| {
            let path = self.items.simpler(item).find(|path| path.len > 0)?;
            let mut first_points = (0..path.len.min(4)).filter_map(&path.at);
            Some((at, first_points.find(|simple| self.items.allows(simple))?))
        };
        let from_front: Vec<_> = list.iter().enumerate().filter_map(simplest).collect();
        let from_back = from_front.iter().rev().cloned().collect();
        [from_front, from_back].map(|changes| {
            let list = list.to_vec();
            Path::new(changes.len() as u128, move |spared| {
                let mut list = list.clone();
                for (at, simple) in &changes[..changes.len() - spared as usize] {
                    list[*at] = simple.clone();
                }
                Value::List(list)
            })
        })
    }
}

pub(crate) fn bytes_of(text: &str) -> Vec<Value> {
    text.bytes().map(i128::from).map(Value::Integer).collect()
}

impl Shape for Lists {
    fn holds(&self, value: &Value) -> bool {
        matches!(value, Value::List(list)
            if self.lengths.contains(list.len()) && list.iter().all(|item| self.items.allows(item)))
    }

    fn ordinary(&self, rng: &mut Rng) -> Attempt<Value> {
        let Lengths { fewest, most } = self.lengths;
        let more = match rng.bias {
            Bias::Uniform => rng.index(most.map_or(PLAIN_ITEMS, |most| most - fewest)),
            _ => rng.magnitude((self.lengths.reach() - fewest).min(40) as i128) as usize,
        };
        self.list(fewest + more, rng).map(Value::List)
    }

    fn simpler(&self, list: &Value) -> Paths {
        let can_be_shorter = list.children().len() > self.lengths.fewest;
        let cuts = |paths: Paths| can_be_shorter.then_some(paths).into_iter().flatten();
        let (trimmed, thinned) = (cuts(trimmings(list)), cuts(deletions(list)));
        let (lists, whole, items) = (self.clone(), list.items(), self.items.clone());
        let cleared = iter::once_with(move || lists.clearings(&whole)).flatten();
        let by_item = item_by_item(list, move |_, item| items.simpler(item));
        Box::new(trimmed.chain(cleared).chain(thinned).chain(by_item))
    }

    /// Long runs of one item are not written out: `[vec![7; 1], vec![0; 999]].concat()`.
    fn literal(&self, list: &Value, strings: Strings) -> String {
        let item = |item| self.items.shape.literal(item, strings.in_a_list());
        let list = list.children();
        let runs: Vec<&[Value]> = list.chunk_by(|a, b| a == b).take(4).collect();
        let written = (runs.iter()).map(|run| format!("vec![{}; {}]", item(&run[0]), run.len()));
        match (runs.len(), list.len()) {
            (1, 9..) => written.collect(),
            (2 | 3, 17..) => format!("[{}].concat()", Vec::from_iter(written).join(", ")),
            _ => format!("vec![{}]", Vec::from_iter(list.iter().map(item)).join(", ")),
        }
    }

    /// Lists of one item near the constant, with the bytes of a text, or as long as a number.
    fn near(&self, constant: &Value) -> Vec<Value> {
        let filler = self.items.draw(&mut Rng::new(Bias::Simplest, 0)).ok();
        let padded = |list: Vec<Value>, len: usize| {
            let more = filler.iter().cycle().take(len.saturating_sub(list.len()));
            Value::List(list.iter().chain(more).cloned().collect())
        };
        let items = self.items.shape.near(constant).into_iter();
        let short = (items.map(|item| vec![item])).chain(constant.text().map(bytes_of));
        let short = short.map(|list| padded(list, self.lengths.fewest));
        let lengths = constant.number().into_iter().flat_map(Lengths::near);
        Vec::from_iter(short.chain(lengths.map(|len| padded(Vec::new(), len))))
    }

    fn lengths(&self) -> Option<Lengths> {
        Some(self.lengths)
    }
}
