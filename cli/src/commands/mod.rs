//! The commands, a file or a folder each, and what several of them share.

mod check;
mod completions;
mod course_copy;
mod exercises;
mod grade;
mod handout;
mod hint;
mod history;
mod learn;
mod primes;
mod race;
mod reset;
mod show;
mod solution;
mod threads;

use std::path::PathBuf;

use crate::course::catalogue::{Course, Exercise, Part};
use crate::course::progress::Progress;
use crate::course::selection::Selection;
use crate::ui::failure::Failure;
use crate::ui::messages::remark;

#[derive(Debug, clap::Subcommand)]
pub(crate) enum Command {
    Race(race::Args),
    History(history::Args),
    #[command(subcommand)]
    Primes(primes::Command),
    Learn(learn::Args),
    Exercises(exercises::Args),
    Check(check::Args),
    Hint(hint::Args),
    Solution(solution::Args),
    Reset(reset::Args),
    Grade(grade::Args),
    Handout(handout::Args),
    Completions(completions::Args),
}

impl Command {
    pub(crate) fn run(self) -> Result<(), Failure> {
        match self {
            Self::Race(args) => args.run(),
            Self::History(args) => args.run(),
            Self::Primes(command) => command.run(),
            Self::Learn(args) => args.scope.course().and_then(|course| args.run(&course)),
            Self::Exercises(args) => args.run(&Course::find()?),
            Self::Check(args) => args.scope.course().and_then(|course| args.run(&course)),
            Self::Hint(args) => args.run(&Course::find()?),
            Self::Solution(args) => args.run(&Course::find()?),
            Self::Reset(args) => args.run(&Course::find()?),
            Self::Grade(args) => args.run(&Course::find()?),
            Self::Handout(args) => args.run(&Course::find()?),
            Self::Completions(args) => args.run(),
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
    /// A path names its own clone, which need not hold the working directory.
    fn course(&self) -> Result<Course, Failure> {
        let holding = |path: &PathBuf| Course::around(&path.canonicalize().ok()?).ok()?;
        let Some(there) = self.typed.as_ref().and_then(holding) else {
            return Course::find();
        };
        // The same clone is better known by its usual path, which on Windows has no `\\?\`.
        let is_same = |here: &Course| here.root.canonicalize().is_ok_and(|it| it == there.root);
        Ok(Course::find().ok().filter(is_same).unwrap_or(there))
    }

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
