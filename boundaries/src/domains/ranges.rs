//! Inclusive ranges of integers.

use std::ops::{RangeBounds, RangeInclusive};
use std::rc::Rc;

use super::integers::{self, Integer};
use crate::core::prelude::*;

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
    let (fewest, most) = integers::ends(&lengths, (0, WIDEST));
    let ((low, high), error) = (span(&ends.raw), ends.raw.error.clone());
    let widest = most.min(high - low + 1).max(fewest);
    let shape = Ranges {
        ends: Rc::new(ends),
        lengths: fewest..=most,
        widest,
    };
    let codec = Codec::new(
        |range: &RangeInclusive<T>| Value::Range([range.start().wide(), range.end().wide()]),
        |range| T::saturating_from(ends_of(range)[0])..=T::saturating_from(ends_of(range)[1]),
    );
    let everything = (widest == high - low + 1).then(|| shape.spanning(low, high));
    let mut exact = vec![1, 2, fewest.max(1), widest.max(1)];
    exact.retain(|&n| n != widest || everything.is_none());
    let empty = shape.of_length("the range is empty".into(), 0, 0);
    let inverted = shape.of_length("the range is inverted".into(), -WIDEST, -1);
    let exact = exact.into_iter().map(|n| shape.of_length(holds(n), n, n));
    let by_length = everything.into_iter().chain([empty, inverted]).chain(exact);
    Domain::new("the range", shape.clone(), codec)
        .invalid(error)
        .invalid((fewest > most).then(|| format!("no range holds {fewest} to {most} values")))
        .with(by_length.map(|class| class.priority(Priority::Extreme)))
        .with(shape.at_an_end("the start", 0))
        .with(shape.at_an_end("the end", 1))
}

/// The least and the greatest of the classes' simplest members, which include the stated ends.
fn span(ends: &RawDomain) -> (i128, i128) {
    let rng = &mut Rng::new(Bias::Simplest, 0);
    let members = ends.audited().map(|it| it.generate(&*ends.shape, rng));
    let allowed = members.filter(|it| ends.allows(it)).map(|it| it.number());
    let span = allowed.map(|it| (it, it));
    (span.reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))).unwrap_or_default()
}

fn holds(length: i128) -> String {
    let plural = if length == 1 { "" } else { "s" };
    format!("the range holds {length} value{plural}")
}

/// The start and the end. A *side* is an index into these.
fn ends_of(range: &Value) -> [i128; 2] {
    match *range {
        Value::Range(ends) => ends,
        _ => [0; 2],
    }
}

/// Zero for `5..=4`, and negative for a range that is inverted further.
fn length(range: &Value) -> i128 {
    ends_of(range)[1] - ends_of(range)[0] + 1
}

/// The range of that length with `anchor` on one side, cut off where the type ends.
fn anchored<T: Integer>(anchor: i128, side: usize, length: i128) -> Value {
    let start = [anchor, anchor - (length - 1)][side];
    Value::Range([start, start + length - 1].map(|end| T::saturating_from(end).wide()))
}

#[derive(Clone)]
struct Ranges<T> {
    ends: Rc<Domain<T>>,
    lengths: RangeInclusive<i128>,
    /// The greatest length, or less if the ends leave no room for that many values.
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

    /// A range with `anchor` on one side.
    fn beside(&self, anchor: i128, side: usize, rng: &mut Rng) -> Value {
        if rng.bias == Bias::Edge && rng.one_in(3) {
            let between_edges = (self.ends.raw.draw(rng).number() - anchor) * [1, -1][side] + 1;
            if between_edges > 0 && self.lengths.contains(&between_edges) {
                return anchored::<T>(anchor, side, between_edges);
            }
        }
        let fewest = 1.max(*self.lengths.start()).min(self.widest);
        let slack = rng.magnitude(self.widest - fewest);
        // As often near the widest as near the narrowest.
        let length = rng.pick(&[fewest + slack, self.widest - slack]);
        anchored::<T>(anchor, side, length)
    }

