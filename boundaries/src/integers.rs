//! Integers. All arithmetic is in `i128`, where no neighbour of a value overflows.

use std::ops::{Bound, RangeBounds};
use std::rc::Rc;

use crate::class::{Class, sharing_weight};
use crate::dice::Dice;
use crate::domain::Domain;
use crate::input::{Example, Input, Source};
use crate::shrink::halvings;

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

        impl Source for $integer {
            fn type_name() -> String {
                stringify!($integer).into()
            }

            fn literal(&self) -> String {
                self.to_string()
            }
        }

        impl Example<$integer> for $integer {
            fn to_input(&self) -> Self {
                *self
            }
        }
    )*};
}

integer_types!(u8 u16 u32 u64 usize i8 i16 i32 i64 isize);

/// An edge and its two neighbours, as they are named.
const SIDES: [(i128, &str); 3] = [(0, ""), (-1, "one below "), (1, "one above ")];

/// The integers of a range; `..` is the whole type.
///
/// The classes are 0, 1, the ends of the range, powers of two, the points where
/// a narrower type overflows, and squares, each ±1. Values shrink towards zero.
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
    let origin = 0.max(low).min(high);
    let ordinary = move |_: &Domain<T>, dice: &mut Dice| {
        Ok(T::saturating_from(match dice.index(3) {
            0 | 1 => origin + dice.magnitude(high - origin),
            2 if low < origin => origin - dice.magnitude(origin - low),
            _ => low + dice.up_to(high - low),
        }))
    };
    let domain = Domain::new("the number", ordinary, move |domain, &value| {
        simpler(domain, origin, value)
    });
    if low > high {
        return domain.flawed(format!("the range {low}..={high} holds no integer"));
    }
    let mut points = domain.points([0, 1, low, high]);
    // Counts, sums and shifts overflow at the top first, so it comes up most.
    let top = T::saturating_from(high);
    points
        .iter_mut()
        .filter(|class| (class.contains)(&top))
        .for_each(|class| class.weight *= 3);
    let mut domain = domain
        .such_that(move |value| (low..=high).contains(&value.wide()))
        .with(points)
        .series("a power of two", power_of_two)
        .series("a type's overflow point", overflow_point)
        .series("a square", square);
    // Most classes have no member in a narrow range, and tries on them are wasted.
    if high - low < 256 {
        for class in &mut domain.classes {
            if !(low..=high).any(|n| (class.contains)(&T::saturating_from(n))) {
                class.weight = 0;
            }
        }
    }
    domain
}

impl<T: Integer> Domain<T> {
    /// Adds a class for each of the values, and for the two neighbours of each.
    ///
    /// ```
    /// let ages = kata_boundaries::integers(0..=150).near([18, 65]);
    /// assert_eq!(ages.classes_of(19), ["the number is 19"]);
    /// ```
    pub fn near(self, values: impl IntoIterator<Item = T>) -> Self {
        let points = self.points(values.into_iter().map(T::wide));
        self.with(sharing_weight(12, points))
    }

    /// Adds three classes: a multiple of `step` other than zero, one below, and one above.
    ///
    /// ```
    /// let offsets = kata_boundaries::integers::<u32>(..).near_multiples_of(30);
    /// assert_eq!(offsets.classes_of(91), ["the number is one above a multiple of 30"]);
    /// ```
    pub fn near_multiples_of(self, step: T) -> Self {
        let step = step.wide().abs();
        if step == 0 {
            return self.flawed("the step between multiples is 0".into());
        }
        let multiple = move |index: i128| step.saturating_mul(index + 1);
        self.series(&format!("a multiple of {step}"), multiple)
    }

    /// The plainest member of each class, where it is allowed.
    pub(crate) fn landmarks(&self) -> Vec<i128> {
        Dice::plainly(|dice| {
            let members = self.classes.iter().map(|class| (class.recipe)(self, dice));
            let allowed = members.flatten().filter(|member| self.allows(member));
            allowed.map(T::wide).collect()
        })
    }

    fn points(&self, centres: impl IntoIterator<Item = i128>) -> Vec<Class<T>> {
        let around = centres.into_iter().flat_map(|at| at - 1..=at + 1);
        let exact = |wide| Some(T::saturating_from(wide)).filter(|point| point.wide() == wide);
        let class = |point: T| {
            let name = format!("{} is {point:?}", self.subject);
            Class::new(name, move |&value| value == point, move |_, _| Ok(point))
        };
        around.filter_map(exact).map(class).collect()
    }

