//! Builds an exercise's check with cargo, runs it, and comes to a verdict.

mod build;
mod harness;
mod output;
pub(crate) mod process;
mod setting;

use std::time::Duration;

use crate::course::answer::Answer;
use crate::course::catalogue::{Course, Exercise};
use crate::course::progress::Progress;
use crate::course::verdict::{Status, Verdict};
use crate::runner::process::Halt;
use crate::ui::failure::Failure;
pub(crate) use build::Build;
pub(crate) use setting::{Insulation, Setting, cargo};

/// A first build also downloads and compiles every dependency.
const TIME_FOR_A_FIRST_BUILD: Duration = Duration::from_secs(20 * 60);

/// Whoever waits for a verdict.
pub(crate) trait Observer {
    /// Asked often. A yes abandons the check.
    fn should_stop(&mut self) -> bool {
        false
    }

    /// Told once what a build is waiting for, if it has to wait.
    fn notice(&mut self, _sentence: &str) {}
}

pub(crate) struct Examiner<'a> {
    course: &'a Course,
    setting: Setting<'a>,
    observer: &'a mut dyn Observer,
    pub(crate) time_to_build: Duration,
}

impl<'a> Examiner<'a> {
    pub(crate) fn new(
        course: &'a Course,
        setting: Setting<'a>,
        observer: &'a mut dyn Observer,
    ) -> Self {
        Self {
            course,
            setting,
            observer,
            time_to_build: TIME_FOR_A_FIRST_BUILD,
        }
    }

    /// Judges the learner's own file, and records the result.
    pub(crate) fn check(
        &mut self,
        exercise: &Exercise,
        progress: &mut Progress,
    ) -> Result<Verdict, Halt> {
        if let Some(damage) = &exercise.damage {
            let obstacle = format!("Error: {}", damage.message());
            return Ok(Verdict::without_tests(Status::Missing, obstacle));
        }
        let answer = match Answer::to(exercise) {
            Ok(answer) => answer,
            Err(error) => return Ok(Verdict::missing(exercise, &error)),
        };
        if let Some((encoding, _)) = answer.converted() {
            let obstacle = format!(
                "The file is saved as {encoding}, and Rust reads only UTF-8.\n\
                 Choose UTF-8 in your editor, and save it again."
            );
            return Ok(Verdict::without_tests(Status::CompileError, obstacle));
        }

        let build = self.build(exercise, &answer)?;
        if let Build::Broken(messages) = build {
            return Err(Halt::Failed(Failure::Failed(format!(
                "cargo could not build the check, so there is no verdict. It said:\n{messages}"
            ))));
        }
        let verdict = self.judge(exercise, &build)?;
        // After a save during the build, nobody knows which version was compiled.
        if Answer::to(exercise).is_ok_and(|now| now == answer) {
            progress.note(exercise, &answer, verdict.status);
        }
        Ok(verdict)
    }

    /// Runs what was built, or tells why nothing was.
    pub(crate) fn judge(&mut self, exercise: &Exercise, build: &Build) -> Result<Verdict, Halt> {
        Ok(match build {
            Build::Done { program, warnings } => Verdict {
                warnings: warnings.clone(),
                ..self.run_tests(program, exercise)?
            },
            Build::Rejected { errors, .. } | Build::Broken(errors) => {
                Verdict::without_tests(Status::CompileError, errors)
            }
            Build::TimedOut => {
                let seconds = self.time_to_build.as_secs();
                let obstacle = format!("The build was stopped after {seconds} s.");
                Verdict::without_tests(Status::TimedOut, obstacle)
            }
        })
    }
}
