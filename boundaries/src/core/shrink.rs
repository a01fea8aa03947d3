//! Shrinking by value.
//!
//! The failing value alone says which [paths](Path) lead to simpler ones. The shrinker bisects
//! each path in turn, and goes round them again until a whole round finds no simpler failure.
//!
//! Under proptest it is the runner that calls the test, and a `ValueTree` may only propose the
//! next candidate. So the search is an `async` function: it reads as plain loops, and pauses at
//! each candidate until it has the verdict. No executor and no thread is involved.

use std::cell::{Cell, RefCell};
use std::collections::HashSet;
use std::fmt::Debug;
use std::future::{pending, poll_fn};
use std::iter;
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

use proptest::strategy::ValueTree;

use super::links::linked_paths;
use super::prelude::*;

/// How many neighbouring points are looked at to get past a hole in a path, for a value of
/// size 1. With only even numbers allowed it takes two. Larger values get fewer.
const HOLE_WIDTH: usize = 1024;

/// The size up to which candidates are remembered, so that none is put to the test twice.
const REMEMBERED: usize = 1000;

/// What the search and the [`Shrinker`] share.
#[derive(Default)]
struct Trial {
    /// The value that is being tested. `None` before and after the search.
    candidate: RefCell<Option<Value>>,
    has_failed: Cell<Option<bool>>,
    /// The candidates so far.
    tried: RefCell<HashSet<Value>>,
}

impl Trial {
    async fn fails(&self, value: &Value) -> bool {
        // Had it failed the first time, it would not be a simpler value now.
        if value.size() <= REMEMBERED && !self.tried.borrow_mut().insert(value.clone()) {
            return false;
        }
        self.candidate.replace(Some(value.clone()));
        poll_fn(|_| self.has_failed.take().map_or(Poll::Pending, Poll::Ready)).await
    }
}

async fn shrink(domain: RawDomain, mut failing: Value, trial: Rc<Trial>) {
    let paths_from = |first: usize, value: Value| {
        let own = domain.simpler(&value);
        let linked = iter::once_with(move || linked_paths(&value)).flatten();
        own.chain(linked).enumerate().skip(first)
    };
    let mut round_gained = true;
    while std::mem::take(&mut round_gained) {
        let mut paths = paths_from(0, failing.clone());
        while let Some((index, path)) = paths.next() {
            let width = (HOLE_WIDTH / failing.size()).max(2) as u128;
            if let Some(simpler) = bisect(&domain, path, width, &trial).await {
                // The paths that are left start from a value that is out of date.
                (failing, round_gained) = (simpler, true);
                paths = paths_from(index + 1, failing.clone());
            }
        }
    }
    // It never ends, so that it can be polled again.
    pending::<()>().await;
}

/// The first point of a path that fails, if any. It steps over holes of up to `width` points.
async fn bisect(domain: &RawDomain, path: Path, width: u128, trial: &Trial) -> Option<Value> {
    let allowed = |point| Some((point, (path.at)(point))).filter(|(_, it)| domain.allows(it));
    // The points in `low..high` are still in question.
    let (mut low, mut high, mut simplest) = (0_u128, path.len, None);
    if path.is_long_shot {
        let last_few = high.saturating_sub(width.min(16))..high;
        let (point, value) = last_few.rev().find_map(allowed)?;
        (high, simplest) = trial.fails(&value).await.then_some((point, Some(value)))?;
    }
    while low < high {
        // The simplest point comes first, since it often fails too.
        let aim = if low == 0 { 0 } else { low.midpoint(high) };
        let end = high.min(aim + width);
        match (aim..end).find_map(allowed) {
            Some((_, value)) if trial.fails(&value).await => (high, simplest) = (aim, Some(value)),
            Some((point, _)) => low = point + 1,
            None if end == high => high = aim,
            None => low = end,
        }
    }
    simplest
}

/// Proposes one candidate at a time, in the caller's type.
pub(crate) struct Shrinker<T> {
    /// The simplest value that is known to fail.
    failing: Value,
    trial: Rc<Trial>,
    search: Pin<Box<dyn Future<Output = ()>>>,
    /// Whether anybody has asked for the candidate.
    was_shown: Cell<bool>,
    decode: Rc<dyn Fn(&Value) -> T>,
}

impl<T> Shrinker<T> {
    pub(crate) fn new(domain: &RawDomain, failing: Value, decode: Rc<dyn Fn(&Value) -> T>) -> Self {
        let trial = Rc::<Trial>::default();
        Self {
            search: Box::pin(shrink(domain.clone(), failing.clone(), trial.clone())),
            was_shown: Cell::new(false),
            failing,
            trial,
            decode,
        }
    }

    /// Hands over the verdict on the candidate, and lets the search find the next, if there is one.
    fn advance(&mut self, has_failed: bool) -> bool {
        let candidate = self.trial.candidate.take();
        (self.trial.has_failed).set(candidate.as_ref().map(|_| has_failed));
        if let Some(candidate) = candidate.filter(|_| has_failed) {
            self.failing = candidate;
        }
        self.was_shown.set(false);
        _ = (self.search.as_mut()).poll(&mut Context::from_waker(Waker::noop()));
        self.trial.candidate.borrow().is_some()
    }
}

impl<T: Debug> ValueTree for Shrinker<T> {
    type Value = T;

    fn current(&self) -> T {
        self.was_shown.set(true);
        let candidate = self.trial.candidate.borrow();
        (self.decode)(candidate.as_ref().unwrap_or(&self.failing))
    }

    /// The current value failed the test.
    fn simplify(&mut self) -> bool {
        self.advance(true)
    }

    /// The current value passed the test.
    fn complicate(&mut self) -> bool {
        let had_candidate = self.trial.candidate.borrow().is_some();
        if had_candidate && self.was_shown.get() {
            self.advance(false);
        } else {
            // proptest is out of steps, and only wants the last failure back.
            self.trial.candidate.take();
        }
        had_candidate
    }
}
