//! Collections.

use std::collections::HashSet;
use std::ops::RangeBounds;
use std::rc::Rc;

use crate::class::{Class, sharing_weight};
use crate::dice::Dice;
use crate::domain::Domain;
use crate::error::Result;
use crate::input::Input;
use crate::integers;
use crate::shrink::{SHORT, shorter};

/// The longest text or list that a domain builds.
pub(crate) const LONGEST: usize = 1 << 20;

/// Lists of `items`, with as many as `lengths` allows.
///
/// The classes are 0, 1 and 2 items; the ends of `lengths` and the word widths,
/// each ±1; duplicates; and those of `items`, for any one item. Collect the list
/// into whatever collection your code takes.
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
pub fn vecs<T: Input>(items: Domain<T>, lengths: impl RangeBounds<usize>) -> Domain<Vec<T>> {
    let unbounded = usize::MAX as i128;
    let (fewest, most) = integers::ends(&lengths, (0, unbounded));
    let items = Rc::new(items);
    let (maker, shrinker) = (items.clone(), items.clone());
    let domain = Domain::new(
        "the list",
        move |_, dice| {
            let len = fewest + dice.magnitude((most - fewest).min(40));
            list(&maker, len as usize, dice)
        },
        move |_, list| simpler(&shrinker, list),
    )
    .containing(&items, |list, allows| list.iter().all(allows))
    .such_that(move |list| (fewest..=most).contains(&(list.len() as i128)));

    let longest = if most == unbounded { fewest } else { most };
    if fewest > most {
        return domain.flawed(format!("no list has {fewest} to {most} items"));
    } else if longest > LONGEST as i128 {
        return domain.flawed(too_long(longest));
    }
    let exact = [
        0,
        1,
        2,
        fewest,
        fewest + 1,
        longest - 1,
        longest,
        31,
        32,
        33,
        63,
        64,
        65,
    ];
    let exact = exact
        .into_iter()
        .filter(|len| (fewest..=most).contains(len));
    let widths = [-1, 0, 1]
        .into_iter()
        .map(|offset| [8, 16, 128].map(|width| width + offset));
    let widths = widths.filter(|lengths| lengths.iter().any(|len| (fewest..=most).contains(len)));
    let widths = widths.map(|lengths @ [a, b, c]| {
        let name = format!("the list has {a}, {b} or {c} items");
        of_lengths(&items, name, lengths.map(|len| len as usize))
    });
    domain
        .with(exact.map(|len| of_lengths(&items, has(len), [len as usize])))
        .with(widths)
        .with(repetitions(&items, fewest as usize, most as usize))
        .with(sharing_weight(4, any_item(&items, fewest as usize)))
}

pub(crate) fn too_long(length: impl std::fmt::Display) -> String {
    format!("a length of {length} is too long to build: the limit is {LONGEST}, or no bound at all")
}

fn has(len: i128) -> String {
    match len {
        0 => "the list is empty".into(),
        1 => "the list has 1 item".into(),
        _ => format!("the list has {len} items"),
    }
}

fn list<T: Input>(items: &Domain<T>, len: usize, dice: &mut Dice) -> Result<Vec<T>> {
    // A long list repeats itself, because drawing is slow and copying is not.
    let drawn = (0..len.min(SHORT)).map(|_| items.draw(dice));
    let drawn = drawn.collect::<Result<Vec<T>>>()?;
    Ok(drawn.into_iter().cycle().take(len).collect())
}

fn of_lengths<T: Input, const N: usize>(
    items: &Rc<Domain<T>>,
    name: String,
    lengths: [usize; N],
) -> Class<Vec<T>> {
    let items = items.clone();
    Class::new(
        name,
        move |list: &Vec<T>| lengths.contains(&list.len()),
        move |_, dice| list(&items, dice.pick(&lengths), dice),
    )
}

fn repetitions<T: Input>(items: &Rc<Domain<T>>, fewest: usize, most: usize) -> [Class<Vec<T>>; 3] {
    let class = |name, test: fn(usize, usize) -> bool, edit: fn(&mut Vec<T>, &mut Dice)| {
        let items = items.clone();
        Class::new(
            name,
            move |list: &Vec<T>| {
                list.len() > 1 && test(HashSet::<&T>::from_iter(list).len(), list.len())
            },
            move |_, dice| {
                let len = (3 + dice.index(3)).clamp(fewest, most).max(2);
                let mut list = list(&items, len, dice)?;
                edit(&mut list, dice);
                Ok(list)
            },
        )
    };
    [
        class(
            "the list has no duplicates",
            |distinct, len| distinct == len,
            |list, _| {
                let mut seen = HashSet::new();
                list.retain(|item| seen.insert(item.clone()));
            },
        ),
        class(
            "the list has a duplicate among other items",
            |distinct, len| (2..len).contains(&distinct),
            |list, dice| {
                let copy = dice.pick(list);
                let at = dice.index(list.len() - 1);
                list[at] = copy;
            },
        ),
        class(
            "the list has only equal items",
            |distinct, _| distinct == 1,
            |list, _| {
                *list = vec![list[0].clone(); list.len()];
            },
        ),
    ]
}

fn any_item<T: Input>(items: &Rc<Domain<T>>, fewest: usize) -> Vec<Class<Vec<T>>> {
    let others = items.clone();
    items.lift(
        "an item",
        |list: &Vec<T>, test| list.iter().any(test),
        move |item, dice| {
            let mut list = list(&others, fewest.saturating_sub(1) + dice.index(3), dice)?;
            list.insert(dice.index(list.len()), item);
            Ok(list)
        },
    )
}

/// Shorter lists, then all items at their simplest, then one item simpler.
fn simpler<T: Input>(items: &Domain<T>, list: &[T]) -> Vec<Vec<T>> {
    let mut candidates = shorter(list);
    if list.len() > SHORT {
        return candidates;
    }
    let options = Vec::from_iter(list.iter().map(|item| items.simpler_than(item)));
    let simplest = list
        .iter()
        .zip(&options)
        .map(|(item, options)| options.first().unwrap_or(item));
    candidates.extend(Some(Vec::from_iter(simplest.cloned())).filter(|simplest| simplest != list));
    // Few items may try all their options; many items get the boldest few each.
    let share = 4 * SHORT / list.len().max(1);
    for (at, options) in options.into_iter().enumerate() {
        let replaced = |item| [&list[..at], &[item], &list[at + 1..]].concat();
        candidates.extend(options.into_iter().take(share).map(replaced));
    }
    candidates
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::dice::outcomes;
    use crate::integers;

    #[test]
    fn recipes_vary_the_length_within_the_bounds() {
        let lists = vecs(integers(0..=0), 5..=8);
        let lengths = |name: &str| {
            let class = lists
                .classes
                .iter()
                .find(|class| class.name == name)
                .unwrap();
            outcomes(|dice| (class.recipe)(&lists, dice).unwrap().len())
        };
        assert_eq!(
            outcomes(|dice| lists.propose(dice).unwrap().len()),
            [5, 6, 7, 8]
        );
        assert_eq!(lengths("an item is 0"), [5, 6, 7, 8]);
        assert_eq!(lengths("the list has only equal items"), [5, 6]);
    }

    #[test]
    fn the_candidates_of_a_list_fit_in_memory() {
        let count = |len| simpler(&integers::<u64>(..), &vec![u64::MAX; len]).len();
        // Cuts at the ends, single removals, all items at once, and 4 options for each.
        assert_eq!(count(SHORT), 16 + (SHORT - 2) + 1 + 4 * SHORT);
        assert_eq!(count(SHORT + 1), 16);
    }
}
