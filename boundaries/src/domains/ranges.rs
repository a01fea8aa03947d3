//! Inclusive ranges of integers.

use std::ops::{RangeBounds, RangeInclusive};
use std::rc::Rc;

use super::integer::{self, Integer};
use crate::core::class::{Class, Name, Priority};
use crate::core::domain::{Codec, Domain};
use crate::core::error::Attempt;
use crate::core::path::{Path, Paths, within};
use crate::core::raw::RawDomain;
use crate::core::rng::{Bias, Rng};
use crate::core::shape::{Shape, Strings};
use crate::core::value::Value;

const SUBJECT: &str = "the range";

/// How many values the widest range of 64-bit integers holds.
const WIDEST: i128 = 1 << 64;

/// The most values that are tried, to make sure that no allowed end lies further out.
const MOST_TO_SCAN: i128 = 10_000;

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
    let (fewest, most) = integer::ends(&lengths, (0, WIDEST));
    let ((low, high), error) = (span(&ends.raw), ends.raw.error.clone());
    let shape = Ranges {
        ends: Rc::new(ends),
        fewest,
        most,
        widest: most.min(high - low + 1).max(fewest),
    };
    let codec = Codec::new(
        |range: &RangeInclusive<T>| Value::Range(range.start().wide(), range.end().wide()),
        |range| T::saturating_from(end_of(range, false))..=T::saturating_from(end_of(range, true)),
    );
    let mut raw = RawDomain::new::<RangeInclusive<T>>(SUBJECT, shape.clone()).inheriting(error);
    if fewest > most {
        raw = raw.invalid(format!("no range holds {fewest} to {most} values"));
    }
    let everything = (shape.widest == high - low + 1).then(|| shape.spanning(low, high));
    let mut exact = vec![1, 2, fewest.max(1), shape.widest.max(1)];
    exact.retain(|&n| n != shape.widest || everything.is_none());
    let empty = shape.of_length("is empty", 0..=0);
    let inverted = shape.of_length("is inverted", -WIDEST..=-1);
    let exact = exact.into_iter().map(|n| shape.of_length(&holds(n), n..=n));
    let by_length = everything.into_iter().chain([empty, inverted]).chain(exact);
    let raw = (raw.with(by_length.map(|class| class.priority(Priority::Extreme))))
        .with(shape.at_an_end("the start", false))
        .with(shape.at_an_end("the end", true));
    Domain { raw, codec }
}

/// The least and the greatest of the classes' simplest members, which include the stated ends.
fn span(ends: &RawDomain) -> (i128, i128) {
    let rng = &mut Rng::new(Bias::Simplest, 0);
    let members = (ends.audited()).flat_map(|class| class.generate(&*ends.shape, rng));
    let allowed = members.filter(|member| ends.allows(member));
    let numbers: Vec<i128> = allowed.filter_map(|member| member.number()).collect();
    let end = |end: Option<&i128>| end.copied().unwrap_or(0);
    (end(numbers.iter().min()), end(numbers.iter().max()))
}

fn holds(length: i128) -> String {
    let plural = if length == 1 { "" } else { "s" };
    format!("holds {length} value{plural}")
}

fn end_of(range: &Value, is_end: bool) -> i128 {
    match *range {
        Value::Range(_, end) if is_end => end,
        Value::Range(start, _) => start,
        _ => 0,
    }
}

/// Zero for `5..=4`, and negative for a range that is inverted further.
fn length(range: &Value) -> i128 {
    end_of(range, true) - end_of(range, false) + 1
}

/// The range of that length with one end at `anchor`, cut off where the type ends.
fn anchored<T: Integer>(anchor: i128, is_end: bool, length: i128) -> Value {
    let start = anchor - if is_end { length - 1 } else { 0 };
    let clamped = |end: i128| T::saturating_from(end).wide();
    Value::Range(clamped(start), clamped(start + length - 1))
}

#[derive(Clone)]
struct Ranges<T> {
    ends: Rc<Domain<T>>,
    fewest: i128,
    most: i128,
    /// `most`, or less if the ends leave no room for that many values.
    widest: i128,
}

impl<T: Integer> Ranges<T> {
    /// An end, as a value of the domain of ends.
    fn as_value(&self, end: i128) -> Value {
        (self.ends.codec.encode)(&T::saturating_from(end))
    }

    fn allows_end(&self, end: i128) -> bool {
        (T::ENDS.0..=T::ENDS.1).contains(&end) && self.ends.raw.allows(&self.as_value(end))
    }

    fn draw_end(&self, rng: &mut Rng) -> Attempt<i128> {
        Ok(self.ends.raw.draw(rng)?.number().unwrap_or(0))
    }

    fn allows_length(&self, range: &Value) -> bool {
        (self.fewest..=self.most).contains(&length(range).max(0))
    }

