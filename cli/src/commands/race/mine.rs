//! The learner's own sieves. Each runs in a program of the clone's `race` package, so one that
//! does not compile, hangs or crashes takes no other with it.

use std::path::Path;
use std::process::Command;
use std::time::Duration;

use super::timing::{
    Counts, Entrant, MOST_SECONDS, NoTime, Race, TOO_SLOW, Timing, times_if_right,
};
use crate::course::answer::Answer;
use crate::course::catalogue::{Course, Exercise};
use crate::course::verdict::Ending;
use crate::runner::process::{Job, keep};
use crate::runner::{self, Build, OUT_OF_MEMORY, OUT_OF_STACK};
use crate::ui::failure::Failure;

/// The tags of a program's records, which `race/src/lib.rs` describes.
const COUNT: &str = "kata:count: ";
const PANIC: &str = "kata:panic: ";

/// The limits to try on the way up are the powers of ten between these. So a hopeless sieve
/// is never started on the real limit.
const FIRST_TRIAL: u64 = 10_000;
const LAST_TRIAL: u64 = 1_000_000_000;
/// A trial that takes this many seconds shows the sieve's pace, and is the last.
const LONG_ENOUGH: f64 = 0.05;
/// A count hangs if it takes this many seconds, and `SLOWDOWN` times its forecast on top.
const GRACE: f64 = 5.0;
/// A table that outgrows the caches takes several times as long for each number.
const SLOWDOWN: f64 = 20.0;

/// The exercises that have a program.
pub(super) fn answers(course: &Course, with_gains: bool) -> Result<Vec<Entrant<'_>>, Failure> {
    let mut entrants = Vec::new();
    for exercise @ Exercise { name, .. } in &course.exercises {
        let program = course.root.join(format!("race/examples/{name}.rs"));
        entrants.extend(program.is_file().then(|| Entrant {
            group: "Your sieves, each with its gain over its starter",
            name: format!("mine-{name}"),
            time: Box::new(move |race, _| build_and_time(course, exercise, race, with_gains)),
        }));
    }
    if entrants.is_empty() {
        return Err(Failure::Usage(format!(
            "{} has no sieves to race. That needs the `fast` track and the folder `race` of a \
             full clone, which a handout leaves out",
            course.root.display()
        )));
    }
    Ok(entrants)
}

fn build_and_time(
    course: &Course,
    exercise: &Exercise,
    race: Race,
    with_gain: bool,
) -> Result<Timing, NoTime> {
    let unreadable = |error| NoTime::SitsOut(format!("its file cannot be read: {error}"));
    let answer = Answer::to(exercise).map_err(unreadable)?;
    let path = &match runner::build_for_race(course, exercise, &answer)? {
        Build::Done { program, .. } => program,
        Build::Failed(verdict) if verdict.ending == Ending::Broken => {
            let message = format!("cargo cannot build the race:\n{}", verdict.obstacle);
            return Err(Failure::Failed(message).into());
        }
        Build::Failed(_) => {
            let reason = format!("it does not compile; see kata check {}", exercise.name);
            return Err(NoTime::SitsOut(reason));
        }
    };

    let mut timing = time(path, "mine", race)?;
    timing.is_untouched = answer.is_starter_of(exercise);
    if with_gain && !timing.is_untouched {
        timing.gain = match time(path, "starter", Race { runs: None, ..race }) {
            Err(failure @ NoTime::Failed(_)) => return Err(failure),
            starter => starter.ok().map(|it| it.seconds / timing.seconds),
        };
    }
    Ok(timing)
}

