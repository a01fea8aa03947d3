//! Shrinking by value.
//!
//! The failing value alone says which [paths](Path) lead to simpler ones. The shrinker bisects
//! each path in turn, and goes round them again until a whole round finds no simpler failure.

use std::cell::Cell;
use std::collections::HashSet;
use std::iter;

use proptest::strategy::ValueTree;

use super::links::linked_paths;
use super::path::{Path, Paths};
use super::raw::RawDomain;
use super::value::Value;

/// How many neighbouring points are looked at to get past a hole in a path, for a value of
/// size 1. With only even numbers allowed it takes two. Larger values get fewer.
const HOLE_WIDTH: usize = 1024;

/// The size up to which candidates are remembered, so that none is put to the test twice.
const REMEMBERED: usize = 1000;

/// Proposes one candidate at a time, since under proptest it is the runner that calls the test.
pub(crate) struct Shrinker {
    domain: RawDomain,
    /// The simplest value that is known to fail.
    failing: Value,
    /// The value that is being tested. `None` before and after the search.
    candidate: Option<Value>,
    /// Whether anybody has asked for the candidate.
    was_shown: Cell<bool>,
    has_started: bool,
    /// The paths that are left in this round, and how many have been taken.
    paths: Paths,
    taken: usize,
    bisection: Option<Bisection>,
    round_gained: bool,
    /// The candidates so far.
    tried: HashSet<Value>,
}

/// The search along one path. The points in `low..high` are still in question.
struct Bisection {
    path: Path,
    low: u128,
    high: u128,
    /// Where the last probe aimed, and the point at which it found an allowed value.
    probe: Option<(u128, u128)>,
    gained: bool,
}

impl Bisection {
    /// The next allowed value to test, or `None` when the path is done.
    fn next(&mut self, domain: &RawDomain, width: u128) -> Option<Value> {
        let allowed = |point| {
            let value = (self.path.at)(point).filter(|value| domain.allows(value));
            value.map(|value| (point, value))
        };
        if self.path.is_long_shot && !self.gained {
            let last_few = self.high.saturating_sub(width.min(16)).max(self.low)..self.high;
            let (point, value) = last_few.rev().find_map(allowed)?;
            // If this passes, `low` rises to `high`, and that is the end of the path.
            self.probe = Some((point, self.high - 1));
            return Some(value);
        }
        while self.low < self.high {
            // The simplest point comes first, since it often fails too.
            let aim = if self.low == 0 {
                0
            } else {
                self.low.midpoint(self.high)
            };
            let end = self.high.min(aim + width);
            if let Some((point, value)) = (aim..end).find_map(allowed) {
                self.probe = Some((aim, point));
                return Some(value);
            } else if end == self.high {
                self.high = aim;
            } else {
                self.low = end;
            }
        }
        None
    }

    fn record(&mut self, has_failed: bool) {
        match self.probe.take() {
            Some((aim, _)) if has_failed => (self.high, self.gained) = (aim, true),
            Some((_, point)) => self.low = point + 1,
            None => {}
        }
    }
}

impl Shrinker {
    pub(crate) fn new(domain: &RawDomain, failing: Value) -> Self {
        Self {
            domain: domain.clone(),
            failing,
            candidate: None,
            was_shown: Cell::new(false),
            has_started: false,
            paths: Box::new(iter::empty()),
            taken: 0,
            bisection: None,
            // So that the first round starts.
            round_gained: true,
            tried: HashSet::new(),
        }
    }

    /// Takes the verdict on the candidate, and finds the next.
    fn advance(&mut self, has_failed: bool) {
        if let Some(candidate) = self.candidate.take().filter(|_| has_failed) {
            self.failing = candidate;
        }
        let size = self.failing.size();
        let width = (HOLE_WIDTH / size).max(2) as u128;
        let mut has_failed = has_failed;
        while self.bisection.is_some() || self.take_next_path() {
            let Some(bisection) = &mut self.bisection else {
                break;
            };
            bisection.record(std::mem::take(&mut has_failed));
            match bisection.next(&self.domain, width) {
                // Had it failed the first time, it would not be simpler than `failing` now.
                Some(known) if size <= REMEMBERED && !self.tried.insert(known.clone()) => {}
                Some(candidate) => {
                    self.candidate = Some(candidate);
                    self.was_shown.set(false);
                    return;
                }
                None => self.finish_path(),
            }
        }
    }

    fn finish_path(&mut self) {
        if self.bisection.take().is_some_and(|done| done.gained) {
            // The other paths start from a value that is out of date.
            self.round_gained = true;
            self.paths = Box::new(self.all_paths().skip(self.taken));
        }
    }

    /// False when a whole round has gained nothing.
    fn take_next_path(&mut self) -> bool {
        let mut next = self.paths.next();
        if next.is_none() && std::mem::take(&mut self.round_gained) {
            (self.paths, self.taken) = (self.all_paths(), 0);
            next = self.paths.next();
        }
        self.taken += 1;
        self.bisection = next.map(|path| Bisection {
            low: 0,
            high: path.len,
            path,
            probe: None,
            gained: false,
        });
        self.bisection.is_some()
    }

    fn all_paths(&self) -> Paths {
        let value = self.failing.clone();
        let linked = iter::once_with(move || linked_paths(&value)).flatten();
        Box::new(self.domain.simpler(&self.failing).chain(linked))
    }
}

impl ValueTree for Shrinker {
    type Value = Value;

    fn current(&self) -> Value {
        self.was_shown.set(true);
        self.candidate.as_ref().unwrap_or(&self.failing).clone()
    }

    /// The current value failed the test.
    fn simplify(&mut self) -> bool {
        if self.candidate.is_some() || !self.has_started {
            self.has_started = true;
            self.advance(true);
        }
        self.candidate.is_some()
    }

    /// The current value passed the test.
    fn complicate(&mut self) -> bool {
        if self.candidate.is_none() {
            return false;
        }
        if self.was_shown.get() {
            self.advance(false);
        } else {
            // proptest is out of steps, and only wants the last failure back.
            self.candidate = None;
        }
        true
    }
}
