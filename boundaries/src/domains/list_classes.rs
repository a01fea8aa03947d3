//! The classes of a list.

use std::collections::HashSet;
use std::rc::Rc;

use super::lists::{DRAWN_ITEMS, Lists, bytes_of};
use super::repeats;
use super::text::text;
use super::text_classes::as_str;
use crate::core::class::{Class, Name, Priority, Topic};
use crate::core::error::{Attempt, NoValue};
use crate::core::near_copy::DIFFERENCES;
use crate::core::rng::{Bias, Rng};
use crate::core::value::Value;

pub(crate) const SUBJECT: &str = "the list";

impl Lists {
    pub(crate) fn classes(&self) -> Vec<Class> {
        let (lengths, items) = (self.length_classes(), self.item_classes());
        [
            lengths,
            self.duplicate_classes(),
            items,
            self.unnamed_classes(),
        ]
        .concat()
    }

    fn length_classes(&self) -> Vec<Class> {
        let fewest = self.lengths.fewest;
        let longest = self.lengths.most.unwrap_or(fewest);
        let exactly = |len: usize| {
            let claim = match len {
                0 => "is empty".into(),
                1 => "has 1 item".into(),
                _ => format!("has {len} items"),
            };
            self.of_lengths(&claim, vec![len])
        };
        let stated = [0, 1, 2, fewest, fewest + 1, longest.max(1) - 1, longest]
            .map(|len| Some(exactly(len)?.extreme_if([0, 1, fewest, longest].contains(&len))));
        let other_widths = [[7, 15, 127], [8, 16, 128], [9, 17, 129]].map(|lengths @ [a, b, c]| {
            self.of_lengths(&format!("has {a}, {b} or {c} items"), lengths.into())
        });
        let widths = [31, 32, 33, 63, 64, 65].map(exactly).into_iter();
        let widths = (widths.chain(other_widths)).map(|class| Some(class?.topic(Topic::Bits)));
        stated.into_iter().chain(widths).flatten().collect()
    }

    /// `None` if none of the lengths is allowed.
    fn of_lengths(&self, claim: &str, mut lengths: Vec<usize>) -> Option<Class> {
        lengths.retain(|&len| self.lengths.contains(len));
        let (lists, options, variants) = (self.clone(), lengths.clone(), lengths.len());
        let class = Class::new(
            Name::new(SUBJECT, claim),
            move |list| lengths.contains(&list.children().len()),
            move |_, rng| lists.list(rng.pick_due(&options), rng).map(Value::List),
        );
        (variants > 0).then(|| class.variants(variants))
    }

    fn duplicate_classes(&self) -> Vec<Class> {
        type Items = fn(&Lists, usize, &mut Rng) -> Attempt<Vec<Value>>;
        // `test` is given the number of distinct items, and the number of all.
        let class = |claim, test: fn(usize, usize) -> bool, items: Items| {
            let lists = self.clone();
            let contains = move |list: &Value| {
                let items = list.children();
                items.len() > 1 && test(HashSet::<_>::from_iter(items).len(), items.len())
            };
            Class::new(Name::new(SUBJECT, claim), contains, move |_, rng| {
                items(&lists, lists.short_length(rng), rng).map(Value::List)
            })
        };
        let some = |distinct, all| 1 < distinct && distinct < all;
        vec![
            class("has no duplicates", |it, all| it == all, Self::distinct),
            class("has a duplicate among other items", some, Self::with_copy),
            class("has only equal items", |it, _| it == 1, Self::all_equal).variants(5),
        ]
    }

    /// A few items, or as close to that as the lengths allow.
    fn short_length(&self, rng: &mut Rng) -> usize {
        ((3 + rng.index(3)).clamp(self.lengths.fewest, self.lengths.reach())).max(2)
    }

    /// Up to `len` different items. Readable ones soon repeat, so a long list goes on with uniform ones.
    fn distinct(&self, len: usize, rng: &mut Rng) -> Attempt<Vec<Value>> {
        let (mut list, mut seen) = (self.list(len.min(DRAWN_ITEMS), rng)?, HashSet::new());
        list.retain(|item| seen.insert(item.clone()));
        let mut repeats_left = DRAWN_ITEMS;
        while len > DRAWN_ITEMS && list.len() < len && repeats_left > 0 {
            match self.items.draw_with(Bias::Uniform, rng)? {
                item if seen.insert(item.clone()) => list.push(item),
                _ => repeats_left -= 1,
            }
        }
        Ok(list)
    }

