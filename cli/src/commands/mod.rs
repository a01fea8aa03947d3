//! The commands, a file or a folder each, and what several of them share.

mod check;
pub(crate) mod completions;
mod course_copy;
mod exercises;
mod grade;
mod handout;
mod hint;
pub(crate) mod history;
mod learn;
pub(crate) mod primes;
pub(crate) mod race;
mod reset;
mod show;
mod solution;
mod threads;

use std::fs;
use std::path::PathBuf;

use crate::course::catalogue::{Course, Exercise, Part};
use crate::course::progress::Progress;
use crate::course::selection::Selection;
use crate::ui::failure::Failure;
use crate::ui::messages::remark;

#[derive(Debug, clap::Subcommand)]
pub(crate) enum CourseCommand {
    Learn(learn::Args),
    Exercises(exercises::Args),
    Check(check::Args),
    Hint(hint::Args),
    Solution(solution::Args),
    Reset(reset::Args),
    Grade(grade::Args),
    Handout(handout::Args),
}

impl CourseCommand {
    pub(crate) fn run(self) -> Result<(), Failure> {
        let course = &self.find_course()?;
        match self {
            Self::Learn(args) => args.run(course),
            Self::Exercises(args) => args.run(course),
            Self::Check(args) => args.run(course),
            Self::Hint(args) => args.run(course),
            Self::Solution(args) => args.run(course),
            Self::Reset(args) => args.run(course),
            Self::Grade(args) => args.run(course),
            Self::Handout(args) => args.run(course),
        }
    }

    /// A path names its own clone, which need not hold the working directory.
    fn find_course(&self) -> Result<Course, Failure> {
        let (Self::Learn(learn::Args { scope }) | Self::Check(check::Args { scope, .. })) = self
        else {
            return Course::find();
        };
        let holding = |path: &PathBuf| Course::around(&fs::canonicalize(path).ok()?).ok()?;
        match (Course::find(), scope.typed.as_ref().and_then(holding)) {
            // The same clone is better known by its usual path, which on Windows has no `\\?\`.
            (Ok(here), Some(there))
                if here.root.canonicalize().is_ok_and(|it| it == there.root) =>
            {
                Ok(here)
            }
            (here, there) => there.map_or(here, Ok),
        }
    }
}

/// The argument of a command that works on any part of the course.
#[derive(Debug, clap::Args)]
struct Scope {
    /// An exercise, a track, or the path of either [default: the whole course]
    #[arg(value_name = "NAME|TRACK|PATH")]
    typed: Option<PathBuf>,
}

impl Scope {
    fn within<'a>(&self, course: &'a Course) -> Result<Selection<'a>, Failure> {
        let Some(typed) = &self.typed else {
            return Ok(Selection::Everything);
        };
        let selection = course.select(typed)?;
        let is_other_code = typed.extension().is_some_and(|it| it == "rs")
            && !typed.ends_with(Part::Answer.file_name());
        if let (Selection::One(exercise), true) = (selection, is_other_code) {
            let answer = exercise.relative(Part::Answer);
            remark(format!("The file that is checked is {answer}"));
        }
        Ok(selection)
    }
}

/// The argument of a command that works on one exercise.
#[derive(Debug, clap::Args)]
struct Choice {
    /// The exercise [default: the first that is not solved]
    name: Option<PathBuf>,
}

impl Choice {
    fn among<'a>(&self, course: &'a Course, progress: &Progress) -> Result<&'a Exercise, Failure> {
        let exercise = match &self.name {
            Some(name) => course.exercise(name)?,
            None => progress.first_open(&course.exercises).ok_or_else(|| {
                Failure::Usage("every exercise is solved, so name the one that you mean".into())
            })?,
        };
        exercise.intact()
    }
}
