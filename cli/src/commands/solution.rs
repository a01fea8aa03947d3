//! `kata solution`: shows an answer, and writes to no file.

use std::fs;
use std::io::{self, Write};

use super::Choice;
use crate::course::catalogue::{Course, Part};
use crate::course::progress::Progress;
use crate::ui::failure::{Failure, cannot};

/// Print an exercise's solution, and leave your file as it is
#[derive(Debug, clap::Args)]
#[command(after_help = "Example:\n  kata solution guard_clause")]
pub(crate) struct Args {
    #[command(flatten)]
    choice: Choice,
}

impl Args {
    pub(super) fn run(self, course: &Course) -> Result<(), Failure> {
        let exercise = self.choice.among(course, &Progress::load(course))?;
        let path = exercise.path(Part::Solution);
        if course.is_handout && !path.exists() {
            let name = &exercise.name;
            return Err(Failure::Failed(format!(
                "this handout has no solutions. Try `kata hint {name}`, or ask your teacher."
            )));
        }
        let solution = fs::read(&path).map_err(cannot("read", &path))?;

        let mut out = io::stdout().lock();
        out.write_all(&solution)?;
        Ok(out.flush()?)
    }
}