    /// The ranges that are as wide as `low..=high`. A constraint may hide ends that lie further
    /// out, and then the name says that wider ones count too.
    fn spanning(&self, low: i128, high: i128) -> Class {
        let (least, greatest) = self.ends.raw.shape.bounds().unwrap_or(T::ENDS);
        let mut further_out = (least..low).chain(high + 1..=greatest);
        let is_widest = (low - least) + (greatest - high) <= MOST_TO_SCAN
            && !further_out.any(|end| self.allows_end(end));
        let name = holds(self.widest) + if is_widest { "" } else { " or more" };
        let members = vec![Value::Range([low, high])];
        Class::of(name, move |range| length(range) > high - low, members)
    }

    fn of_length(&self, name: String, shortest: i128, longest: i128) -> Class {
        let ends = self.ends.clone();
        let contains = move |range: &Value| (shortest..=longest).contains(&length(range));
        Class::new(name, contains, move |_, rng| {
            let length = longest - rng.magnitude(longest - shortest);
            let side = usize::from((length < 1) != rng.one_in(2));
            anchored::<T>(ends.raw.draw(rng).number(), side, length)
        })
    }

    fn at_an_end(&self, subject: &str, side: usize) -> impl Iterator<Item = Class> {
        let (judge, maker) = (self.clone(), self.clone());
        let classes = self.ends.raw.lift(
            subject,
            move |range, test| test(&judge.as_value(ends_of(range)[side])),
            move |_, anchor, rng| maker.beside(anchor.number(), side, rng),
        );
        classes.into_iter().map(Class::within_a_whole)
    }
}

impl<T: Integer> Shape for Ranges<T> {
    fn holds(&self, range: &Value) -> bool {
        matches!(*range, Value::Range([start, end]) if self.lengths.contains(&length(range).max(0))
            && self.allows_end(start) && self.allows_end(end))
    }

    fn ordinary(&self, rng: &mut Rng) -> Value {
        let (start, fewest) = (self.ends.raw.draw(rng).number(), *self.lengths.start());
        if rng.bias != Bias::Uniform {
            self.beside(start, 0, rng)
        } else if *self.lengths.end() == self.widest {
            // Two independent ends would seldom keep to a bound on the length.
            anchored::<T>(start, 0, fewest + rng.up_to(self.widest - fewest))
        } else {
            Value::Range([start, self.ends.raw.draw(rng).number()])
        }
    }

    /// Narrower ranges, then the same length at a simpler place.
    fn simpler(&self, range: &Value) -> Paths {
        let (ends, length, simplest) = (ends_of(range), length(range), length(range).clamp(0, 1));
        let narrower = [0, 1].map(|side| {
            Path::new(length.abs_diff(simplest), move |more| {
                anchored::<T>(ends[side], side, simplest + length.signum() * more as i128)
            })
        });
        let starts = self.ends.raw.simpler(&self.as_value(ends[0]));
        let moved = within(starts, move |it| anchored::<T>(it.number(), 0, length));
        Box::new(narrower.into_iter().chain(moved))
    }

    fn literal(&self, range: &Value, _: Strings) -> String {
        format!("{}..={}", ends_of(range)[0], ends_of(range)[1])
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::core::rng::tests::outcomes;

    #[test]
    fn a_range_of_any_allowed_length_grows_from_either_end() {
        let ends = Rc::new(crate::integers(50..=50));
        let shape = Ranges {
            ends,
            lengths: 2..=5,
            widest: 5,
        };
        let range = |(start, end)| Value::Range([start, end]);
        let grown = |side| outcomes(|rng| shape.beside(50, side, rng));
        assert_eq!(
            grown(0),
            [(50, 51), (50, 52), (50, 53), (50, 54)].map(range)
        );
        assert_eq!(
            grown(1),
            [(46, 50), (47, 50), (48, 50), (49, 50)].map(range)
        );
    }
}
