//! What `kata learn` shows.

use std::io::{self, Write};

use super::grid::Grid;
use super::lesson;
use crate::commands::hint::write_hints;
use crate::commands::show::{tick, write_verdict_and_onward};
use crate::course::catalogue::{Course, Exercise, Part};
use crate::course::progress::Progress;
use crate::course::selection::Selection;
use crate::course::verdict::Verdict;
use crate::ui::style::{BOLD, CYAN, DIM, GREEN};

/// The rows that a verdict's page needs for all but the compiler's messages.
const AROUND_A_VERDICT: usize = 9;
/// The rows that the other pages need for all but the list or the lesson.
const AROUND_A_TEXT: usize = 7;
const BAR_WIDTH: usize = 31;

/// The exercise in hand, and what is on show for it.
pub(super) struct Work<'a> {
    pub(super) exercise: &'a Exercise,
    /// `None` while the file waits to be checked.
    pub(super) verdict: Option<Verdict>,
    /// Whether the learner has named, picked or saved it. Then it stays even if it is solved.
    pub(super) is_chosen: bool,
    pub(super) hints: &'a [String],
    pub(super) view: View<'a>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum View<'a> {
    Verdict,
    List { cursor: &'a Exercise },
    Lesson { first_line: usize },
}

impl<'a> Work<'a> {
    pub(super) fn on(exercise: &'a Exercise) -> Self {
        Self {
            exercise,
            verdict: None,
            is_chosen: false,
            hints: &[],
            view: View::Verdict,
        }
    }

    pub(super) fn chosen(exercise: &'a Exercise) -> Self {
        Self {
            is_chosen: true,
            ..Self::on(exercise)
        }
    }
}

pub(super) struct Page<'a> {
    pub(super) course: &'a Course,
    pub(super) scope: Selection<'a>,
    pub(super) progress: &'a Progress,
    pub(super) work: &'a Work<'a>,
    /// The height of the screen.
    pub(super) rows: usize,
}

impl Page<'_> {
    pub(super) fn text(&self) -> io::Result<String> {
        let out = &mut Vec::new();
        if let Some(warning) = &self.progress.warning {
            writeln!(out, "{warning}")?;
        }
        self.write_bar(out)?;
        match self.work.view {
            View::Verdict => self.write_verdict(out)?,
            View::List { cursor } => self.write_list(out, cursor)?,
            View::Lesson { first_line } => self.write_lesson(out, first_line)?,
        }
        self.write_keys(out)?;
        Ok(String::from_utf8_lossy(out).into_owned())
    }

    /// How far the lesson can be scrolled.
    pub(super) fn hidden_lines_of_lesson(&self) -> usize {
        lesson::lines_of(self.work.exercise)
            .len()
            .saturating_sub(self.rows_for_text())
    }

    fn rows_for_text(&self) -> usize {
        self.rows.saturating_sub(AROUND_A_TEXT).max(1)
    }

    fn write_bar(&self, out: &mut impl Write) -> io::Result<()> {
        let exercises = self.course.exercises_in(self.scope);
        let (total, solved) = (exercises.len(), self.progress.count_solved(exercises));
        let filled = BAR_WIDTH * solved / total;
        let (done, left) = ("█".repeat(filled), "░".repeat(BAR_WIDTH - filled));
        write!(
            out,
            "{GREEN}{done}{GREEN:#}{DIM}{left}{DIM:#} {solved} of {total} solved"
        )?;
        if let Selection::Track(track) = self.scope {
            write!(out, " in {track}")?;
        }
        writeln!(out, "\n")
    }

    fn write_verdict(&self, out: &mut impl Write) -> io::Result<()> {
        let Work {
            exercise, hints, ..
        } = *self.work;
        match &self.work.verdict {
            Some(verdict) => {
                let lines = self.rows.max(24) - AROUND_A_VERDICT;
                // After a pass, the tests and the way onward share the room with the warnings.
                let lines = if verdict.is_pass() { lines / 2 } else { lines };
                write_verdict_and_onward(out, self.course, exercise, verdict, lines)?;
            }
            None => {
                writeln!(out, "{BOLD}{}{BOLD:#}: {}\n", exercise.name, exercise.goal)?;
                writeln!(
                    out,
                    "The lesson is at the top of {}\n",
                    exercise.relative(Part::Answer)
                )?;
                writeln!(
                    out,
                    "{DIM}Checking… A first build takes about a minute.{DIM:#}"
                )?;
            }
        }
        if !hints.is_empty() {
            writeln!(out)?;
            write_hints(out, hints)?;
        }
        Ok(())
    }

    fn write_lesson(&self, out: &mut impl Write, first_line: usize) -> io::Result<()> {
        let lines = lesson::lines_of(self.work.exercise).into_iter().enumerate();
        for (number, line) in lines.skip(first_line).take(self.rows_for_text()) {
            match line.strip_prefix("# ").filter(|_| number == 0) {
                Some(title) => writeln!(out, "{BOLD}{title}{BOLD:#}")?,
                None => writeln!(out, "{line}")?,
            }
        }
        match self.hidden_lines_of_lesson().saturating_sub(first_line) {
            0 => writeln!(out, "\nEdit {}", self.work.exercise.relative(Part::Answer)),
            _ => writeln!(out, "\n{DIM}There is more below.{DIM:#}"),
        }
    }

    fn write_list(&self, out: &mut impl Write, cursor: &Exercise) -> io::Result<()> {
        let grid = Grid::of(self.course);
        let (margin, width, room) = (grid.track_width, grid.name_width, self.rows_for_text());
        // On a short screen, the list scrolls to keep the cursor in view.
        let first_row = (grid.place_of(cursor).0 + 1).saturating_sub(room);

        let mut track_above = "";
        for row in grid.rows.iter().skip(first_row).take(room) {
            let track = &*row[0].track;
            let title = if track == track_above { "" } else { track };
            track_above = track;
            write!(out, "{BOLD}{title:margin$}{BOLD:#}")?;
            for exercise in *row {
                let (name, tick) = (&exercise.name, tick(exercise, self.progress));
                if exercise == cursor {
                    write!(out, " {CYAN}>{CYAN:#}{tick} {CYAN}{name:width$}{CYAN:#}")?;
                } else {
                    write!(out, "  {tick} {name:width$}")?;
                }
            }
            writeln!(out)?;
        }
        writeln!(out, "\n{CYAN}{}{CYAN:#}  {}", cursor.name, cursor.goal)
    }

    fn write_keys(&self, out: &mut impl Write) -> io::Result<()> {
        let is_solved = self.progress.is_solved(self.work.exercise);
        let next = if is_solved { "next" } else { "skip" };
        let keys: &[_] = match self.work.view {
            View::Verdict => &[
                ("h", "hint"),
                ("r", "read the lesson"),
                ("n", next),
                ("l", "list"),
            ],
            View::List { .. } => &[
                ("arrows", "move"),
                ("Enter", "pick"),
                ("l", "leave the list"),
            ],
            View::Lesson { .. } => &[
                ("arrows", "scroll"),
                ("r", "leave the lesson"),
                ("h", "hint"),
            ],
        };
        writeln!(out)?;
        if self.work.view == View::Verdict {
            write!(out, "{DIM}Save to check again.{DIM:#}   ")?;
        }
        for (key, action) in keys {
            write!(out, "{BOLD}{key}{BOLD:#} {action}   ")?;
        }
        writeln!(out, "{BOLD}q{BOLD:#} quit")
    }
}
