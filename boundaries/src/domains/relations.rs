//! The classes that are about several parts of a tuple: equal, one apart, a multiple, nearly equal.

use super::{lists::Lists, lists::bytes_of, part::Part, syntax, text::Text};
use crate::core::prelude::*;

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
            Self::Multiple(by) => b.abs() > 1 && (a - by).abs() > b.abs() && (a - by) % b == 0,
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
    match (is_number(a), is_number(b)) {
        (true, true) => between_numbers(a, b, demand),
        (true, false) if has_length(b) => with_a_length(a, b),
        (false, true) if has_length(a) => with_a_length(b, a),
        _ if a.domain.value_type == b.domain.value_type => vec![equal(a, b)],
        _ => Vec::new(),
    }
}

pub(crate) fn is_number(part: &Part) -> bool {
    part.domain.shape.bounds().is_some()
}

pub(crate) fn has_length(part: &Part) -> bool {
    part.domain.shape_as::<Text>().is_some() || part.domain.shape_as::<Lists>().is_some()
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
    let main = main.map(|class| class.demand(demand).variants(8).weight(4));
    let fine = fine.map(|class| class.optional().variants(4));
    let halves = [half_of_the_top(a, b), half_of_the_top(b, a)];
    [&main[..], &fine, &halves].concat()
}

/// One number at the top of its range, and the other half of it. That is where a product such as
/// `k · (n − k)`, or a count of the ways to choose `k` of `n`, is at its largest.
fn half_of_the_top(whole: &Part, half: &Part) -> Class {
    let (_, top) = whole.domain.shape.bounds().unwrap_or_default();
    let (whole, half) = (whole.clone(), half.clone());
    Class::unnamed(1, move |it, _| set(&half, set(&whole, it, top), top / 2))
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
        class(number, "is well within", length, Relation::Within).variants(24),
    ];
    let classes = classes.map(|class| class.demand(Demand::IfStrict));
    [&classes[..], &[cut_anywhere(number.clone(), list.clone())]].concat()
}

/// A small number beside characters of mixed widths, so that as an index or a width it is likely to
/// fall within a character, or before its accent.
fn cut_anywhere(number: Part, list: Part) -> Class {
    let can_be = list.domain.shape_as().is_none_or(Lists::are_bytes);
    Class::unnamed(40 * usize::from(can_be), move |tuple, rng| {
        let mixed = match list.of(&tuple) {
            Value::Text(_) => Value::Text(syntax::mixed_widths(rng)),
            _ => Value::List(bytes_of(&syntax::broken_utf8(rng))),
        };
        let at = 1 + rng.up_to(measure(&mixed).min(8));
        set(&number, list.set(tuple, mixed), at)
    })
}

/// Two texts, lists or floats that are the same. The variants are the first part's edges, since
/// the corner of two texts of one character need not have the same character in both.
fn equal(a: &Part, b: &Part) -> Class {
    let are_equal = |a: &Value, b: &Value| a == b;
    let class = relating(a, "equals", b, are_equal, |a, b, tuple, rng| {
        let edge = rng.variant.map(|turn| a.domain.edge(Some(turn), rng));
        let value = edge.unwrap_or_else(|| a.of(&tuple).clone());
        b.set(a.set(tuple, value.clone()), value)
    });
    class.demand(Demand::IfStrict).variants(24)
}

/// Tuples in which several parts of one type are nearly equal. Each part in turn is the original.
pub(crate) fn nearly_equal(parts: Vec<Part>) -> Class {
    let is_sequence = has_length(&parts[0]);
    let class = Class::unnamed(8 * DIFFERENCES, move |tuple, rng| {
        let variant = rng.due_or_any();
        let (first, due) = (variant % parts.len(), variant / 2);
        let is_long = due % DIFFERENCES >= LOCAL_DIFFERENCES;
        let original = [RawDomain::original, RawDomain::long_original][usize::from(is_long)];
        let mut values = vec![original(&parts[first].domain, rng)];
        for part in parts.iter().cycle().skip(first + 1).take(parts.len() - 1) {
            // A third part is near the first or the second, and often in the same way.
            let is_due = values.len() == 1 || rng.one_in(2);
            let difference = if is_due { due } else { rng.index(DIFFERENCES) };
            values.push(part.domain.near_copy(&rng.pick(&values), difference, rng));
        }
        // Long texts are most often compared by their lines.
        if is_long && matches!(values[0], Value::Text(_)) && !rng.one_in(6) {
            values = Vec::from_iter(values.iter().map(a_line_for_each_character));
        }
        let in_order = parts.iter().cycle().skip(first).zip(values);
        in_order.fold(tuple, |tuple, (part, value)| part.set(tuple, value))
    });
    match is_sequence {
        true => class.priority(Priority::Joint).weight(2 * DIFFERENCES),
        false => class.weight(8),
    }
}

fn a_line_for_each_character(text: &Value) -> Value {
    Value::Text(text.text().chars().flat_map(|it| [it, '\n']).collect())
}

fn class(a: &Part, verb: &str, b: &Part, relation: Relation) -> Class {
    let holds = move |a: &Value, b: &Value| relation.holds(measure(a), measure(b));
    relating(a, verb, b, holds, move |first, second, tuple, rng| {
        let (a, b) = (measure(first.of(&tuple)), measure(second.of(&tuple)));
        // A random `b` is often too large to have a multiple in range, so a test may change
        // both numbers. A suggestion of the audit never does.
        if let (Relation::Multiple(rest), Bias::Edge) = (relation, rng.bias) {
            let times = 2 + rng.magnitude(30);
            if (a / times).abs() > 1 && is_number(first) && !rng.one_in(3) {
                let tuple = set(second, tuple, a / times);
                return set(first, tuple, a / times * times + rest);
            }
        }
        // The simplest member changes the first number, unless that is a length.
        if !is_number(first) || is_number(second) && rng.one_in(3) {
            return set(second, tuple, relation.second_for(a, rng));
        }
        set(first, tuple, relation.first_for(a, b, rng))
    })
}

/// A class about two parts, which `holds` judges and `edit` changes.
pub(crate) fn relating(
    a: &Part,
    verb: &str,
    b: &Part,
    holds: impl Fn(&Value, &Value) -> bool + 'static,
    edit: impl Fn(&Part, &Part, Value, &mut Rng) -> Value + 'static,
) -> Class {
    let name = format!("{} {verb} {}", a.subject, b.subject);
    let places = vec![a.place.clone(), b.place.clone()];
    let (first, second, a, b) = (a.clone(), b.clone(), a.clone(), b.clone());
    let contains = move |tuple: &Value| holds(first.of(tuple), second.of(tuple));
    let class = Class::new(name, contains, move |tuple, rng| edit(&a, &b, tuple, rng));
    Class { places, ..class }
}

/// The number, or the length of the text in bytes, or that of the list. The other two are 0.
fn measure(value: &Value) -> i128 {
    value.number() + (value.text().len() + value.children().len()) as i128
}

/// A choice among numbers keeps its value, which is then related by chance or not at all.
fn set(part: &Part, tuple: Value, number: i128) -> Value {
    match part.of(&tuple) {
        Value::Integer(_) => part.set(tuple, Value::Integer(number)),
        _ => tuple,
    }
}
