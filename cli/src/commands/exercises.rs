//! `kata exercises`: the course, and how far the learner has come.

use std::io::{self, Write};

use super::show::{tally, tick};
use crate::course::catalogue::{Course, Damage, Exercise, Part};
use crate::course::progress::Progress;
use crate::course::selection::{Selection, tracks_of};
use crate::ui::failure::Failure;
use crate::ui::messages::print_warning;
use crate::ui::style::{BOLD, CYAN};

/// List the exercises, with a tick for each that is solved
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:\n  kata exercises\n  kata exercises --json")]
pub(crate) struct Args {
    /// Print an array of objects with `name`, `track`, `file`, `solution` and `starter_fails`
    #[arg(long)]
    json: bool,
}

#[derive(serde::Serialize)]
struct Listing<'a> {
    name: &'a str,
    track: &'a str,
    file: String,
    solution: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    starter_fails: Option<&'a str>,
}

impl Args {
    pub(super) fn run(self, course: &Course) -> Result<(), Failure> {
        let out = &mut anstream::stdout().lock();
        if self.json {
            let listings = Vec::from_iter(course.exercises.iter().map(|exercise| Listing {
                name: &exercise.name,
                track: &exercise.track,
                file: exercise.relative(Part::Answer),
                solution: exercise.relative(Part::Solution),
                starter_fails: exercise.starter_fails.as_deref(),
            }));
            let json = serde_json::to_string_pretty(&listings).expect("the keys are text");
            writeln!(out, "{json}")?;
        } else {
            write_list(out, course, &Progress::load(course))?;
        }

        for damage in course.exercises.iter().filter_map(|it| it.damage.as_ref()) {
            match damage {
                Damage::Deleted(message) => print_warning(message),
                Damage::Invalid(message) => return Err(Failure::Failed(message.clone())),
            }
        }
        Ok(())
    }
}

fn write_list(out: &mut impl Write, course: &Course, progress: &Progress) -> io::Result<()> {
    let names = course.exercises.iter().map(|exercise| exercise.name.len());
    let width = names.max().unwrap_or(0);
    for track in tracks_of(&course.exercises) {
        writeln!(out, "{BOLD}{track}{BOLD:#}")?;
        for exercise in course.exercises_in(Selection::Track(track)) {
            let (tick, Exercise { name, goal, .. }) = (tick(exercise, progress), exercise);
            writeln!(out, "  {tick} {CYAN}{name:width$}{CYAN:#}  {goal}")?;
        }
        writeln!(out)?;
    }
    writeln!(out, "{}", tally(course, Selection::Everything, progress))
}
