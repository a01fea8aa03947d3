//! `kata reset`: saves the learner's version, then brings the starter back.
//!
//! The starter is a file of its own, so what has been committed does not matter.

use std::fs;
use std::io::{ErrorKind, Write};

use super::Choice;
use crate::course::catalogue::{Course, Part};
use crate::course::progress::Progress;
use crate::course::state::{self, Lock};
use crate::ui::failure::Failure;
use crate::ui::messages::cannot;

/// Start an exercise afresh, after saving your version in .kata/backups
#[derive(Debug, clap::Args)]
#[command(after_help = "Example:\n  kata reset guard_clause")]
pub(crate) struct Args {
    #[command(flatten)]
    choice: Choice,
}

impl Args {
    pub(super) fn run(self, course: &Course) -> Result<(), Failure> {
        let mut progress = Progress::load(course);
        let exercise = self.choice.among(course, &progress)?;
        let (answer, starter) = (exercise.path(Part::Answer), exercise.path(Part::Starter));
        let starter = fs::read(&starter).map_err(cannot("read", &starter))?;
        let out = &mut anstream::stdout().lock();

        let folder = state::folder_of(course);
        let lock = Lock::take(&folder).map_err(cannot("save a backup in", &folder))?;
        let told = match fs::read(&answer) {
            Ok(work) => {
                let backup = lock
                    .back_up(&exercise.name, &work)
                    .map_err(cannot("save a backup in", &folder))?;
                writeln!(out, "Your version is saved in {}", backup.display())
            }
            Err(error) if error.kind() == ErrorKind::NotFound => {
                writeln!(out, "Your file was missing, so there is nothing to save.")
            }
            Err(error) => return Err(cannot("read", &answer)(error)),
        };
        // A closed pipe is a quiet success, so the reset must not be left undone by one.
        if told
            .as_ref()
            .is_err_and(|error| error.kind() != ErrorKind::BrokenPipe)
        {
            return Ok(told?);
        }

        lock.replace(&answer, &starter)
            .map_err(cannot("write", &answer))?;
        drop(lock);
        progress.forget(exercise);
        Ok(writeln!(
            out,
            "{} is the starter again.",
            exercise.relative(Part::Answer)
        )?)
    }
}
