//! The classes that are about several parts of a tuple: equal, one apart, a multiple, nearly equal.

use super::part::Part;
use crate::core::class::{Class, Demand, Name, Priority};
use crate::core::near_copy::{DIFFERENCES, Difference};
use crate::core::rng::{Bias, Rng};
use crate::core::value::Value;

/// How a number `a` stands to a number `b`.
#[derive(Clone, Copy)]
enum Relation {
    /// `a` is `b` plus this.
    Apart(i128),
    /// `a` is this much more than a multiple of `b`, which is neither `b` itself nor 0.
    Multiple(i128),
    /// `a` is `-b`.
    Opposite,
    /// `a` lies between 0 and `b`, as an index into a list does, or a width that cuts a text.
    Within,
}

impl Relation {
    fn holds(self, a: i128, b: i128) -> bool {
        match self {
            Self::Apart(by) => a == b + by,
            Self::Multiple(rest) => {
                b.abs() > 1 && (a - rest).abs() > b.abs() && (a - rest) % b == 0
            }
            Self::Opposite => a == -b && a != 0,
            Self::Within => 0 < a && a < b - 1,
        }
    }

    /// A new `a` that suits `b`.
    fn first_for(self, a: i128, b: i128, rng: &mut Rng) -> i128 {
        match self {
            Self::Apart(by) => b + by,
            // Rounding `a` keeps it in its range, and at an edge if it was at one.
            Self::Multiple(rest) if b != 0 && rng.one_in(2) => a - a % b + rest,
            Self::Multiple(rest) => b * (2 + rng.magnitude(30)) + rest,
            Self::Opposite => -b,
            Self::Within if rng.one_in(2) => rng.up_to(b.abs()),
            Self::Within => 1 + rng.magnitude(b.abs()),
        }
    }

    /// A new `b` that may suit `a`.
    fn second_for(self, a: i128, rng: &mut Rng) -> i128 {
        match self {
            Self::Apart(by) => a - by,
            Self::Multiple(rest) => (a - rest) / (2 + rng.magnitude(30)),
            Self::Opposite => -a,
            Self::Within => 2 * a,
        }
    }
}

/// The relations between two parts. An audit demands the main ones between numbers as `demand` says.
pub(crate) fn relations(a: &Part, b: &Part, demand: Demand) -> Vec<Class> {
    let has_length = |part: &Part| part.domain.shape.lengths().is_some();
    match (is_number(a), is_number(b)) {
        (true, true) => between_numbers(a, b, demand),
        (true, false) if has_length(b) => with_a_length(a, b),
        (false, true) if has_length(a) => with_a_length(b, a),
        _ if a.domain.value_type == b.domain.value_type => vec![equal(a, b)],
        _ => Vec::new(),
    }
}

fn is_number(part: &Part) -> bool {
    part.domain.shape.bounds().is_some()
}

fn between_numbers(a: &Part, b: &Part, demand: Demand) -> Vec<Class> {
    let main = [
        class(a, "equals", b, Relation::Apart(0)),
        class(a, "is one below", b, Relation::Apart(-1)),
        class(a, "is one above", b, Relation::Apart(1)),
        class(a, "is a multiple of", b, Relation::Multiple(0)),
        class(b, "is a multiple of", a, Relation::Multiple(0)),
    ];
    let fine = [
        class(a, "is one above a multiple of", b, Relation::Multiple(1)),
        class(a, "is one below a multiple of", b, Relation::Multiple(-1)),
        class(b, "is one above a multiple of", a, Relation::Multiple(1)),
        class(b, "is one below a multiple of", a, Relation::Multiple(-1)),
        class(a, "is the negative of", b, Relation::Opposite),
    ];
    let main = main.map(|class| class.demand(demand).variants(8));
    let fine = fine.map(|class| class.optional().variants(4));
    let halves = [half_of_the_top(a, b), half_of_the_top(b, a)];
    [&main[..], &fine, &halves].concat()
}

/// One number at the top of its range, and the other half of it. That is where a product such as
/// `k · (n − k)`, or a count of the ways to choose `k` of `n`, is at its largest.
fn half_of_the_top(whole: &Part, half: &Part) -> Class {
    let (_, top) = whole.domain.shape.bounds().unwrap_or_default();
    let (whole, half) = (whole.clone(), half.clone());
    Class::unnamed(1, move |shape, rng| {
        let tuple = with_number(&whole, shape.ordinary(rng)?, top);
        Ok(with_number(&half, tuple, top / 2))
    })
}

