//! `kata check`: one exercise, or all that have been worked on.

use std::io::{self, IsTerminal, Write};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use super::Scope;
use super::show::{COMPILER_LINES, mark, write_tally, write_verdict_and_onward};
use crate::course::answer::Answer;
use crate::course::catalogue::{Course, Exercise};
use crate::course::progress::Progress;
use crate::course::selection::Selection;
use crate::course::verdict::Verdict;
use crate::runner::{Examiner, Observer, Setting};
use crate::ui::failure::Failure;
use crate::ui::messages::remark;

/// Check an exercise, a track, or all that you have worked on
///
/// For a track or the whole course, this checks every exercise that you have
/// edited, which also rebuilds your progress, and shows the first that is not
/// solved. It then exits with 0 only if all of them are solved.
#[derive(Debug, clap::Args)]
#[command(
    after_help = "Examples:\n  kata check guard_clause\n  kata check strings\n  \
    kata check exercises/subsets/masks/exercise.rs\n  kata check"
)]
pub(crate) struct Args {
    #[command(flatten)]
    pub(super) scope: Scope,
}

impl Args {
    pub(super) fn run(self, course: &Course) -> Result<(), Failure> {
        let progress = &mut Progress::load(course);
        let out = &mut anstream::stdout();
        let is_pass = match self.scope.within(course)? {
            Selection::One(exercise) => {
                let verdict = check(course, exercise, progress)?;
                write_verdict_and_onward(out, course, exercise, &verdict, COMPILER_LINES)?;
                verdict.is_pass()
            }
            several => check_all(out, course, several, progress)?,
        };
        if is_pass {
            Ok(())
        } else {
            Err(Failure::Reported)
        }
    }
}

fn check_all(
    out: &mut impl Write,
    course: &Course,
    selection: Selection,
    progress: &mut Progress,
) -> Result<bool, Failure> {
    let mut first_open = None;
    for exercise in course.exercises_in(selection) {
        // A starter is known to fail, so it is run only if its verdict will be shown.
        let is_untouched = Answer::to(exercise).is_ok_and(|answer| answer.is_starter_of(exercise));
        if is_untouched && first_open.is_some() {
            continue;
        }
        let verdict = check(course, exercise, progress)?;
        writeln!(out, "{} {}", mark(verdict.is_pass()), exercise.name)?;
        if !verdict.is_pass() {
            first_open.get_or_insert((exercise, verdict));
        }
    }

    writeln!(out)?;
    if let Some((exercise, verdict)) = &first_open {
        write_verdict_and_onward(out, course, exercise, verdict, COMPILER_LINES)?;
        writeln!(out)?;
        // Where the record and the check disagree, a tally would call the work finished.
        if progress.is_solved(exercise) {
            return Ok(false);
        }
    }
    write_tally(out, course, selection, progress)?;
    Ok(first_open.is_none())
}

fn check(
    course: &Course,
    exercise: &Exercise,
    progress: &mut Progress,
) -> Result<Verdict, Failure> {
    let _notice = notice_if_slow(&exercise.name);
    let verdict =
        Examiner::new(course, Setting::Clone, &mut StandardError).check(exercise, progress)?;
    if !verdict.is_pass() && exercise.damage.is_none() && progress.is_solved(exercise) {
        remark(format!(
            "This same file has passed before, so {} stays solved. \
             Look for a change in your toolchain or in cargo's settings.",
            exercise.name
        ));
    }
    Ok(verdict)
}

struct StandardError;

impl Observer for StandardError {
    fn notice(&mut self, sentence: &str) {
        remark(sentence);
    }
}

/// Explains the silence on a terminal, unless the result is dropped in time.
fn notice_if_slow(name: &str) -> mpsc::Sender<()> {
    let (guard, dropped) = mpsc::channel();
    let notice = format!("Checking {name}. A first build takes about a minute.");
    thread::spawn(move || {
        let is_slow =
            dropped.recv_timeout(Duration::from_secs(3)) == Err(RecvTimeoutError::Timeout);
        if is_slow && io::stderr().is_terminal() {
            remark(notice);
        }
    });
    guard
}
