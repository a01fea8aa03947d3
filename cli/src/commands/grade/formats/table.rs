//! For a person: a score for each track, then each answer that was tried and did not pass.

use std::io::{self, Write};

use crate::commands::grade::gradebook::{Grade, Gradebook};
use crate::course::selection::tracks_of;
use crate::course::verdict::Status;
use crate::ui::style::BOLD;

pub(super) fn write(out: &mut impl Write, book: &Gradebook) -> io::Result<()> {
    let names = book.learners.iter().map(|it| it.to_string());
    let width = names.fold("folder".len(), |width, it| it.chars().count().max(width));
    let tracks = tracks_of(book.exercises.iter().copied());

    let titles: String = tracks.iter().map(|track| format!("  {track:>5}")).collect();
    writeln!(out, "{BOLD}{:width$}  solved{titles}{BOLD:#}", "folder")?;
    for learner in &book.learners {
        let grades = learner.grades.iter();
        write!(out, "{learner:width$}  {:>6}", score(grades.clone()))?;
        for track in &tracks {
            let score = score(grades.clone().filter(|it| it.exercise.track == *track));
            write!(out, "  {score:>0$}", track.len().max(5))?;
        }
        writeln!(out)?;
    }

    let mut details = String::new();
    for learner in &book.learners {
        for grade in &learner.grades {
            let (name, status) = (&grade.exercise.name, grade.verdict.status);
            if status.is_tried() && status != Status::Passed {
                details += &format!("\n{learner:width$}  {name}: {}", status.word());
            }
        }
        if let count @ 1.. = learner.grades_with(Status::Ungraded).count() {
            details += &format!("\n{learner:width$}  {count} ungraded");
        }
    }
    (details.lines()).try_for_each(|line| writeln!(out, "{line}"))
}

fn score<'a>(grades: impl Iterator<Item = &'a Grade<'a>> + Clone) -> String {
    let passed = grades.clone().filter(|it| it.verdict.is_pass());
    format!("{}/{}", passed.count(), grades.count())
}
