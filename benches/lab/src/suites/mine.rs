//! The learner's own sieves from the `fast` track, beside the library's variants.
//!
//! `kata race` builds, checks and times the learner's files, so that they are no part of this
//! benchmark, and it compiles whatever their state.

use std::cell::RefCell;

use katas::sieve::variants::VARIANTS;

use super::sieve::{counting, variant};
use crate::group::{Contender, Failure, Group, Kind, Run};
use crate::{program, units};

/// One start of `kata` takes this many counts: for criterion's warm-up, and for
/// its ten samples.
const RUNS: u64 = 11;

/// What `kata race --json` says of one sieve.
#[derive(Default, serde::Deserialize)]
#[serde(default)]
struct RaceResult {
    count: u64,
    /// The seconds of each count that criterion has not had yet. None is used twice.
    samples: Vec<f64>,
    gain: Option<f64>,
    skipped: Option<String>,
}

/// The group, with a contender for each program of the `race` package, in the course's order.
pub fn table() -> Group {
    let programs = include_str!("../../../../race/Cargo.toml").split("[[example]]");
    let exercises = programs.skip(1).filter_map(|entry| entry.split('"').nth(1));
    let mine = exercises.map(|exercise| contender(format!("mine-{exercise}")));
    let mut group = counting("race", "1e8").with(VARIANTS.iter().map(variant).chain(mine));
    // A sieve keeps its unused samples, which must all be for one limit.
    group.takes_any_size = false;
    group
}

fn contender(name: String) -> Contender {
    let latest = RefCell::new(RaceResult::default());
    Contender::new(&name.clone(), Kind::Program, move |limit, calls| {
        let mut result = latest.borrow_mut();
        if result.samples.len() < calls as usize {
            // The first call is the check, which needs no more.
            let runs = calls.max(if result.count == 0 { 1 } else { RUNS });
            let sits_out = |reason| Failure::Skipped(format!("sits out: {reason}"));
            *result = race(&name, limit, runs).map_err(sits_out)?;
        }
        let gain = |gain| format!(", {} its starter", units::ratio(gain));
        Ok(Run {
            answer: result.count,
            seconds: result.samples.drain(..calls as usize).sum(),
            peak_bytes: None,
            remark: result.gain.map(gain).unwrap_or_default(),
        })
    })
}

/// An error is the reason to sit out. An unfinished exercise does not fail the run.
fn race(name: &str, limit: u64, runs: u64) -> Result<RaceResult, String> {
    let line = format!("kata race {limit} --mine --only {name} --json --runs {runs}");
    let output = program::command(&line)
        .output()
        .map_err(|error| error.to_string())?;
    let no_result = |_| String::from_utf8_lossy(&output.stderr).trim().to_owned();
    let [result]: [RaceResult; 1] = serde_json::from_slice(&output.stdout).map_err(no_result)?;
    result.skipped.clone().map_or(Ok(result), Err)
}
