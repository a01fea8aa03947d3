//! The classes that the literals of a source text add to a function's arguments.

use std::collections::HashSet;

use crate::core::prelude::*;
use crate::domains::corners::{combinations, extremes_by_part};
use crate::domains::part::Part;

/// The most combinations of constants across the arguments, as `grams == 2750 && zone == "EU"` needs.
const COMBINATIONS: usize = 20_000;

/// A class for each allowed value near a constant, in each argument, and their combinations with
/// each other and with the extremes among `others`.
pub(crate) fn near_constants(parts: &[Part], constants: &[Value], others: &[Class]) -> Vec<Class> {
    let mut classes = Vec::from_iter(parts.iter().flat_map(|part| classes_of(part, constants)));
    let as_extremes = classes.iter().map(|class| class.clone().extreme_if(true));
    let groups = extremes_by_part(&Vec::from_iter(as_extremes.chain(others.iter().cloned())));
    if groups.len() > 1 && !classes.is_empty() {
        classes.push(combinations(groups, COMBINATIONS));
    }
    classes
}

fn classes_of(part: &Part, constants: &[Value]) -> Vec<Class> {
    let (mut domain, mut seen) = (RawDomain::clone(&part.domain), HashSet::new());
    let near = |at| Vec::from_iter(domain.shape.near(at).into_iter().map(|it| (it, at)));
    let values = constants.iter().flat_map(near);
    let values = values.filter(|(value, _)| domain.allows(value) && seen.insert(value.clone()));
    let classes = values.map(|(value, constant)| {
        // A test is worth writing for a constant itself, and for either side of a number.
        let is_number = |it: &Value| matches!(it, Value::Integer(_) | Value::Float(_));
        let is_demanded = constants.contains(&value) || is_number(constant) && is_number(&value);
        let literal = domain.shape.literal(&value, Strings::Borrowed);
        let class = Class::of_value(format!("{} is {literal}", domain.subject), value).variants(4);
        class.demand([Demand::Never, Demand::Always][usize::from(is_demanded)])
    });
    *domain.classes_mut() = classes.collect();
    part.lift(&domain)
}
