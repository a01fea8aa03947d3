//! Builds and runs a learner's file. `kata check`, `learn`, `grade` and `race --mine` all
//! come here, and so do the course's proof and `cargo bench --bench mine`, through `kata`.
//!
//! | Module | Its job |
//! |---|---|
//! | [`mode`] | Chooses the folder, and which of the user's settings apply |
//! | [`build`] | Reads cargo's messages |
//! | [`test_run`] | Reads the test program's output |
//! | [`process`] | Runs any program under a time limit, and ends all that it starts |

mod build;
mod mode;
pub(crate) mod process;
mod test_run;

use std::fs;
use std::time::Duration;

use crate::course::answer::Answer;
use crate::course::catalogue::{Course, Exercise, Part};
use crate::course::verdict::{Ending, Status, Verdict};
use crate::ui::failure::Failure;
pub(crate) use build::Build;
pub(crate) use mode::{CleanEnv, Mode, SCRATCH, cargo};
use process::Job;
pub(crate) use test_run::{OUT_OF_MEMORY, OUT_OF_STACK};

/// A first build also downloads and compiles every dependency.
const TIME_FOR_A_FIRST_BUILD: Duration = Duration::from_secs(20 * 60);

/// Whoever waits for a result.
pub(crate) trait Observer {
    /// Asked often. A yes abandons the work.
    fn should_stop(&mut self) -> bool {
        false
    }

    /// Told what a build is waiting for, if it has to wait.
    fn notice(&mut self, _sentence: &str) {}

    /// Told once if cargo is compiling the dependencies too, which takes a while.
    fn first_build(&mut self) {}
}

pub(crate) struct CheckRunner<'a> {
    course: &'a Course,
    mode: Mode<'a>,
    observer: &'a mut dyn Observer,
    /// The longest that cargo may stay silent, unless it waits for another cargo.
    pub(crate) time_to_build: Duration,
    /// The one test to run, in place of all.
    pub(crate) only_test: Option<&'a str>,
}

impl<'a> CheckRunner<'a> {
    pub(crate) fn new(course: &'a Course, mode: Mode<'a>, observer: &'a mut dyn Observer) -> Self {
        Self {
            course,
            mode,
            observer,
            time_to_build: TIME_FOR_A_FIRST_BUILD,
            only_test: None,
        }
    }

    /// Judges the learner's own file. A fault of the machine is an error, and no verdict.
    pub(crate) fn check(&mut self, exercise: &Exercise) -> Result<Verdict, Failure> {
        let unchecked = |status, obstacle: String| Ok(Verdict::without_tests(status, obstacle));
        if let Err(damage) = exercise.intact() {
            return unchecked(Status::Missing, format!("Error: {damage}"));
        }
        let (file, name) = (exercise.relative(Part::Answer), &exercise.name);
        let answer = match Answer::to(exercise) {
            Ok(answer) => answer,
            Err(error) => {
                let advice = format!("`kata reset {name}` brings the starter back.");
                let obstacle = format!("Cannot read {file}: {error}\n{advice}");
                return unchecked(Status::Missing, obstacle);
            }
        };
        if let Some((encoding, _)) = answer.converted() {
            let obstacle = format!(
                "The file is saved as {encoding}, and Rust reads only UTF-8.\n\
                 Choose UTF-8 in your editor, and save it again."
            );
            return unchecked(Status::CompileError, obstacle);
        }

        let mut verdict = self.run(exercise, &answer)?;
        if verdict.ending == Ending::Broken {
            let said = verdict.obstacle;
            let message = format!("cargo could not run the check, so there is no verdict:\n{said}");
            return Err(Failure::Failed(message));
        }
        // After a save during the build, nobody knows which version was compiled.
        let is_unchanged = Answer::to(exercise).is_ok_and(|now| now == answer);
        verdict.fingerprint =
            (is_unchanged && self.only_test.is_none()).then(|| answer.fingerprint());
        Ok(verdict)
    }

    /// Builds and runs the check of `answer`, which must be in its place in the workspace.
    pub(crate) fn run(&mut self, exercise: &Exercise, answer: &Answer) -> Result<Verdict, Failure> {
        let mut cargo = self.mode.cargo_test(self.course);
        build::ask_for_messages(cargo.args(["--test", &exercise.name]), answer);
        self.ask_for_records(cargo.arg("--"));
        let mut job = Job::start(cargo, self.time_to_build)?;
        let (program, warnings) = match self.follow_build(&mut job, exercise)? {
            Build::Done { program, warnings } => (program, warnings),
            Build::Failed(verdict) => return Ok(verdict),
        };

        // In the clone, the same cargo goes on to run the tests.
        if let Mode::InCopy(workspace, _) = self.mode {
            job.finish()?;
            let mut tests = mode::isolated(&program, workspace);
            self.ask_for_records(&mut tests);
            job = Job::start(tests, self.course.time_per_test)?;
        }
        let mut verdict = self.follow_tests(job, exercise)?;
        // Beside a failure they would only distract.
        if verdict.is_pass() {
            verdict.warnings = warnings;
        }
        // A program for each exercise would be most of a copy's size.
        if let Mode::InCopy(..) = self.mode {
            let _ = fs::remove_file(program);
        }
        Ok(verdict)
    }
}

/// For a caller that shows a progress bar, and has nothing to add to it.
impl Observer for () {}

/// Builds the exercise's program from the `race` package, which times the answer.
pub(crate) fn build_for_race(
    course: &Course,
    exercise: &Exercise,
    answer: &Answer,
) -> Result<Build, Failure> {
    let mut cargo = cargo(course);
    cargo.args(["build", "--release", "--manifest-path=race/Cargo.toml"]);
    cargo.args(["--features=answers", "--example", &exercise.name]);
    build::ask_for_messages(&mut cargo, answer);
    let mut job = Job::start(cargo, TIME_FOR_A_FIRST_BUILD)?;
    let build =
        CheckRunner::new(course, Mode::InClone, &mut ()).follow_build(&mut job, exercise)?;
    job.finish().map(|_| build)
}
