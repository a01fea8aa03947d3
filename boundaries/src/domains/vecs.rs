//! Collections.

use std::collections::HashSet;
use std::fmt::Debug;
use std::ops::RangeBounds;
use std::rc::Rc;

use super::integers::ends;
use super::lists::{DRAWN_ITEMS, Lists};
use super::{repeats::repeats, syntax};
use crate::core::prelude::*;

/// Lists of `items`, with as many as `lengths` allows.
///
/// The classes are 0, 1 and 2 items; the ends of `lengths` and the word widths,
/// each ±1; duplicates; and those of `items`, for any one item. Tests also meet sorted
/// lists, long ones, long runs, items that are nearly equal, numbers that lie close
/// together, and bytes that spell a text, broken UTF-8 or a binary format.
/// Collect the list into whatever collection your code takes.
///
/// ```
/// use kata_boundaries::{integers, seeded, vecs};
/// use proptest::prelude::*;
///
/// proptest!(seeded(1), |(mut scores in vecs(integers(0..=100), ..=70))| {
///     scores.sort();
///     prop_assert_eq!(scores.first(), scores.iter().min());
/// });
/// ```
pub fn vecs<T: Clone + Debug + 'static>(
    items: Domain<T>,
    lengths: impl RangeBounds<usize>,
) -> Domain<Vec<T>> {
    let (low, high) = ends(&lengths, (0, usize::MAX as i128));
    let (fewest, highest) = (low as usize, high as usize);
    let most = (highest < usize::MAX).then_some(highest);
    let (Domain { raw, codec }, longest) = (items, most.map_or(low, |_| high));
    let error = (low > high).then(|| format!("no list has {low} to {high} items"));
    let error = error.or((longest > LONGEST as i128).then(|| too_long(longest)));
    let (items, lengths) = (Rc::new(raw), Lengths { fewest, most });
    let lists = Lists { items, lengths };
    let codec = Codec::new(
        move |list: &Vec<T>| Value::List(list.iter().map(&*codec.encode).collect()),
        move |list| list.children().iter().map(&*codec.decode).collect(),
    );
    // Wrong lengths could not even be given their classes.
    let classes = error.is_none().then(|| lists.classes());
    let error = lists.items.error.clone().or(error);
    (Domain::new("the list", lists, codec).invalid(error)).with(classes.unwrap_or_default())
}

/// Makes the items of a list out of those of an ordinary one.
type Items = fn(&Lists, Vec<Value>, &mut Rng) -> Vec<Value>;

impl Lists {
    pub(crate) fn classes(&self) -> Vec<Class> {
        // `test` is given the number of distinct items, and the number of all.
        let by_repeats = |claim, test: fn(usize, usize) -> bool, items: Items| {
            let contains = move |list: &Value| match list.children() {
                [] | [_] => false,
                all => test(HashSet::<_>::from_iter(all).len(), all.len()),
            };
            let name = format!("the list has {claim}");
            Class::new(name, contains, self.generator(items))
        };
        let some = |distinct, all| 1 < distinct && distinct < all;
        let unnamed = |variants, items: Items| Class::unnamed(variants, self.generator(items));
        let items = self.items.clone();
        // Only a list of bytes can spell a text or a binary format. Those take the room of
        // most of its clusters.
        let are_bytes = self.are_bytes();
        let named = vec![
            by_repeats("no duplicates", |it, all| it == all, Self::distinct),
            by_repeats("a duplicate among other items", some, Self::with_copy),
            by_repeats("only equal items", |it, _| it == 1, Self::all_equal).variants(5),
        ];
        let mut unnamed = vec![
            unnamed(8, |_, items, _| items),
            Class::clustered(self.clone()).variants(if are_bytes { 16 } else { 44 }),
            unnamed(5, |it, _, rng| vec![it.items.edge(rng.variant, rng)]),
            unnamed(6, Self::sorted),
            unnamed(8, Self::similar),
            repeats(self.lengths, Box::new(move |at, rng| items.edge(at, rng))).weight(36),
        ];
        unnamed.extend(are_bytes.then(syntax::byte_classes).unwrap_or_default());
        [self.length_classes(), named, self.item_classes(), unnamed].concat()
    }

