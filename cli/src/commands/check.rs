//! `kata check`: one exercise, or all that have been worked on.

use std::io::{self, IsTerminal, Write};

use super::Scope;
use super::show::{COMPILER_LINES, mark, tally, verdict_text};
use crate::course::answer::Answer;
use crate::course::catalogue::{Course, Exercise};
use crate::course::progress::Progress;
use crate::course::selection::Selection;
use crate::course::verdict::{Ending, Verdict};
use crate::runner::{CheckRunner, Mode, Observer};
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
    /// For `.ci/course`: run only this test, and exit with 0 if it gives a red verdict
    #[arg(long, hide = true, value_name = "TEST")]
    must_fail: Option<String>,
}

impl Args {
    pub(super) fn run(self, course: &Course) -> Result<(), Failure> {
        let progress = &mut Progress::load(course);
        let out = &mut anstream::stdout();
        let is_as_asked = match self.scope.within(course)? {
            Selection::One(exercise) => {
                let verdict = check(course, exercise, self.must_fail.as_deref(), progress)?;
                let text = verdict_text(course, exercise, &verdict, COMPILER_LINES);
                write!(out, "{text}")?;
                // Neither a crash nor a compile error shows that a test can find a fault.
                let has_judged = verdict.ending == Ending::Orderly && verdict.obstacle.is_empty();
                has_judged && verdict.is_pass() == self.must_fail.is_none()
            }
            several => check_all(out, course, several, progress)?,
        };
        is_as_asked.then_some(()).ok_or(Failure::Reported)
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
        let verdict = check(course, exercise, None, progress)?;
        writeln!(out, "{} {}", mark(verdict.is_pass()), exercise.name)?;
        if !verdict.is_pass() {
            first_open.get_or_insert((exercise, verdict));
        }
    }

    writeln!(out)?;
    if let Some((exercise, verdict)) = &first_open {
        let text = verdict_text(course, exercise, verdict, COMPILER_LINES);
        writeln!(out, "{text}")?;
        // Where the record and the check disagree, a tally would call the work finished.
        if progress.is_solved(exercise) {
            return Ok(false);
        }
    }
    writeln!(out, "{}", tally(course, selection, progress))?;
    Ok(first_open.is_none())
}

fn check(
    course: &Course,
    exercise: &Exercise,
    only_test: Option<&str>,
    progress: &mut Progress,
) -> Result<Verdict, Failure> {
    let observer = &mut StandardError;
    let mut runner = CheckRunner::new(course, Mode::InClone, observer);
    runner.only_test = only_test;
    let verdict = runner.check(exercise)?;
    progress.record(exercise, &verdict);
    if !verdict.is_pass() && exercise.damage.is_none() && progress.is_solved(exercise) {
        remark(format!(
            "This same file has passed before, so {} stays solved. \
             Look for a change in your toolchain or in cargo's settings.",
            exercise.name
        ));
    }
    Ok(verdict)
}

pub(super) struct StandardError;

impl Observer for StandardError {
    fn notice(&mut self, sentence: &str) {
        remark(sentence);
    }

    fn first_build(&mut self) {
        if io::stderr().is_terminal() {
            remark("Building the checks' dependencies, which takes about a minute.");
        }
    }
}
