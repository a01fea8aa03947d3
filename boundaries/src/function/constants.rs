//! The classes that the literals of a source text add to a function's arguments.

use std::collections::HashSet;

use crate::core::class::{Class, Demand, Name};
use crate::core::shape::Strings;
use crate::core::value::Value;
use crate::domains::corners::{combinations, extremes_by_part};
use crate::domains::part::Part;

/// The most combinations of constants across the arguments, as `grams == 2750 && zone == "EU"` needs.
const COMBINATIONS: usize = 20_000;

/// A class for each allowed value near a constant, in each argument, and their combinations with
/// each other and with the extremes among `others`.
pub(crate) fn near_constants(parts: &[Part], constants: &[Value], others: &[Class]) -> Vec<Class> {
    let mut classes = Vec::new();
    let mut groups = extremes_by_part(others);
    for part in parts {
        let of_part = classes_of(part, constants);
        let group = groups
            .iter_mut()
            .find(|group| group[0].places == [part.place.clone()]);
        group
            .into_iter()
            .for_each(|group| group.extend(of_part.clone()));
        classes.extend(of_part);
    }
    if groups.len() > 1 && !classes.is_empty() {
        classes.push(combinations(groups, COMBINATIONS));
    }
    classes
}

fn classes_of(part: &Part, constants: &[Value]) -> Vec<Class> {
    let (domain, mut seen) = (&part.domain, HashSet::new());
    let is_number = |value: &Value| matches!(value, Value::Integer(_) | Value::Float(_));
    let mut classes = Vec::new();
    for constant in constants {
        for value in domain.shape.near(constant) {
            if !domain.allows(&value) || !seen.insert(value.clone()) {
                continue;
            }
            // A test is worth writing for a constant itself, and for either side of a number.
            let is_worth_a_test =
                constants.contains(&value) || is_number(constant) && is_number(&value);
            let claim = format!("is {}", domain.shape.literal(&value, Strings::Borrowed));
            let class = Class::of_value(Name::new(&domain.subject, &claim), value).variants(4);
            let demand = if is_worth_a_test {
                Demand::Always
            } else {
                Demand::Never
            };
            classes.push(part.lift(&class.demand(demand)));
        }
    }
    classes
}
