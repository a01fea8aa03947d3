//! Shrinking by value.
//!
//! proptest shrinks a value along the recipe that made it, so a case from one
//! class could never become a simpler case of another. Here any allowed value
//! that is simpler is a candidate.

use std::iter;

use proptest::strategy::ValueTree;

use crate::domain::Domain;
use crate::input::Input;

/// The longest sequence whose items are shrunk one by one. Each candidate is a
/// copy, so the memory grows with the square of this.
pub(crate) const SHORT: usize = 160;

/// Goes round the candidates until a whole round finds no simpler failure.
pub(crate) struct Shrinking<T> {
    domain: Domain<T>,
    failing: T,
    candidates: Vec<T>,
    /// The candidate being tested. `None` before and after the search.
    on_trial: Option<usize>,
    untried: usize,
    started: bool,
}

impl<T: Input> Shrinking<T> {
    pub(crate) fn new(domain: Domain<T>, failing: T) -> Self {
        Self {
            domain,
            failing,
            candidates: Vec::new(),
            on_trial: None,
            untried: 0,
            started: false,
        }
    }

    fn try_candidate(&mut self, index: usize) {
        self.on_trial = (self.untried > 0).then(|| index % self.candidates.len());
        self.untried = self.untried.saturating_sub(1);
    }
}

impl<T: Input> ValueTree for Shrinking<T> {
    type Value = T;

    fn current(&self) -> T {
        let candidate = self.on_trial.map(|index| &self.candidates[index]);
        candidate.unwrap_or(&self.failing).clone()
    }

    /// The current value failed the test.
    fn simplify(&mut self) -> bool {
        if self.started && self.on_trial.is_none() {
            return false;
        }
        self.started = true;
        self.failing = self.current();
        self.candidates = self.domain.simpler_than(&self.failing);
        self.untried = self.candidates.len();
        // Going on from the same place makes a list of halvings a binary search.
        self.try_candidate(self.on_trial.unwrap_or(0));
        self.on_trial.is_some()
    }

    /// The current value passed the test.
    fn complicate(&mut self) -> bool {
        let passed = self.on_trial;
        passed
            .inspect(|index| self.try_candidate(index + 1))
            .is_some()
    }
}

/// `distance`, half of it, a quarter, and so on down to ±1.
pub(crate) fn halvings(distance: i128) -> impl Iterator<Item = i128> {
    iter::successors(Some(distance), |step| Some(step / 2)).take_while(|&step| step != 0)
}

/// The sequence with a piece cut off either end, or with one item taken out.
pub(crate) fn shorter<T: Clone>(items: &[T]) -> Vec<Vec<T>> {
    let len = items.len();
    let cuts = halvings(len as i128).map(|cut| cut as usize);
    let trimmed = cuts.flat_map(|cut| [items[..len - cut].to_vec(), items[cut..].to_vec()]);
    let inner = (1..len.saturating_sub(1)).filter(|_| len <= SHORT);
    let thinned = inner.map(|at| [&items[..at], &items[at + 1..]].concat());
    trimmed.chain(thinned).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_boldest_cuts_come_first() {
        let cuts = shorter(b"abcd");
        let expected = ["", "", "ab", "cd", "abc", "bcd", "acd", "abd"];
        assert_eq!(cuts, expected.map(str::as_bytes));
    }

    #[test]
    fn a_long_sequence_has_few_candidates() {
        assert_eq!(shorter(&[0; SHORT + 1]).len(), 16);
    }
}
