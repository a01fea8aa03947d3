//! The shape of lists.

use std::iter;
use std::rc::Rc;

use crate::core::prelude::*;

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
    pub(crate) fn are_bytes(&self) -> bool {
        self.items.shape.bounds() == Some((0, 255))
    }

    pub(crate) fn list(&self, len: usize, rng: &mut Rng) -> Vec<Value> {
        let (mut drawn, mut size) = (Vec::new(), 0);
        while drawn.len() < len {
            let is_enough = drawn.len() >= DRAWN_ITEMS || size > 50 * DRAWN_ITEMS;
            if is_enough && rng.bias != Bias::Uniform {
                return drawn.into_iter().cycle().take(len).collect();
            }
            drawn.push(self.items.draw(rng));
            size += drawn.last().map_or(0, Value::size);
        }
        drawn
    }

    /// Sets many items to their simplest at once, from the front and then from the back.
    /// If one item of a thousand matters, two bisections clear the others.
    fn clearings(&self, list: &[Value]) -> [Path; 2] {
        let simplest = |(at, item): (usize, &Value)| {
            let path = self.items.simpler(item).find(|path| path.len > 0)?;
            let mut first_points = (0..path.len.min(4)).map(&path.at);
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

pub(crate) fn bytes_of(bytes: &[u8]) -> Vec<Value> {
    Vec::from_iter(bytes.iter().map(|&byte| Value::Integer(byte.into())))
}

impl Shape for Lists {
    fn holds(&self, value: &Value) -> bool {
        matches!(value, Value::List(list)
            if self.lengths.contains(list.len()) && list.iter().all(|item| self.items.allows(item)))
    }

    fn ordinary(&self, rng: &mut Rng) -> Value {
        let Lengths { fewest, most } = self.lengths;
        let room = (self.lengths.reach() - fewest).min(40) as i128;
        let more = match rng.bias {
            Bias::Uniform => rng.index(most.map_or(PLAIN_ITEMS, |most| most - fewest)) as i128,
            // The shortest lists have classes of their own.
            Bias::Edge | Bias::Between(..) => room.min(2 + rng.magnitude(room)),
            _ => rng.magnitude(room),
        };
        Value::List(self.list(fewest + more as usize, rng))
    }

    fn simpler(&self, list: &Value) -> Paths {
        let can_be_shorter = list.children().len() > self.lengths.fewest;
        let mut cuts = shorter(list).take_while(move |_| can_be_shorter);
        let trimmed = Vec::from_iter(cuts.by_ref().take(2)).into_iter();
        let (lists, whole, items) = (self.clone(), list.items(), self.items.clone());
        let cleared = iter::once_with(move || lists.clearings(&whole)).flatten();
        let by_item = each_item(list, move |_, item| items.simpler(item));
        Box::new(trimmed.chain(cleared).chain(cuts).chain(by_item))
    }

    /// Long runs of one item are not written out: `[vec![7; 1], vec![0; 999]].concat()`.
    fn literal(&self, list: &Value, strings: Strings) -> String {
        let is_owned = strings == Strings::Owned;
        let strings = if is_owned { strings } else { Strings::Static };
        let (list, item) = (list.children(), |it| self.items.shape.literal(it, strings));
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
        let filler = self.items.draw(&mut Rng::new(Bias::Simplest, 0));
        let items = self.items.shape.near(constant).into_iter();
        let mut lists = Vec::from_iter(items.map(|item| vec![item]));
        lists.push(bytes_of(constant.text().as_bytes()));
        lists.extend(Lengths::near(constant).map(|len| vec![filler.clone(); len]));
        for list in &mut lists {
            list.resize(list.len().max(self.lengths.fewest), filler.clone());
        }
        lists.into_iter().map(Value::List).collect()
    }
}
