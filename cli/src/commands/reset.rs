//! `kata reset`: saves the learner's version, then brings the starter back.
//!
//! The starter is a file of its own, so what has been committed does not matter.

use std::fs;
use std::io::{ErrorKind, Write};

use super::Choice;
use crate::course::catalogue::{Course, Part};
use crate::course::progress::Progress;
use crate::course::state::{self, Lock};
use crate::ui::failure::{Failure, cannot};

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

        let folder = course.root.join(state::FOLDER);
        let lock = Lock::take(&folder).map_err(cannot("save a backup in", &folder))?;
        let saved = match fs::read(&answer) {
            Ok(work) => {
                let backup = lock.back_up(&folder.join("backups"), &exercise.name, &work);
                let backup = backup.map_err(cannot("save a backup in", &folder))?;
                format!("Your version is saved in {}", backup.display())
            }
            Err(error) if error.kind() == ErrorKind::NotFound => {
                "Your file was missing, so there is nothing to save.".into()
            }
            Err(error) => return Err(cannot("read", &answer)(error)),
        };
        // The learner is told of the backup before their file goes. But a closed pipe is
        // a quiet success, so the reset must not be left undone by one.
        match writeln!(out, "{saved}") {
            Err(error) if error.kind() != ErrorKind::BrokenPipe => return Err(error.into()),
            _ => {}
        }

        lock.replace(&answer, &starter)
            .map_err(cannot("write", &answer))?;
        drop(lock);
        progress.forget(exercise);
        let file = exercise.relative(Part::Answer);
        Ok(writeln!(out, "{file} is the starter again.")?)
    }
}
