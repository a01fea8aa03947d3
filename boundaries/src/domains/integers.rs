//! The integers of a range. All arithmetic is in `i128`, where no neighbour of a value overflows.

use std::ops::{Bound, RangeBounds};
use std::rc::Rc;

use super::magnitudes::every_magnitude;
use super::series::Series;
use crate::core::prelude::*;

/// An edge and its two neighbours, as they are named.
const SIDES: [(i128, &str); 3] = [(0, ""), (-1, "one below "), (1, "one above ")];

/// The most classes that one call of `near` may put ahead of the powers and squares.
const FEW_POINTS: usize = 36;

/// The integers of a range; `..` is the whole type.
///
/// The classes are 0, 1, the ends of the range, powers of two, the points where a
/// narrower type overflows, and squares, each ±1. Tests also meet the powers of
/// ten, which only a [strict](Domain::strict) audit demands, and a number of every
/// magnitude. Values shrink towards zero.
///
/// ```
/// use kata_boundaries::{integers, seeded};
/// use proptest::prelude::*;
///
/// let sizes = integers(0..=1_000_000_u64).near([4096]);
/// proptest!(seeded(1), |(size in sizes)| {
///     prop_assert!(size.div_ceil(4096) * 4096 >= size);
/// });
/// ```
pub fn integers<T: Integer>(range: impl RangeBounds<T>) -> Domain<T> {
    let (low, high) = ends(&range, T::ENDS);
    let rank_point = |class: Class, point: i128| match point {
        // Sums, products and shifts overflow at the far ends first, so those come up more often.
        ..-1 | 2.. if point == low || point == high => class.extreme_if(true).weight(3),
        _ => class.extreme_if(point.abs() < 2),
    };
    // -1 comes last, so that signed and unsigned arguments start with the same extremes.
    let points = [[0, 1, 2], beside(low), beside(high), beside(0)].concat();
    let as_bits = |class: Class| class.priority(Priority::Fine).topic(Topic::Bits);
    // Uniform values are nearly all huge, so everyday numbers need cases of their own.
    let small = Class::unnamed(6, |_, rng| {
        Value::Integer(rng.pick(&[1, 1, -1]) * (2 + rng.magnitude(100)))
    });
    let encode = |number: &T| Value::Integer(number.wide());
    let codec = Codec::new(encode, |it| T::saturating_from(it.number()));
    Domain::new("the number", Integers { low, high }, codec)
        .invalid((low > high).then(|| format!("the range {low}..={high} holds no integer")))
        .with_points(points, rank_point)
        .with_series(Series::PowersOfTwo, as_bits)
        .with_series(Series::OverflowPoints, as_bits)
        .with_series(Series::Squares, as_bits)
        .with_series(Series::PowersOfTen, Class::optional)
        .with([every_magnitude(low, high), small.priority(Priority::Likely)])
}

impl<T: Integer> Domain<T> {
    /// Adds a class for each of the values, and for the two neighbours of each.
    ///
    /// ```
    /// let ages = kata_boundaries::integers(0..=150).near([18, 65]);
    /// assert_eq!(ages.classes_of(19), ["the number is 19"]);
    /// ```
    pub fn near(self, values: impl IntoIterator<Item = T>) -> Self {
        let points = Vec::from_iter(values.into_iter().flat_map(|at| beside(at.wide())));
        let are_many = points.len() > FEW_POINTS;
        let priority = [Priority::Likely, Priority::Fine][usize::from(are_many)];
        self.with_points(points, |class, _| class.priority(priority))
    }

    /// Adds three classes: a multiple of `step` other than zero, one below, and one above.
    ///
    /// ```
    /// let offsets = kata_boundaries::integers::<u32>(..).near_multiples_of(30);
    /// assert_eq!(offsets.classes_of(91), ["the number is one above a multiple of 30"]);
    /// ```
    pub fn near_multiples_of(self, step: T) -> Self {
        match step.wide().abs() {
            0 => self.invalid(Some("the step between multiples is 0".into())),
            step => self.with_series(Series::Multiples(step), |class| class),
        }
    }

    /// Adds a class for each of the points that the type has. Those outside the range have no members.
    fn with_points(mut self, mut points: Vec<i128>, rank: impl Fn(Class, i128) -> Class) -> Self {
        points.retain(|point| (T::ENDS.0..=T::ENDS.1).contains(point));
        let (low, high) = self.raw.shape.bounds().unwrap_or(T::ENDS);
        let classes = Vec::from_iter(points.iter().map(|&point| {
            let name = format!("{} is {point}", self.raw.subject);
            let class = Class::of_value(name, (self.codec.encode)(&T::saturating_from(point)));
            rank(class.variants((low..=high).contains(&point).into()), point)
        }));
        let shortcut = move |value: &Value| to_nearer_points(&points, value.number());
        self.raw.shortcuts.push(Rc::new(shortcut));
        self.with(classes)
    }

    /// Adds the classes at and beside the terms of a series.
    fn with_series(mut self, series: Series, rank: impl Fn(Class) -> Class) -> Self {
        let (low, high) = self.raw.shape.bounds().unwrap_or(T::ENDS);
        let (what, weight) = series.name_and_weight();
        let classes = SIDES.map(|(offset, side)| {
            let name = format!("{} is {side}{what}", self.raw.subject);
            let contains = move |value: &Value| series.contains(value.number() - offset);
            let class = Class::new(name, contains, move |_, rng| {
                let term = series.term_within(low - offset, high - offset, rng);
                term.map_or(NOTHING, |term| Value::Integer(term + offset))
            });
            let variants = series.variants(low - offset, high - offset);
            rank(class.variants(variants).weight(weight))
        });
        let shortcut = move |value: &Value| along_series(series, value.number());
        self.raw.shortcuts.push(Rc::new(shortcut));
        self.with(classes)
    }
}