    fn with_copy(&self, len: usize, rng: &mut Rng) -> Attempt<Vec<Value>> {
        let mut list = self.list(len, rng)?;
        let copy = rng.pick(&list);
        list[rng.index(len - 1)] = copy;
        Ok(list)
    }

    /// The variants are the items' first edges: all 0, all 1, and so on.
    fn all_equal(&self, len: usize, rng: &mut Rng) -> Attempt<Vec<Value>> {
        let item = match rng.variant {
            None => self.items.draw(rng)?,
            turn => self.items.edge(turn, rng)?,
        };
        Ok(vec![item; len])
    }

    /// The classes of the items, for any one item. They come later than they do alone.
    fn item_classes(&self) -> Vec<Class> {
        let lists = self.clone();
        let among_others = move |item, rng: &mut Rng| {
            if !lists.items.allows(&item) {
                return Err(NoValue::Rejected);
            }
            let others = lists.lengths.fewest.saturating_sub(1) + rng.index(3);
            let mut list = lists.list(others, rng)?;
            list.insert(rng.index(list.len()), item);
            Ok(Value::List(list))
        };
        let in_any = |list: &Value, test: &dyn Fn(&Value) -> bool| list.children().iter().any(test);
        let mut classes = self.items.lift("an item", in_any, among_others);
        for class in &mut classes {
            // The other lists are full of edges too, so these need little weight.
            class.weight = class.weight.div_ceil(8);
            class.priority = match class.priority {
                Priority::Extreme => Priority::Likely,
                other => other.max(Priority::Fine),
            };
        }
        classes
    }

    fn unnamed_classes(&self) -> Vec<Class> {
        let (lists, items) = (self.clone(), self.items.clone());
        let long = Class::unnamed(6, move |_, rng| {
            lists.list(lists.lengths.long(rng), rng).map(Value::List)
        });
        let sorted = Class::unnamed(4, |shape, rng| {
            let is_falling = rng.pick_due(&[false, true]);
            let mut list = shape.ordinary(rng)?.items();
            list.sort_by(|a, b| if is_falling { b.cmp(a) } else { a.cmp(b) });
            Ok(Value::List(list))
        });
        let item = Rc::new(move |turn, rng: &mut Rng| items.edge(turn, rng));
        let mut classes = vec![long, sorted, self.similar_items()];
        classes.extend(repeats::classes(Value::List(Vec::new()), item).map(|it| it.weight(16)));
        classes.extend([Bias::Small, Bias::Edge].map(Class::ordinary));
        classes.extend(self.texts_as_bytes());
        classes
    }

    /// Lists in which each item is a near copy of an earlier one: keys with a shared start, say.
    fn similar_items(&self) -> Class {
        let lists = self.clone();
        Class::unnamed(8, move |_, rng| {
            let mut list = vec![lists.items.original(rng)?];
            for _ in 1..lists.short_length(rng) + rng.magnitude(30) as usize {
                let (original, difference) = (rng.pick(&list), rng.pick(&DIFFERENCES));
                let copy = lists.items.near_copy(&original, difference, rng)?;
                list.push(
                    Some(copy)
                        .filter(|it| lists.items.allows(it))
                        .unwrap_or(original),
                );
            }
            list.truncate(lists.lengths.reach());
            Ok(Value::List(list))
        })
    }

    /// Parsers take bytes too. Some of the texts are cut short, perhaps within a character.
    fn texts_as_bytes(&self) -> Option<Class> {
        let texts = (self.items.shape.bounds() == Some((0, 255))).then(text)?;
        Some(Class::unnamed(32, move |_, rng| {
            let mut bytes = bytes_of(as_str(&texts.raw.edge(None, rng)?));
            bytes.truncate(bytes.len().saturating_sub(rng.one_in(4).into()));
            Ok(Value::List(bytes))
        }))
    }
}
