//! Checks every answer before anything is timed, and finds where each curve ends.

use std::collections::HashMap;
use std::path::Path;

use crate::group::Failure::{self, Fault, Skipped};
use crate::group::{Group, Kind, Outcome, Run};
use crate::selection::Selection;
use crate::{probe, units};

/// A curve ends with the first call that takes this many seconds. Sizes rise about threefold,
/// so its last call takes about 0.3 s. criterion makes at least eleven of them.
const LAST_CALL: f64 = 0.16;
/// A call that takes this many seconds has fallen off a cliff, and is not timed.
const TOO_SLOW: f64 = 1.0;
/// A probe that has not answered after this many seconds hangs.
const HANGS: u64 = 15;
/// Work that is to be measured however slow it is gets a second more for each so many units of
/// its size, and ten minutes at most. That is thirty times what the slowest sieve needs.
const UNITS_PER_SECOND: u64 = 3_000_000;
/// One probe checks this many edge cases. A contender that is too slow for them is spared the
/// later ones, but never those up to 1,000.
const EDGE_CASES_AT_ONCE: usize = 101;

/// Gives each chosen contender a point for each size at which it is to be timed, or a failure.
/// `probe` is the path of [that program](crate::probe).
pub fn check(group: &mut Group, selection: &Selection, probe: &Path) {
    let right_answers = HashMap::new();
    let mut checker = Checker {
        group,
        probe,
        right_answers,
    };
    for place in 0..checker.group.contenders.len() {
        if let Err(failure) = checker.contender(place, selection) {
            checker.group.contenders[place].fail(failure);
        }
    }
}

/// Its methods take a contender by its place in the group.
struct Checker<'a> {
    group: &'a mut Group,
    probe: &'a Path,
    /// By size. An answer can take long to find.
    right_answers: HashMap<u64, u64>,
}

impl Checker<'_> {
    fn contender(&mut self, place: usize, selection: &Selection) -> Result<(), Failure> {
        let (group, name) = (&*self.group, &self.group.contenders[place].name);
        let sizes = selection.sizes(group, name);
        let stops_early = !group.y_axes.is_empty() && !selection.names_the_size(group, name);
        let earlier = &group.contenders[..place];
        if earlier.iter().any(|one| one.name == *name) {
            return Err(Fault("has the name of another: rename its file".into()));
        }
        if !sizes.is_empty() && group.contenders[place].kind != Kind::Program {
            self.edge_cases(place)?;
        }
        for size in sizes {
            let extra_seconds = (size / UNITS_PER_SECOND).min(if stops_early { 0 } else { 600 });
            let check = match self.run(place, &[size], extra_seconds) {
                Ok(mut runs) => runs.remove(0),
                Err(Fault(fault)) => return Err(Fault(fault)),
                Err(skipped) => {
                    self.group.contenders[place].fail(skipped);
                    continue;
                }
            };
            let seconds = check.seconds;
            if stops_early && seconds > TOO_SLOW {
                let (time, size) = (units::time(seconds), units::size(size));
                let reason = format!("takes {time} at {size}: name that size to time it");
                return Err(Skipped(reason));
            }
            let points = &mut self.group.contenders[place].points;
            points.entry(size).or_default().check = check;
            if stops_early && seconds > LAST_CALL {
                break;
            }
        }
        Ok(())
    }

    fn edge_cases(&mut self, place: usize) -> Result<(), Failure> {
        for sizes in self.group.edge_cases.clone().chunks(EDGE_CASES_AT_ONCE) {
            // No size is too large here, so every failure is a fault.
            let runs = self.run(place, sizes, 0);
            let runs = runs.map_err(|(Fault(reason) | Skipped(reason))| Fault(reason))?;
            let seconds: f64 = runs.iter().map(|run| run.seconds).sum();
            if seconds > TOO_SLOW && sizes.last() >= Some(&1000) {
                break;
            }
        }
        Ok(())
    }

    /// Makes a call at each size, and gives the first failure or wrong answer if there is one.
    fn run(&mut self, place: usize, sizes: &[u64], extra: u64) -> Result<Vec<Run>, Failure> {
        let contender = &self.group.contenders[place];
        let request = (self.group.name.clone(), place, sizes.into(), HANGS + extra);
        let outcomes = match contender.kind {
            Kind::Program => vec![(contender.run)(sizes[0], 1)],
            _ => probe::ask(self.probe, &request),
        };
        let judge = |(&size, outcome)| match self.judge(place, size, outcome) {
            Err(Fault(fault)) => Err(Fault(format!("at {size} it {fault}"))),
            other => other,
        };
        sizes.iter().zip(outcomes).map(judge).collect()
    }

    fn judge(&mut self, place: usize, size: u64, outcome: Outcome) -> Outcome {
        let (run, first) = (outcome?, &self.group.contenders[0]);
        let unchecked = |_| Skipped(format!("is not timed without {}", first.name));
        let right = match (self.right_answers.get(&size), self.group.right_answer) {
            (Some(&known), _) => known,
            (None, Some(right_answer)) => right_answer(size),
            (None, None) if place == 0 => run.answer,
            (None, None) => (first.run)(size, 1).map_err(unchecked)?.answer,
        };
        self.right_answers.insert(size, right);
        run.must_give(right)
    }
}