    /// A range with one end at `anchor`.
    fn beside(&self, anchor: i128, is_end: bool, rng: &mut Rng) -> Attempt<Value> {
        if rng.bias == Bias::Edge && rng.one_in(3) {
            let between_edges = match self.draw_end(rng)? {
                start if is_end => Value::Range(start, anchor),
                end => Value::Range(anchor, end),
            };
            if length(&between_edges) > 0 && self.allows_length(&between_edges) {
                return Ok(between_edges);
            }
        }
        let fewest = self.fewest.max(1).min(self.widest);
        let slack = rng.magnitude(self.widest - fewest);
        // As often near the widest as near the narrowest.
        let length = rng.pick(&[fewest + slack, self.widest - slack]);
        Ok(anchored::<T>(anchor, is_end, length))
    }

    /// The ranges that are as wide as `low..=high`. A constraint may hide ends that lie further
    /// out, and then the name says that wider ones count too.
    fn spanning(&self, low: i128, high: i128) -> Class {
        let (least, greatest) = self.ends.raw.shape.bounds().unwrap_or(T::ENDS);
        let mut further_out = (least..low).chain(high + 1..=greatest);
        let is_widest = (low - least) + (greatest - high) <= MOST_TO_SCAN
            && !further_out.any(|end| self.allows_end(end));
        let claim = holds(self.widest) + if is_widest { "" } else { " or more" };
        let contains = move |range: &Value| length(range) > high - low;
        let name = Name::new(SUBJECT, &claim);
        Class::new(name, contains, move |_, _| Ok(Value::Range(low, high)))
    }

    fn of_length(&self, claim: &str, lengths: RangeInclusive<i128>) -> Class {
        let (shape, (shortest, longest)) = (self.clone(), lengths.clone().into_inner());
        Class::new(
            Name::new(SUBJECT, claim),
            move |range| lengths.contains(&length(range)),
            move |_, rng| {
                let length = longest - rng.magnitude(longest - shortest);
                let is_end = (length < 1) != rng.one_in(2);
                Ok(anchored::<T>(shape.draw_end(rng)?, is_end, length))
            },
        )
    }

    fn at_an_end(&self, subject: &str, is_end: bool) -> impl Iterator<Item = Class> {
        let (judge, maker) = (self.clone(), self.clone());
        let classes = self.ends.raw.lift(
            subject,
            move |range, test| test(&judge.as_value(end_of(range, is_end))),
            move |anchor, rng| maker.beside(anchor.number().unwrap_or(0), is_end, rng),
        );
        classes.into_iter().map(Class::in_company)
    }
}

impl<T: Integer> Shape for Ranges<T> {
    fn holds(&self, range: &Value) -> bool {
        matches!(*range, Value::Range(start, end)
            if self.allows_length(range) && self.allows_end(start) && self.allows_end(end))
    }

    fn ordinary(&self, rng: &mut Rng) -> Attempt<Value> {
        let start = self.draw_end(rng)?;
        if rng.bias != Bias::Uniform {
            return self.beside(start, false, rng);
        }
        // Two independent ends would seldom keep to a bound on the length.
        if self.most == self.widest {
            let length = self.fewest + rng.up_to(self.most - self.fewest);
            return Ok(anchored::<T>(start, false, length));
        }
        Ok(Value::Range(start, self.draw_end(rng)?))
    }

    /// Narrower ranges, then the same length at a simpler place.
    fn simpler(&self, range: &Value) -> Paths {
        let (length, simplest) = (length(range), length(range).clamp(0, 1));
        let narrower = [false, true].map(|is_end| {
            let anchor = end_of(range, is_end);
            Path::new(length.abs_diff(simplest), move |more| {
                anchored::<T>(anchor, is_end, simplest + length.signum() * more as i128)
            })
        });
        let starts = self.ends.raw.simpler(&self.as_value(end_of(range, false)));
        let moved = move |start: Value| anchored::<T>(start.number().unwrap_or(0), false, length);
        Box::new(narrower.into_iter().chain(within(starts, moved)))
    }

    fn literal(&self, range: &Value, _: Strings) -> String {
        format!("{}..={}", end_of(range, false), end_of(range, true))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::core::rng::outcomes;

    #[test]
    fn a_range_of_any_allowed_length_grows_from_either_end() {
        let ends = Rc::new(crate::integers(50..=50));
        let shape = Ranges {
            ends,
            fewest: 2,
            most: 5,
            widest: 5,
        };
        let range = |(start, end)| Value::Range(start, end);
        let grown = |is_end| outcomes(|rng| shape.beside(50, is_end, rng).unwrap());
        assert_eq!(
            grown(false),
            [(50, 51), (50, 52), (50, 53), (50, 54)].map(range)
        );
        assert_eq!(
            grown(true),
            [(46, 50), (47, 50), (48, 50), (49, 50)].map(range)
        );
    }
}
