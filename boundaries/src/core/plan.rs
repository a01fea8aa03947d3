//! The order in which a run meets the classes of a domain.

use super::class::{Class, Priority};
use super::rng::Rng;

/// The odds that a random edge comes from each priority. Few classes are extremes,
/// so each of them comes up often, however many values the caller has named.
const ODDS: [(Priority, usize); 5] = [
    (Priority::Joint, 2),
    (Priority::Extreme, 3),
    (Priority::Likely, 4),
    (Priority::Fine, 6),
    (Priority::Numerous, 3),
];

/// How many edges a default run of 256 cases has.
const DEFAULT_RUN: usize = 128;

/// One case of a run: a variant of a class.
#[derive(Clone, Copy)]
pub(crate) struct Step {
    /// An index into the domain's classes.
    pub(crate) class: usize,
    /// `None` leaves the variant to chance.
    pub(crate) variant: Option<usize>,
}

/// Every variant of every class, once, the likeliest first.
///
/// Independent draws would repeat some edges and miss others. So a run follows this list as far
/// as it gets, and draws edges at random only when the list is used up.
///
/// The list opens with one variant of each class, by priority. A joint class has as many there
/// as its weight. The other variants follow, mixed in proportion to the weights: between two
/// variants of a class of weight 4 come sixteen of a class of weight 64.
pub(crate) struct Plan {
    pub(crate) steps: Vec<Step>,
    /// The classes of each priority that has any, each as often as its weight. A priority is
    /// here as often as its odds, as an index into those lists.
    by_priority: Vec<Vec<usize>>,
    odds: Vec<usize>,
}

impl Plan {
    pub(crate) fn new(classes: &[Class]) -> Self {
        let (mut steps, mut by_priority, mut odds) = (Vec::new(), Vec::new(), Vec::new());
        for (priority, chances) in ODDS {
            let mut weighted = Vec::new();
            let is_due =
                |(_, class): &(_, &Class)| class.priority == priority && class.variants > 0;
            for (index, class) in classes.iter().enumerate().filter(is_due) {
                weighted.extend(vec![index; class.weight]);
                steps.extend((0..class.variants).map(|variant| (index, variant)));
            }
            if !weighted.is_empty() {
                odds.extend(vec![by_priority.len(); chances]);
                by_priority.push(weighted);
            }
        }
        // The sort is stable, so steps that are equally far on stay in order of priority.
        steps.sort_by_cached_key(|&(index, variant)| progress(&classes[index], variant));
        let step = |(class, variant)| Step {
            class,
            variant: Some(variant),
        };
        Self {
            steps: steps.into_iter().map(step).collect(),
            by_priority,
            odds,
        }
    }

    /// The step for a run's `turn`th edge, or `None` if the turn is left to chance.
    ///
    /// Beyond a default run every second turn is, so that the extremes come again beside other
    /// values of the test's other arguments, however long the list.
    pub(crate) fn step(&self, turn: usize) -> Option<Step> {
        let later = turn.saturating_sub(DEFAULT_RUN);
        let step = self.steps.get(turn - later / 2);
        step.copied().filter(|_| later.is_multiple_of(2))
    }

    /// Any step, or `None` if there are no classes.
    pub(crate) fn random_step(&self, rng: &mut Rng) -> Option<Step> {
        let priority = (!self.odds.is_empty()).then(|| rng.pick(&self.odds))?;
        let class = rng.pick(&self.by_priority[priority]);
        let variant = None;
        Some(Step { class, variant })
    }
}

/// How far on a variant comes, in thousandths of a round. In one round each class has as many
/// variants as its weight.
fn progress(class: &Class, variant: usize) -> usize {
    let at_the_opening = match class.priority {
        Priority::Joint => class.weight,
        _ => 1,
    };
    (1000 * (variant + 1).saturating_sub(at_the_opening)).div_ceil(class.weight)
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
    if column == base {
        a
    } else {
        (b + column * a) % base
    }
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
        let class = |variants| Class::unnamed(variants, |shape, rng| shape.ordinary(rng));
        let plan = Plan::new(&[class(300), class(0), class(2).priority(Priority::Extreme)]);
        let steps = (0..1000).filter_map(|turn| plan.step(turn));
        let met: Vec<_> = steps.map(|step| (step.class, step.variant)).collect();
        assert_eq!(met[..2], [(2, Some(0)), (0, Some(0))]);
        assert_eq!((met.len(), HashSet::<_>::from_iter(met).len()), (302, 302));
    }
}
