//! The grades, for a person, a program or a spreadsheet.

use std::io::{self, Write};

use anstream::adapter::strip_str;
use serde::Serialize;
use serde_json::json;

use super::gradebook::{Grade, Gradebook, Learner};
use crate::commands::show::{COMPILER_LINES, write_verdict_and_onward};
use crate::course::selection::tracks_of;
use crate::course::verdict::Status;
use crate::ui::style::BOLD;

#[derive(Debug, Clone, Copy, PartialEq, clap::ValueEnum)]
pub(super) enum Format {
    Table,
    Json,
    Csv,
    /// Gradescope's results.json, for one DIR
    Gradescope,
}

impl Format {
    pub(super) fn write(self, out: &mut impl Write, book: &Gradebook) -> io::Result<()> {
        match self {
            Self::Table => write_table(out, book),
            Self::Json => write_json(out, book),
            Self::Csv => write_csv(out, book),
            Self::Gradescope => write_gradescope(out, book, &book.learners[0]),
        }
    }
}

fn score<'a>(grades: impl Iterator<Item = Grade<'a>>) -> String {
    let statuses: Vec<_> = grades.map(|grade| grade.status).collect();
    let passed = statuses.iter().filter(|&&status| status == Status::Passed);
    format!("{}/{}", passed.count(), statuses.len())
}

/// A column for each track, and then each answer that was tried and did not pass.
fn write_table(out: &mut impl Write, book: &Gradebook) -> io::Result<()> {
    let widths = book.learners.iter().map(|it| it.label().chars().count());
    let width = widths.fold("folder".len(), usize::max);
    let tracks = tracks_of(book.exercises.iter().copied());

    let titles: String = tracks.iter().map(|track| format!("  {track:>5}")).collect();
    writeln!(out, "{BOLD}{:width$}  solved{titles}{BOLD:#}", "folder")?;
    for learner in &book.learners {
        write!(
            out,
            "{:width$}  {:>6}",
            learner.label(),
            score(book.grades(learner))
        )?;
        for track in &tracks {
            let score = score(
                book.grades(learner)
                    .filter(|it| it.exercise.track == *track),
            );
            write!(out, "  {score:>0$}", track.len().max(5))?;
        }
        writeln!(out)?;
    }

    let mut gap = "\n";
    for learner in &book.learners {
        let red = book
            .grades(learner)
            .filter(|it| it.status.is_tried() && it.status != Status::Passed);
        let red = red.map(|grade| format!("{}: {}", grade.exercise.name, grade.status.word()));
        let ungraded = book.count(learner, Status::Ungraded);
        for line in red.chain((ungraded > 0).then(|| format!("{ungraded} ungraded"))) {
            writeln!(out, "{gap}{:width$}  {line}", learner.label())?;
            gap = "";
        }
    }
    Ok(())
}

/// What `kata check` would show, without colour. `None` unless the exercise was tried.
fn verdict_text(book: &Gradebook, grade: &Grade) -> Option<String> {
    let verdict = grade.verdict.filter(|_| grade.status.is_tried())?;
    let mut text = Vec::new();
    write_verdict_and_onward(
        &mut text,
        book.course,
        grade.exercise,
        verdict,
        COMPILER_LINES,
    )
    .ok()?;
    Some(strip_str(&String::from_utf8_lossy(&text)).to_string())
}

fn write_json(out: &mut impl Write, book: &Gradebook) -> io::Result<()> {
    #[derive(Serialize)]
    struct Row<'a> {
        folder: String,
        solved: usize,
        total: usize,
        exercises: Vec<Cell<'a>>,
    }

    #[derive(Serialize)]
    struct Cell<'a> {
        name: &'a str,
        status: &'a str,
        #[serde(skip_serializing_if = "Option::is_none")]
        verdict: Option<String>,
        #[serde(skip_serializing_if = "Option::is_none")]
        same_as_solution: Option<bool>,
    }

    let rows = book.learners.iter().map(|learner| {
        let cells = book.grades(learner).map(|grade| Cell {
            name: &grade.exercise.name,
            status: grade.status.word(),
            verdict: verdict_text(book, &grade),
            same_as_solution: grade.status.is_tried().then_some(grade.is_same_as_solution),
        });
        Row {
            folder: learner.folder.display().to_string(),
            solved: book.count(learner, Status::Passed),
            total: book.exercises.len(),
            exercises: cells.collect(),
        }
    });
    serde_json::to_writer_pretty(&mut *out, &rows.collect::<Vec<_>>())?;
    writeln!(out)
}

