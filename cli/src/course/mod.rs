//! The course commands: a thin layer over `cargo test --test NAME`.

mod answer;
mod capture;
mod catalogue;
mod check;
mod examiner;
mod grade;
mod hint;
mod interrupt;
mod learn;
mod list;
mod process;
mod progress;
mod reset;
mod solution;
mod verdict;

use std::fmt::Display;
use std::io::{self, Write};
use std::path::Path;

use crate::failure::Failure;
use crate::style::YELLOW;
use catalogue::{Course, Exercise};
use progress::Progress;

/// Prose is wrapped to fit the usual terminal of 80 columns.
const PROSE_WIDTH: usize = 79;

#[derive(Debug, clap::Subcommand)]
pub(crate) enum Command {
    Learn(learn::Args),
    Exercises(list::Args),
    Check(check::Args),
    Hint(hint::Args),
    Solution(solution::Args),
    Reset(reset::Args),
    Grade(grade::Args),
}

impl Command {
    pub(crate) fn run(self) -> Result<(), Failure> {
        let course = &Course::find()?;
        match self {
            Self::Learn(args) => args.run(course),
            Self::Exercises(args) => args.run(course),
            Self::Check(args) => args.run(course),
            Self::Hint(args) => args.run(course),
            Self::Solution(args) => args.run(course),
            Self::Reset(args) => args.run(course),
            Self::Grade(args) => args.run(course),
        }
    }
}

/// The argument of a command that works on one exercise.
#[derive(Debug, clap::Args)]
struct Choice {
    /// The exercise [default: the first that is not solved]
    name: Option<String>,
}

impl Choice {
    fn among<'a>(&self, course: &'a Course, progress: &Progress) -> Result<&'a Exercise, Failure> {
        match &self.name {
            Some(name) => course.exercise(name),
            None => progress.first_open(&course.exercises).ok_or_else(|| {
                Failure::Usage("every exercise is solved, so name the one that you mean".into())
            }),
        }
    }
}

/// For `map_err`: a failure that says what could not be done to which file.
fn cannot(verb: &str, path: &Path) -> impl FnOnce(io::Error) -> Failure {
    move |error| Failure::Failed(format!("cannot {verb} {}: {error}", path.display()))
}

fn warning(message: impl Display) -> String {
    format!("{YELLOW}warning:{YELLOW:#} {message}")
}

/// Writes a line to standard error. If that fails, it is no reason to stop.
fn remark(line: impl Display) {
    let _ = writeln!(anstream::stderr(), "{line}");
}
