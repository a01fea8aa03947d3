//! Corners: tuples with extremes in several parts at once, such as `(i32::MIN, -1)`.
//!
//! All combinations of six parts with five extremes each would be 15,625 cases. But a bug
//! seldom needs more than two particular values, or one value everywhere, and 25 cases hold those.

use std::collections::BTreeSet;
use std::rc::Rc;

use crate::core::plan::pairwise;
use crate::core::prelude::*;

/// The bases for the table of pairs. Parts with more extremes than the last leave some out.
const PRIMES: [usize; 5] = [2, 3, 5, 7, 11];

/// How many corners come before the parts' own classes. A default run has 128 edges.
const EARLY_CORNERS: usize = 49;

/// How many combinations follow those that hold the pairs. Three signed integers have 125.
const FURTHER_CORNERS: usize = 256;

/// A prime. Steps of this size visit every combination once, and change all the parts each time.
const STRIDE: u64 = 1_000_003;

/// The extremes among the classes, in one group for each part.
pub(crate) fn extremes_by_part(classes: &[Class]) -> Vec<Vec<Class>> {
    let mut extremes = classes.to_vec();
    extremes.retain(|class| class.priority == Priority::Extreme && class.variants > 0);
    extremes.sort_by(|a, b| a.places.cmp(&b.places));
    let groups = extremes.chunk_by(|a, b| a.places == b.places);
    groups.map(<[_]>::to_vec).collect()
}

pub(crate) fn corners(groups: Vec<Vec<Class>>) -> Vec<Class> {
    // A constraint may rule out a whole row, and still allow a pair in it.
    let mut classes = Vec::new();
    for (part, group) in groups.iter().enumerate() {
        let earlier = groups[..part].iter().flatten();
        classes.extend(earlier.flat_map(|a| group.iter().map(move |b| both(a, b))));
    }
    classes.extend((groups.len() > 1).then(|| combinations(groups, FURTHER_CORNERS)));
    classes
}

/// Tuples that are in one class of each group. The first variants hold every pair of classes,
/// and up to `further` others follow.
pub(crate) fn combinations(groups: Vec<Vec<Class>>, further: usize) -> Class {
    let counts: Vec<usize> = groups.iter().map(Vec::len).collect();
    let rows = rows(&counts);
    let all = counts.into_iter().fold(1, usize::saturating_mul);
    let further = if all > rows.len() { further } else { 0 };
    let (variants, early) = (rows.len() + all.min(further), rows.len().min(EARLY_CORNERS));
    let edit = move |mut tuple: Value, rng: &mut Rng| {
        let variant = rng.due_or_any();
        // Beyond the rows, the choices are the digits of one number, whose bases are the counts.
        let mut digits = variant as u64 * STRIDE;
        for (column, group) in groups.iter().enumerate() {
            let digit = (digits % group.len() as u64) as usize;
            digits /= group.len() as u64;
            let choice = rows.get(variant).map_or(digit, |row| row[column]);
            tuple = (group[choice].generator)(tuple, rng);
        }
        tuple
    };
    (Class::unnamed(variants, edit).weight(early)).priority(Priority::Joint)
}

/// Rows of one index for each part. First each index in all the parts, and then every pair,
/// with the low indices first.
fn rows(counts: &[usize]) -> Vec<Vec<usize>> {
    let most = counts.iter().copied().max().unwrap_or(0);
    let needed = most.max(counts.len().saturating_sub(1));
    let base = (PRIMES.into_iter().find(|&prime| prime >= needed)).unwrap_or(11);
    let row = |index: &dyn Fn(usize) -> usize| {
        Vec::from_iter((0..counts.len()).map(|column| index(column) % counts[column]))
    };
    let of_pairs = (0..base * base).map(|at| row(&|column| pairwise(base, at, column)));
    let (mut of_pairs, mut seen) = (Vec::from_iter(of_pairs), BTreeSet::new());
    of_pairs.sort_by_key(|row| row.iter().max().copied());
    let all = ((0..most.min(base)).map(|index| row(&|_| index))).chain(of_pairs);
    all.filter(|row| seen.insert(row.clone())).collect()
}

/// The tuples that are in two classes, each of which is about another part.
fn both(first: &Class, second: &Class) -> Class {
    let (in_first, in_second) = (first.contains.clone(), second.contains.clone());
    let (to_first, to_second) = (first.generator.clone(), second.generator.clone());
    let mut class = Class::unnamed(1, move |tuple, rng| to_second(to_first(tuple, rng), rng));
    class.contains = Rc::new(move |tuple| in_first(tuple) && in_second(tuple));
    class.priority(Priority::Fallback)
}
