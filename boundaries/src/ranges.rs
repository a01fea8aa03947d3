//! Inclusive ranges of integers.

use std::ops::{RangeBounds, RangeInclusive};
use std::rc::Rc;

use crate::class::Class;
use crate::dice::Dice;
use crate::domain::Domain;
use crate::integers::{self, Integer};
use crate::shrink::halvings;

/// How many values the widest range of 64-bit integers holds.
const WIDEST: i128 = 1 << 64;

/// Ranges whose two ends come from `ends`, and that hold as many values as `lengths` allows.
///
/// The classes are those of `ends`, at the start and at the end; one value, two,
/// the fewest and the most; and, if `lengths` includes 0, the empty range and the
/// inverted one. Ranges shrink to narrow ones near zero.
///
/// ```
/// use kata_boundaries::{integers, ranges, seeded};
/// use proptest::prelude::*;
///
/// // Windows of 1 to 100 numbers, anywhere in u64.
/// proptest!(seeded(1), |(window in ranges(integers::<u64>(..), 1..=100))| {
///     prop_assert_eq!(window.clone().last(), Some(*window.end()));
/// });
/// ```
pub fn ranges<T: Integer>(
    ends: Domain<T>,
    lengths: impl RangeBounds<u64>,
) -> Domain<RangeInclusive<T>> {
    let (fewest, most) = integers::ends(&lengths, (0, WIDEST));
    let landmarks = ends.landmarks().into_iter();
    let (low, high) = (
        landmarks.clone().min().unwrap_or(0),
        landmarks.max().unwrap_or(0),
    );
    let shape = Shape {
        ends: Rc::new(ends),
        fewest,
        most: most.min(high - low + 1).max(fewest),
    };
    let (maker, shrinker) = (shape.clone(), shape.clone());
    let domain = Domain::new(
        "the range",
        move |_, dice| Ok(maker.beside(maker.ends.draw(dice)?, false, dice)),
        move |_, range| shrinker.simpler(range),
    )
    .containing(&shape.ends, |range, allows| {
        allows(range.start()) && allows(range.end())
    })
    .such_that(move |range| (fewest..=most).contains(&length(range).max(0)));
    if fewest > most {
        return domain.flawed(format!("no range holds {fewest} to {most} values"));
    }
    let widest = (shape.most == high - low + 1).then(|| {
        let whole = starting(low, shape.most);
        Class::new(
            holds(shape.most),
            move |range| length(range) > high - low,
            move |_, _| Ok(whole.clone()),
        )
    });
    domain
        .with(widest)
        .with([shape.of_length("the range is empty".into(), 0..=0)])
        .with([shape.of_length("the range is inverted".into(), -WIDEST..=-1)])
        .with([1, 2, fewest.max(1), shape.most.max(1)].map(|n| shape.of_length(holds(n), n..=n)))
        .with(shape.at_an_end("the start", false))
        .with(shape.at_an_end("the end", true))
}

fn holds(length: i128) -> String {
    let plural = if length == 1 { "" } else { "s" };
    format!("the range holds {length} value{plural}")
}

/// Zero for `5..=4`, and negative for a range that is inverted further.
fn length<T: Integer>(range: &RangeInclusive<T>) -> i128 {
    range.end().wide() - range.start().wide() + 1
}

fn starting<T: Integer>(start: i128, length: i128) -> RangeInclusive<T> {
    T::saturating_from(start)..=T::saturating_from(start + length - 1)
}

fn anchored<T: Integer>(anchor: T, is_end: bool, length: i128) -> RangeInclusive<T> {
    let before = if is_end { length - 1 } else { 0 };
    starting(anchor.wide() - before, length)
}

#[derive(Clone)]
struct Shape<T> {
    ends: Rc<Domain<T>>,
    fewest: i128,
    most: i128,
}

impl<T: Integer> Shape<T> {
    /// A range with one end at `anchor`.
    fn beside(&self, anchor: T, is_end: bool, dice: &mut Dice) -> RangeInclusive<T> {
        let fewest = self.fewest.max(1).min(self.most);
        let slack = dice.magnitude(self.most - fewest);
        // As often near the widest as near the narrowest.
        let length = dice.pick(&[fewest + slack, self.most - slack]);
        anchored(anchor, is_end, length)
    }

    fn of_length(&self, name: String, lengths: RangeInclusive<i128>) -> Class<RangeInclusive<T>> {
        let (ends, (shortest, longest)) = (self.ends.clone(), lengths.clone().into_inner());
        Class::new(
            name,
            move |range| lengths.contains(&length(range)),
            move |_, dice| {
                let length = longest - dice.magnitude(longest - shortest);
                let is_end = (length < 1) != dice.one_in(2);
                Ok(anchored(ends.draw(dice)?, is_end, length))
            },
        )
    }

    fn at_an_end(&self, subject: &str, is_end: bool) -> Vec<Class<RangeInclusive<T>>> {
        let shape = self.clone();
        self.ends.lift(
            subject,
            move |range: &RangeInclusive<T>, test| {
                test(if is_end { range.end() } else { range.start() })
            },
            move |anchor, dice| Ok(shape.beside(anchor, is_end, dice)),
        )
    }

    /// Narrower ranges, then the same length at a simpler place.
    fn simpler(&self, range: &RangeInclusive<T>) -> Vec<RangeInclusive<T>> {
        let (start, end, length) = (*range.start(), *range.end(), length(range));
        let lengths = halvings(length - length.clamp(0, 1)).map(|cut| length - cut);
        let narrower = lengths.flat_map(|n| [anchored(start, false, n), anchored(end, true, n)]);
        let places = self.ends.simpler_than(&start).into_iter();
        narrower
            .chain(places.map(|start| anchored(start, false, length)))
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::dice::outcomes;
    use crate::integers;

    fn shape() -> Shape<i8> {
        Shape {
            ends: Rc::new(integers(50..=50)),
            fewest: 2,
            most: 5,
        }
    }

    #[test]
    fn a_range_of_any_allowed_length_grows_from_either_end() {
        let grown = |is_end| {
            let shape = shape();
            outcomes(|dice| shape.beside(50, is_end, dice).into_inner())
        };
        assert_eq!(grown(false), [(50, 51), (50, 52), (50, 53), (50, 54)]);
        assert_eq!(grown(true), [(46, 50), (47, 50), (48, 50), (49, 50)]);
    }

    #[test]
    fn a_class_of_lengths_reaches_each_of_them_from_either_end() {
        let (class, domain) = (
            shape().of_length(String::new(), -2..=-1),
            ranges(integers(..), ..),
        );
        let made = outcomes(|dice| (class.recipe)(&domain, dice).unwrap().into_inner());
        assert_eq!(made, [(50, 47), (50, 48), (52, 50), (53, 50)]);
    }

    #[test]
    fn a_range_narrows_from_either_end() {
        assert_eq!(
            shape().simpler(&(50..=54)),
            [50..=50, 54..=54, 50..=52, 52..=54, 50..=53, 51..=54]
        );
    }
}
