//! The source of every choice.
//!
//! Plain dice always make the first choice. Recipes list their most readable
//! option first, so the recipe that feeds a property test also writes the
//! audit's example.

use proptest::prelude::{RngExt, Strategy};
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use crate::error::{DomainError, Result};

pub(crate) struct Dice<'a> {
    runner: &'a mut TestRunner,
    pub(crate) mood: Mood,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Mood {
    /// Always the first choice.
    Plain,
    /// Random choices, with ordinary values around the one edge being sought.
    Calm,
    /// Random choices, with edges in every part of a value.
    Wild,
}

impl<'a> Dice<'a> {
    pub(crate) fn new(runner: &'a mut TestRunner, mood: Mood) -> Self {
        Self { runner, mood }
    }

    /// Runs a recipe on its first choices.
    pub(crate) fn plainly<T>(recipe: impl FnOnce(&mut Dice) -> T) -> T {
        recipe(&mut Dice::new(
            &mut TestRunner::deterministic(),
            Mood::Plain,
        ))
    }

    /// Any of `0..=most`, all equally likely.
    pub(crate) fn up_to(&mut self, most: i128) -> i128 {
        if self.mood == Mood::Plain {
            return 0;
        }
        self.runner.rng().random_range(0..=most)
    }

    /// Any of `0..=most`, with each number of digits equally likely.
    pub(crate) fn magnitude(&mut self, most: i128) -> i128 {
        let bits = self.up_to((i128::BITS - most.leading_zeros()).into());
        self.up_to(most.min((1 << bits) - 1))
    }

    pub(crate) fn index(&mut self, last: usize) -> usize {
        self.up_to(last as i128) as usize
    }

    /// False for plain dice.
    pub(crate) fn one_in(&mut self, times: usize) -> bool {
        self.index(times - 1) == 1
    }

    pub(crate) fn pick<T: Clone>(&mut self, options: &[T]) -> T {
        options[self.index(options.len() - 1)].clone()
    }

    pub(crate) fn sample<S: Strategy>(&mut self, strategy: &S) -> Result<S::Value> {
        let tree = strategy.new_tree(self.runner);
        tree.map(|tree| tree.current())
            .map_err(|reason| DomainError(reason.to_string()))
    }
}

/// Everything that a recipe makes in a thousand throws, in order.
#[cfg(test)]
pub(crate) fn outcomes<T: Ord>(mut recipe: impl FnMut(&mut Dice) -> T) -> Vec<T> {
    let runner = &mut TestRunner::deterministic();
    let made = (0..1000).map(|_| recipe(&mut Dice::new(runner, Mood::Wild)));
    Vec::from_iter(std::collections::BTreeSet::from_iter(made))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn dice_reach_every_choice_and_no_other() {
        assert_eq!(outcomes(|dice| dice.magnitude(5)), [0, 1, 2, 3, 4, 5]);
        assert_eq!(outcomes(|dice| dice.pick(&['a', 'b'])), ['a', 'b']);
    }

    #[test]
    fn chances_are_as_stated() {
        let per_1200 = |event: fn(&mut Dice) -> bool| {
            let runner = &mut TestRunner::deterministic();
            (0..1200)
                .filter(|_| event(&mut Dice::new(runner, Mood::Wild)))
                .count()
        };
        assert!(per_1200(|dice| dice.one_in(3)).abs_diff(400) < 50);
        // No bits, one or two: a third, a sixth and a twelfth.
        assert!(per_1200(|dice| dice.magnitude(3) == 0).abs_diff(700) < 50);
    }
}