    /// Adds the classes at and beside a rising series, mirrored below zero.
    fn series(self, what: &str, term: impl Fn(i128) -> i128 + 'static) -> Self {
        let series = Series(Rc::new(term));
        let classes = SIDES.map(|(offset, side)| {
            let (judge, source) = (series.clone(), series.clone());
            Class::new(
                format!("{} is {side}{what}", self.subject),
                move |value: &T| judge.contains(value.wide() - offset),
                move |domain, dice| {
                    let term = source.term_near(domain.propose(dice)?.wide() - offset, dice);
                    Ok(T::saturating_from(term.saturating_add(offset)))
                },
            )
        });
        self.with(classes)
    }
}

/// A series that never falls, given by its term at each index. No term is
/// first reached at an index above itself.
#[derive(Clone)]
struct Series(Rc<dyn Fn(i128) -> i128>);

impl Series {
    /// The index of the last term that does not pass `magnitude`, or else 0.
    fn floor(&self, magnitude: i128) -> i128 {
        let longer =
            |index: i128, bit: u32| Some(index + (1 << bit)).filter(|&i| self.0(i) <= magnitude);
        (0..i128::BITS - magnitude.leading_zeros())
            .rev()
            .fold(0, |index, bit| longer(index, bit).unwrap_or(index))
    }

    fn contains(&self, value: i128) -> bool {
        self.0(self.floor(value.abs())) == value.abs()
    }

    /// One of the first terms, or a term next to `value`. If a range around
    /// `value` holds any term, it holds one of those two neighbours.
    fn term_near(&self, value: i128, dice: &mut Dice) -> i128 {
        if dice.one_in(2) {
            let term = self.0(self.floor(value.abs()) + dice.up_to(1));
            return if value < 0 { -term } else { term };
        }
        self.0(dice.up_to(7))
    }
}

// These series start at 4: 0 and 1 have classes of their own.
fn power_of_two(index: i128) -> i128 {
    4 << index.min(64)
}

fn square(index: i128) -> i128 {
    (index + 2).saturating_pow(2)
}

/// The first value that is too large for `i8`, `u8`, `i16`, and so on.
fn overflow_point(index: i128) -> i128 {
    const BITS: [u32; 8] = [7, 8, 15, 16, 31, 32, 63, 64];
    1 << BITS[index.min(7) as usize]
}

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

/// Halvings find where a threshold lies. They step over a bug that strikes only
/// on edges, so the edges nearer to the origin follow.
fn simpler<T: Integer>(domain: &Domain<T>, origin: i128, value: T) -> Vec<T> {
    let distance = value.wide() - origin;
    let terms = (0..62).map(power_of_two).chain((0..16).map(square));
    let mut edges = domain.landmarks();
    edges.extend(
        terms
            .flat_map(|term| term - 1..=term + 1)
            .map(|edge| edge * distance.signum()),
    );
    edges.retain(|edge| (edge - origin).abs() < distance.abs());
    edges.sort_by_key(|&edge| ((edge - origin).abs(), edge));
    edges.dedup();
    let halved = halvings(distance).map(|step| value.wide() - step);
    halved.chain(edges).map(T::saturating_from).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::dice::outcomes;

    #[test]
    fn ordinary_values_reach_all_of_the_range_and_stay_inside() {
        for range in [-5..=3, 3..=9, -9..=-3] {
            let domain = integers(range.clone());
            assert_eq!(
                outcomes(|dice| domain.propose(dice).unwrap()),
                Vec::from_iter(range)
            );
        }
    }

    #[test]
    fn a_narrow_range_spends_no_tries_on_empty_classes() {
        let live = |range| {
            integers(range)
                .classes
                .iter()
                .filter(|class| class.weight > 0)
                .count()
        };
        assert_eq!([live(0..=1), live(1000..=1001)], [2, 2]);
    }

    #[test]
    fn the_first_multiple_is_the_step_itself() {
        let landmarks = integers(0..=99).near_multiples_of(30).landmarks();
        assert!(landmarks.ends_with(&[30, 29, 31]));
    }

    #[test]
    fn a_term_is_an_early_one_or_next_to_the_value() {
        let near = |value| outcomes(|dice| Series(Rc::new(square)).term_near(value, dice));
        assert_eq!(near(-150), [-169, -144, 4, 9, 16, 25, 36, 49, 64, 81]);
        assert_eq!(near(0), [4, 9, 16, 25, 36, 49, 64, 81]);
    }

    #[test]
    fn halvings_come_first_and_then_the_nearer_edges() {
        let domain = integers(10..=99).near([20]);
        assert_eq!(
            domain.simpler_than(&26),
            [10, 18, 22, 24, 25, 10, 11, 15, 16, 17, 19, 20, 21, 24, 25]
        );
    }
}
