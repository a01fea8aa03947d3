//! The order in which a run meets the classes of a domain.

use super::prelude::*;

/// How many edges a default run of 256 cases has.
const DEFAULT_RUN: usize = 128;

/// One case of a run: the index of a class, and one of its variants.
pub(crate) type Step = (usize, usize);

/// Every variant of every class, once, the likeliest first.
///
/// Independent draws would repeat some edges and miss others. So a run follows this list as far
/// as it gets, and draws edges at random only when the list is used up.
///
/// The list opens with one variant of each class, by priority. A joint class has as many there
/// as its weight, and a class of weight 0 has none. The other variants follow in *rounds*. In a
/// round each class has as many variants as its weight, evenly spread, and one at least: between
/// two variants of a class of weight 4 come sixteen of a class of weight 64.
pub(crate) fn plan(classes: &[Class]) -> Vec<Step> {
    let is_planned = |&index: &usize| classes[index].priority != Priority::Fallback;
    let of_class = |index: usize| (0..classes[index].variants).map(move |it| (index, it));
    let mut steps = Vec::from_iter((0..classes.len()).filter(is_planned).flat_map(of_class));
    steps.sort_by_cached_key(|&(index, variant)| {
        let (priority, weight) = (classes[index].priority, classes[index].weight);
        let is_joint = priority == Priority::Joint;
        let later = (variant + 1).saturating_sub(if is_joint { weight } else { weight.min(1) });
        // In thousandths of a round.
        ((1000 * later).div_ceil(weight.max(1)), priority)
    });
    steps
}

/// The step for a run's `turn`th edge, or `None` if the turn is left to chance.
///
/// Beyond a default run every second turn is, so that the extremes come again beside other
/// values of the test's other arguments, however long the plan.
pub(crate) fn step_at(plan: &[Step], turn: usize) -> Option<Step> {
    let later = turn.saturating_sub(DEFAULT_RUN);
    (plan.get(turn - later / 2).copied()).filter(|_| later.is_multiple_of(2))
}

/// The index of any class, and more often of one that comes early in the plan.
///
/// An audit's search leans further to the start, where the classes that it demands are.
pub(crate) fn any_class(plan: &[Step], rng: &mut Rng) -> Option<usize> {
    let early = if rng.bias == Bias::Edge { 128 } else { 24 };
    let among = rng.pick(&[6, early, DEFAULT_RUN, DEFAULT_RUN, plan.len()]);
    Some(plan[rng.index(among.min(plan.len()).checked_sub(1)?)].0)
}

/// A table in which any two columns hold every pair of `0..base` between them, in `base²`
/// rows: an orthogonal array. `base` must be prime, and there are `base + 1` columns.
///
/// Write the row as two digits `(a, b)` in that base. Column `c` holds `b + c·a`, modulo `base`,
/// and the last column holds `a`. Any two of those determine `a` and `b`, since one can divide
/// modulo a prime, so no pair comes twice. The first rows have one number throughout, but for
/// the last column. For base 3 the first three columns are:
///
/// ```text
/// 0 1 2 0 1 2 0 1 2
/// 0 1 2 1 2 0 2 0 1
/// 0 1 2 2 0 1 1 2 0
/// ```
pub(crate) fn pairwise(base: usize, row: usize, column: usize) -> usize {
    let (a, b) = (row / base, row % base);
    let entry = (b + column * a) % base;
    if column == base { a } else { entry }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;

    #[test]
    fn any_two_columns_hold_every_pair() {
        for base in [2, 3, 5, 7] {
            for (left, right) in (0..=base).flat_map(|right| (0..right).zip([right; 8])) {
                let pair = |row| (pairwise(base, row, left), pairwise(base, row, right));
                let pairs: HashSet<_> = (0..base * base).map(pair).collect();
                assert_eq!(pairs.len(), base * base);
            }
        }
    }

    #[test]
    fn a_long_run_meets_every_variant_once_and_each_class_before_any_again() {
        let class = |variants| Class::unnamed(variants, |value, _| value);
        let plan = plan(&[class(300), class(0), class(2).priority(Priority::Extreme)]);
        let steps = (0..1000).filter_map(|turn| step_at(&plan, turn));
        let met: Vec<_> = steps.collect();
        assert_eq!(met[..2], [(2, 0), (0, 0)]);
        assert_eq!((met.len(), HashSet::<_>::from_iter(met).len()), (302, 302));
    }
}