fn beside(point: i128) -> [i128; 3] {
    [point - 1, point, point + 1]
}

struct Integers {
    low: i128,
    high: i128,
}

impl Shape for Integers {
    fn holds(&self, value: &Value) -> bool {
        matches!(*value, Value::Integer(number) if self.low <= number && number <= self.high)
    }

    fn ordinary(&self, rng: &mut Rng) -> Value {
        let (low, origin, high) = (self.low, 0.max(self.low).min(self.high), self.high);
        // Nearly all uniform values are huge, so the other biases favour no number of digits. Of
        // the ways to draw, two go up from the origin, one goes down, and the last is uniform.
        let way = match rng.bias {
            Bias::Between(least, most) => {
                let start = least.min(high - (most - least)).max(low);
                return Value::Integer(start + rng.up_to((most - least).min(high - start)));
            }
            Bias::Uniform => 3,
            Bias::Small => rng.index(if low < origin { 2 } else { 1 }),
            _ => rng.index(3),
        };
        Value::Integer(match way {
            0 | 1 => origin + rng.magnitude(high - origin),
            2 if low < origin => origin - rng.magnitude(origin - low),
            _ => low + rng.up_to(high - low),
        })
    }

    /// The *origin* is the value nearest to zero.
    ///
    /// First fewer bits, which takes six steps where a bisection of the value would take
    /// sixty. Then that bisection. It steps over a failure that has no threshold, such as
    /// one on odd numbers, so the smallest values follow one by one.
    fn simpler(&self, value: &Value) -> Paths {
        let origin = 0.max(self.low).min(self.high);
        let offset = value.number() - origin;
        let distance = offset.unsigned_abs();
        let at = move |distance: u128| Value::Integer(origin + offset.signum() * distance as i128);
        let bits = u128::from(u128::BITS - distance.leading_zeros());
        let fewer_bits = Path::new(bits, move |kept| at(distance >> (bits - kept)));
        let smallest = (1..distance.min(10)).map(move |small| Path::to(at(small)));
        let bisections = [fewer_bits, Path::new(distance, at)];
        Box::new(bisections.into_iter().chain(smallest))
    }

    fn literal(&self, value: &Value, _: Strings) -> String {
        value.number().to_string()
    }

    fn near(&self, constant: &Value) -> Vec<Value> {
        let centre = Value::Integer(match constant {
            // A number that is converted before it is compared, as in `grams as f64 > 2750.0`.
            Value::Float(_) => constant.float().clamp(-1e20, 1e20) as i128,
            _ => constant.number(),
        });
        SIDES.map(|(by, _)| centre.stepped(by)).into()
    }

    fn bounds(&self) -> Option<(i128, i128)> {
        Some((self.low, self.high))
    }
}

/// To each named point that is nearer to zero, for a bug that strikes only on such points.
fn to_nearer_points(points: &[i128], number: i128) -> Paths {
    let mut nearer = points.to_vec();
    nearer.retain(|point| point.abs() < number.abs());
    nearer.sort_by_key(|point| point.abs());
    nearer.truncate(FEW_POINTS);
    Box::new(nearer.into_iter().map(Value::Integer).map(Path::to))
}

/// From a value at or beside a term to the same place at the earlier terms: 1023, 511, 255, …
fn along_series(series: Series, number: i128) -> Paths {
    let sides = SIDES.map(|(offset, _)| (offset, number - offset));
    let on_a_term = (sides.into_iter()).filter(move |&(_, term)| series.contains(term));
    Box::new(on_a_term.map(move |(offset, term)| {
        let earlier = series.count_up_to(term.abs()) - 1;
        let at = move |index| term.signum() * series.term(index as i128) + offset;
        Path::new(earlier as u128, move |index| Value::Integer(at(index)))
    }))
}

/// A primitive integer of up to 64 bits. This trait is sealed.
pub trait Integer: Input + Copy + Wide {}

/// The way to `i128` and back.
pub trait Wide {
    const ENDS: (i128, i128);
    fn wide(self) -> i128;
    fn saturating_from(wide: i128) -> Self;
}

macro_rules! integer_types {
    ($($integer:ident)*) => {$(
        impl Integer for $integer {}

        impl Wide for $integer {
            const ENDS: (i128, i128) = (Self::MIN as i128, Self::MAX as i128);

            fn wide(self) -> i128 {
                self as i128
            }

            fn saturating_from(wide: i128) -> Self {
                wide.clamp(Self::ENDS.0, Self::ENDS.1) as Self
            }
        }
    )*};
}

integer_types!(u8 u16 u32 u64 usize i8 i16 i32 i64 isize);

/// The first and last integer of a range, where `widest` stands in for open ends.
pub(crate) fn ends<T: Integer>(range: &impl RangeBounds<T>, widest: (i128, i128)) -> (i128, i128) {
    let end = |bound: Bound<&T>, inward, open| match bound {
        Bound::Included(at) => at.wide(),
        Bound::Excluded(at) => at.wide() + inward,
        Bound::Unbounded => open,
    };
    let low = end(range.start_bound(), 1, widest.0);
    (low, end(range.end_bound(), -1, widest.1))
}