    fn generator(&self, items: Items) -> impl Fn(Value, &mut Rng) -> Value + use<> {
        let lists = self.clone();
        move |list, rng| Value::List(items(&lists, list.items(), rng))
    }

    fn length_classes(&self) -> Vec<Class> {
        let fewest = self.lengths.fewest;
        let longest = self.lengths.most.unwrap_or(fewest);
        let exactly = |len: usize| self.of_lengths(&length_claim(len, "item"), vec![len]);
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
            format!("the list {claim}"),
            move |list| lengths.contains(&list.children().len()),
            move |_, rng| Value::List(lists.list(rng.pick_due(&options), rng)),
        );
        (variants > 0).then(|| class.variants(variants))
    }

    /// The classes of the items, for any one item. They come later than they do alone.
    fn item_classes(&self) -> Vec<Class> {
        let lists = self.clone();
        let among_others = move |_, item, rng: &mut Rng| {
            let others = lists.lengths.fewest.saturating_sub(1) + rng.index(3);
            let mut list = lists.list(if lists.items.allows(&item) { others } else { 0 }, rng);
            list.insert(rng.index(list.len()), item);
            Value::List(list)
        };
        let in_any = |list: &Value, test: &dyn Fn(&Value) -> bool| list.children().iter().any(test);
        let mut classes = self.items.lift("an item", in_any, among_others);
        for class in &mut classes {
            // The other lists are full of edges too, so these need little weight. A fine class
            // may get none.
            class.weight = (class.weight / 8).max((class.priority < Priority::Fine).into());
            class.priority = match class.priority {
                Priority::Extreme => Priority::Likely,
                other => other.max(Priority::Fine),
            };
        }
        classes
    }

    /// A few items, or as close to that as the lengths allow.
    fn short_list(&self, rng: &mut Rng) -> Vec<Value> {
        let len = (3 + rng.index(3)).clamp(self.lengths.fewest, self.lengths.reach());
        self.list(len.max(2), rng)
    }

    /// Readable items soon repeat, so a very long list goes on with uniform ones.
    fn distinct(&self, _: Vec<Value>, rng: &mut Rng) -> Vec<Value> {
        let (mut list, mut seen) = (self.short_list(rng), HashSet::new());
        let (len, mut repeats_left) = (list.len(), DRAWN_ITEMS);
        list.retain(|item| seen.insert(item.clone()));
        while len > DRAWN_ITEMS && list.len() < len && repeats_left > 0 {
            match self.items.draw_with(Bias::Uniform, rng) {
                item if seen.insert(item.clone()) => list.push(item),
                _ => repeats_left -= 1,
            }
        }
        // One that falls short is still as long as was asked for, so a search counts its cost.
        let kept = if len > DRAWN_ITEMS { len } else { list.len() };
        list.resize(kept, list[0].clone());
        list
    }

    fn with_copy(&self, _: Vec<Value>, rng: &mut Rng) -> Vec<Value> {
        let mut list = self.short_list(rng);
        let (copy, at) = (rng.pick(&list), rng.index(list.len() - 1));
        list[at] = copy;
        list
    }

    /// The variants are the shortest such lists of the items' first edges: `[0, 0]`, `[1, 1]`, …
    fn all_equal(&self, _: Vec<Value>, rng: &mut Rng) -> Vec<Value> {
        let list = self.short_list(rng);
        let edge = rng.variant.map(|turn| self.items.edge(Some(turn), rng));
        let pair = edge.map(|edge| vec![edge; self.lengths.fewest.max(2)]);
        pair.unwrap_or(vec![list[0].clone(); list.len()])
    }

    fn sorted(&self, mut list: Vec<Value>, rng: &mut Rng) -> Vec<Value> {
        let is_falling = rng.pick_due(&[false, true]);
        list.sort_by(|a, b| if is_falling { b.cmp(a) } else { a.cmp(b) });
        list
    }

    /// Each item is a near copy of an earlier one: keys with a shared start, say.
    fn similar(&self, mut list: Vec<Value>, rng: &mut Rng) -> Vec<Value> {
        for at in 1..list.len() {
            let original = rng.pick(&list[..at]);
            let copy = (self.items).near_copy(&original, rng.index(DIFFERENCES), rng);
            let allowed = self.items.allows(&copy).then_some(copy);
            list[at] = allowed.unwrap_or(original);
        }
        list
    }
}