/// The format is in Gradescope's "Autograder Specifications". The service adds the
/// tests' scores up. An ungraded answer is left out, since any score would be false.
fn write_gradescope(out: &mut impl Write, book: &Gradebook, learner: &Learner) -> io::Result<()> {
    let test = |grade: Grade| {
        json!({
            "name": grade.exercise.name,
            "score": u8::from(grade.status == Status::Passed),
            "max_score": 1,
            "output": verdict_text(book, &grade).unwrap_or_else(|| grade.reason().to_owned()),
            "tags": [grade.exercise.track],
            "extra_data": {
                "status": grade.status.word(),
                "same_as_solution": grade.is_same_as_solution,
            },
        })
    };
    let graded = book
        .grades(learner)
        .filter(|it| it.status != Status::Ungraded);
    let (solved, total) = (book.count(learner, Status::Passed), book.exercises.len());
    let output = match book.count(learner, Status::Ungraded) {
        0 => format!("{solved} of {total} solved."),
        ungraded => {
            format!("Not complete: a fault of the machine left {ungraded} of {total} ungraded.")
        }
    };
    let results = json!({ "output": output, "tests": graded.map(test).collect::<Vec<_>>() });
    writeln!(out, "{results:#}")
}

fn write_csv(out: &mut impl Write, book: &Gradebook) -> io::Result<()> {
    // Written to memory first, since the csv crate hides the kind of an I/O error.
    let mut csv = csv::Writer::from_writer(Vec::new());
    let names = book.exercises.iter().map(|exercise| &*exercise.name);
    csv.write_record(["folder", "solved", "total"].into_iter().chain(names))?;
    for learner in &book.learners {
        csv.write_field(as_text(&learner.folder.display().to_string()))?;
        csv.write_field(book.count(learner, Status::Passed).to_string())?;
        csv.write_field(book.exercises.len().to_string())?;
        csv.write_record(book.grades(learner).map(|grade| grade.status.word()))?;
    }
    out.write_all(&csv.into_inner().map_err(|error| error.into_error())?)
}

/// Puts an apostrophe before a name that a spreadsheet would take for a formula,
/// a number, a date or a truth value.
fn as_text(name: &str) -> String {
    const MONTHS: &str =
        "january february march april may june july august september october november december";

    let lowercase = name.to_lowercase();
    let word = lowercase
        .split(|c: char| !c.is_alphabetic())
        .next()
        .unwrap_or("");
    let is_month = word.len() >= 3 && MONTHS.split(' ').any(|month| month.starts_with(word));
    let is_date = is_month && name.contains(|c: char| c.is_ascii_digit());
    let is_path = name.trim_start_matches('.').starts_with(['/', '\\']);
    let is_word = !word.is_empty() && !is_date && !["true", "false"].contains(&&*lowercase);

    let apostrophe = if is_word || is_path { "" } else { "'" };
    format!("{apostrophe}{name}")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_a_spreadsheet_would_evaluate_is_marked_as_text() {
        let names = [
            "=1+1",
            "+1",
            "-1",
            "@SUM(A1)",
            "\t=1",
            " =1",
            "007",
            "1e5",
            ".5",
            "2026-01-02",
            "TRUE",
            "MARCH1",
            "Sep-2",
            "(1)",
            "$5",
        ];
        for name in names {
            assert_eq!(as_text(name), format!("'{name}"));
        }
    }

    #[test]
    fn an_ordinary_name_is_left_as_it_is() {
        for name in [
            "learner 7",
            "élève",
            "may",
            "mark2",
            "../class/007",
            "/class/=1",
        ] {
            assert_eq!(as_text(name), name);
        }
    }
}