/// `whose` is `mine` or `starter`.
fn time(program: &Path, whose: &str, race: Race) -> Result<Timing, NoTime> {
    // In seconds for each number, by the last trial.
    let (mut pace, mut trial, mut seconds) = (0.0, FIRST_TRIAL, 0.0);
    while trial < race.limit.min(LAST_TRIAL + 1) && seconds <= LONG_ENOUGH {
        seconds = times_if_right(&|limits| count(program, whose, pace, limits), &[trial])?[0];
        (pace, trial) = (seconds / trial as f64, 10 * trial);
    }
    if pace * race.limit as f64 > MOST_SECONDS {
        return Err(NoTime::SitsOut(TOO_SLOW.into()));
    }
    race.time(&|limits| count(program, whose, pace, limits))
}

fn count(program: &Path, whose: &str, pace: f64, limits: &[u64]) -> Counts {
    let forecast = pace * *limits.iter().max().unwrap_or(&0) as f64;
    let time_per_count = Duration::from_secs_f64(MOST_SECONDS.min(GRACE + SLOWDOWN * forecast));
    let mut command = Command::new(program);
    command.arg(whose).args(limits.iter().map(u64::to_string));

    let mut job = Job::start(command, time_per_count)?;
    let (mut counts, mut said) = (Vec::new(), String::new());
    while let Some(line) = job.next_line(|| false)? {
        keep(&mut said, &line);
        if let Some(count) = count_in(&line).filter(|_| counts.len() < limits.len()) {
            counts.push(count);
            job.allow(time_per_count);
        } else if let Some((_, message)) = line.split_once(PANIC) {
            return Err(NoTime::SitsOut(format!("it panics: {message}")));
        }
    }
    let Some(limit) = limits.get(counts.len()) else {
        return Ok(counts);
    };
    let seconds = time_per_count.as_secs();
    Err(NoTime::SitsOut(match job.status {
        None => format!("it hangs: no count to {limit} in {seconds} seconds"),
        _ if said.contains(OUT_OF_MEMORY) => "it needs too much memory".into(),
        _ if said.contains(OUT_OF_STACK) => "it overflows its stack".into(),
        Some(status) => format!("it ends without a count ({status})"),
    }))
}

fn count_in(line: &str) -> Option<(u64, f64)> {
    let (count, seconds) = line.split_once(COUNT)?.1.split_once(' ')?;
    count.parse().ok().zip(seconds.parse().ok())
}

#[cfg(all(test, unix))]
mod tests {
    use std::fs;
    use std::os::unix::fs::PermissionsExt;

    use super::*;

    /// Why a program that is this shell script gets no time.
    fn reason(script: &str, limit: u64) -> String {
        let folder = tempfile::tempdir().unwrap();
        let (source, path) = (folder.path().join("source"), folder.path().join("program"));
        fs::write(&source, format!("#!/bin/sh\n{script}")).unwrap();
        // A file that this process has written may be open in another test's child for a
        // moment, and could not be run then. So another process writes the program.
        Command::new("cp").args([&source, &path]).status().unwrap();
        fs::set_permissions(&path, fs::Permissions::from_mode(0o755)).unwrap();
        match time(&path, "mine", Race { limit, runs: None }) {
            Err(NoTime::SitsOut(reason) | NoTime::CountsWrong(reason)) => reason,
            other => panic!("{other:?}"),
        }
    }

    #[test]
    fn a_wrong_count_in_a_trial_is_the_reason_to_sit_out() {
        assert_eq!(
            reason("printf chatter; echo kata:count: 1230 0.001", 123_456),
            "it counts wrong: 1230 primes, not 1229, up to 10000"
        );
    }

    #[test]
    fn a_hopeless_pace_is_never_tried_at_the_limit() {
        let slow = "[ $2 = 10000 ] && echo kata:count: 1229 0.1";
        assert!(reason(slow, u64::MAX).contains("would take over"));
    }

    #[test]
    fn a_crash_is_named() {
        for (last_words, expected) in [
            (
                "memory allocation of 9 bytes failed",
                "it needs too much memory",
            ),
            (
                "thread 1 has overflowed its stack",
                "it overflows its stack",
            ),
        ] {
            assert_eq!(
                reason(&format!("echo {last_words}; exit 134"), 25),
                expected
            );
        }
    }
}