/// An index into a list or a text, or at its end, and a chunk size that divides it.
fn with_a_length(number: &Part, list: &Part) -> Vec<Class> {
    let length = &Part {
        subject: format!("the length of {}", list.subject),
        ..list.clone()
    };
    let classes = [
        class(number, "equals", length, Relation::Apart(0)).variants(4),
        class(number, "is one below", length, Relation::Apart(-1)).variants(4),
        class(number, "is one above", length, Relation::Apart(1)).variants(4),
        class(length, "is a multiple of", number, Relation::Multiple(0)).variants(4),
        // Most uses of an index are of this kind, and a uniform `usize` never is.
        class(number, "is well within", length, Relation::Within).variants(48),
    ];
    classes.map(|class| class.demand(Demand::IfStrict)).into()
}

/// Two texts, lists or floats that are the same. The variants are the first part's edges, since
/// the corner of two texts of one character need not have the same character in both.
fn equal(a: &Part, b: &Part) -> Class {
    let name = Name::new(&a.subject, &format!("equals {}", b.subject));
    let places = vec![a.place.clone(), b.place.clone()];
    let (first, second, a, b) = (a.clone(), b.clone(), a.clone(), b.clone());
    let contains = move |tuple: &Value| first.of(tuple) == second.of(tuple);
    let class = Class::by_edit(name, places, contains, move |tuple, rng| {
        let value = match rng.variant {
            None => a.of(&tuple).clone(),
            turn => a.domain.edge(turn, rng)?,
        };
        Ok(tuple.with(&a.place, value.clone()).with(&b.place, value))
    });
    class.demand(Demand::IfStrict).variants(24)
}

/// Tuples in which several parts of one type are nearly equal. Each part in turn is the original.
pub(crate) fn nearly_equal(parts: Vec<Part>) -> Class {
    let is_sequence = parts[0].domain.shape.lengths().is_some();
    let class = Class::unnamed(8 * DIFFERENCES.len(), move |shape, rng| {
        let variant = rng.variant.take().unwrap_or_else(|| rng.index(1 << 16));
        let order = parts.iter().cycle().skip(variant % parts.len());
        let due = DIFFERENCES[variant / 2 % DIFFERENCES.len()];
        let (mut difference, mut tuple) = (Difference::Nothing, shape.ordinary(rng)?);
        let mut original = parts[variant % parts.len()].domain.original(rng)?;
        for (step, part) in order.take(parts.len()).enumerate() {
            let copy = part.domain.near_copy(&original, difference, rng)?;
            tuple = tuple.with(&part.place, copy.clone());
            // A third part is often related in the same way, to the first or to the second.
            let options = [due, due, rng.pick(&DIFFERENCES), Difference::Nothing];
            difference = if step == 0 { due } else { rng.pick(&options) };
            original = if rng.one_in(3) { copy } else { original };
        }
        Ok(tuple)
    });
    if !is_sequence {
        return class.weight(8);
    }
    (class.priority(Priority::Joint)).weight(2 * DIFFERENCES.len())
}

fn class(a: &Part, verb: &str, b: &Part, relation: Relation) -> Class {
    let name = Name::new(&a.subject, &format!("{verb} {}", b.subject));
    let places = vec![a.place.clone(), b.place.clone()];
    let (first, second, a, b) = (a.clone(), b.clone(), a.clone(), b.clone());
    let contains = move |tuple: &Value| relation.holds(measure(&a, tuple), measure(&b, tuple));
    Class::by_edit(name, places, contains, move |tuple, rng| {
        let (a, b) = (measure(&first, &tuple), measure(&second, &tuple));
        // A random `b` is often too large to have a multiple in range, so a test may change
        // both numbers. A suggestion of the audit never does.
        if let (Relation::Multiple(rest), Bias::Edge) = (relation, rng.bias) {
            let times = 2 + rng.magnitude(30);
            if (a / times).abs() > 1 && is_number(&first) && !rng.one_in(3) {
                let tuple = with_number(&second, tuple, a / times);
                return Ok(with_number(&first, tuple, a / times * times + rest));
            }
        }
        // The simplest member changes the first number, unless that is a length.
        if !is_number(&first) || is_number(&second) && rng.one_in(3) {
            return Ok(with_number(&second, tuple, relation.second_for(a, rng)));
        }
        Ok(with_number(&first, tuple, relation.first_for(a, b, rng)))
    })
}

/// The number, or the length of the text or the list.
fn measure(part: &Part, tuple: &Value) -> i128 {
    let (number, length) = (part.of(tuple).number(), part.of(tuple).length());
    number.unwrap_or(length.unwrap_or(0) as i128)
}

/// A choice among numbers keeps its value, which is then related by chance or not at all.
fn with_number(part: &Part, tuple: Value, number: i128) -> Value {
    match part.of(&tuple) {
        Value::Integer(_) => tuple.with(&part.place, Value::Integer(number)),
        _ => tuple,
    }
}
