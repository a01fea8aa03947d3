//! What `kata learn` shows: a heading, a text that scrolls, and the keys.
//!
//! The text is the lesson, then the verdict, then the hints. Or else it is the list of
//! exercises.

use anstyle::Style;

use super::keys::Key;
use super::markdown;
use crate::commands::show::{tick, verdict_text};
use crate::course::answer::Answer;
use crate::course::catalogue::{Course, Exercise, Part};
use crate::course::progress::Progress;
use crate::course::selection::Selection;
use crate::course::verdict::Verdict;
use crate::ui::messages::PROSE_WIDTH;
use crate::ui::style::{BOLD, CYAN, DIM, GREEN, RED};

const BAR_WIDTH: usize = 20;

pub(super) struct Page<'a> {
    course: &'a Course,
    /// The exercises that the bar counts, and that `n` goes through.
    pub(super) scope: Selection<'a>,
    pub(super) exercise: &'a Exercise,
    /// Whether the learner has named, picked or saved the exercise. If so, it stays on the
    /// page even if it is solved.
    pub(super) is_chosen: bool,
    /// `None` while the file waits to be checked.
    pub(super) verdict: Option<Verdict>,
    /// Why the check takes long, if it does.
    pub(super) notice: String,
    pub(super) hints: &'a [String],
    /// While the list is shown, the place in the course that its cursor is on.
    cursor: Option<usize>,
    /// The first line in view, counted from the start of the verdict, so that it is negative
    /// within the lesson. Drawing brings it into range.
    top: isize,
    /// How many lines were in view when the page was last drawn.
    height: usize,
}

impl<'a> Page<'a> {
    pub(super) fn new(
        course: &'a Course,
        scope: Selection<'a>,
        exercise: &'a Exercise,
        is_chosen: bool,
    ) -> Self {
        Self {
            course,
            scope,
            exercise,
            is_chosen,
            verdict: None,
            notice: String::new(),
            hints: &[],
            cursor: None,
            top: isize::MIN,
            height: 0,
        }
    }

    /// Turns to the top of an exercise's lesson.
    pub(super) fn open(&mut self, exercise: &'a Exercise, is_chosen: bool) {
        *self = Self::new(self.course, self.scope, exercise, is_chosen);
    }

    /// Drops the verdict, and scrolls to where the next will be.
    pub(super) fn await_verdict(&mut self) {
        (self.verdict, self.notice) = (None, String::new());
        (self.top, self.cursor, self.is_chosen) = (0, None, true);
    }

    /// The exercise under the cursor, if the list is shown.
    pub(super) fn picked(&self) -> Option<&'a Exercise> {
        self.course.exercises.get(self.cursor?)
    }

    /// Whether the key changes only what is in view, so that [`Self::navigate`] acts on it.
    pub(super) fn can_handle(&self, key: Key) -> bool {
        let picks = key == Key::Pick && self.cursor.is_some();
        !picks && ![Key::Quit, Key::Suspend, Key::Next].contains(&key)
    }

    pub(super) fn navigate(&mut self, key: Key, progress: &mut Progress) {
        let exercises = &self.course.exercises;
        let mut scroll = |lines| match &mut self.cursor {
            Some(at) => *at = at.saturating_add_signed(lines).min(exercises.len() - 1),
            None => self.top = self.top.saturating_add(lines),
        };
        match key {
            Key::Lines(lines) => scroll(lines),
            Key::Screens(screens) => scroll(screens * self.height as isize),
            Key::Lesson => (self.top, self.cursor) = (isize::MIN, None),
            Key::Verdict => (self.top, self.cursor) = (0, None),
            Key::Hint if self.exercise.damage.is_none() => {
                self.hints = progress.reveal_hint(self.exercise);
                (self.top, self.cursor) = (isize::MAX, None);
            }
            Key::List if self.cursor.is_some() => self.cursor = None,
            Key::List => self.cursor = exercises.iter().position(|it| it == self.exercise),
            _ => {}
        }
    }

    /// The lines to draw. None is wider than the terminal, so each takes one row.
    pub(super) fn lines(&mut self, progress: &Progress, size: (usize, usize)) -> Vec<String> {
        let (columns, rows) = size;
        let fit = |text: String| {
            let lines = text.lines().flat_map(|it| textwrap::wrap(it, columns));
            Vec::from_iter(lines.map(String::from))
        };
        let (heading, keys) = (fit(self.heading(progress)), fit(self.keys(progress)));
        // One more row says whether the text goes on.
        let height = rows.saturating_sub(heading.len() + keys.len() + 1).max(1);
        self.height = height;

        let (text, first) = if let Some(cursor) = self.cursor {
            let list = self.list(progress, cursor, columns);
            let last = list.len().saturating_sub(height);
            (list, cursor.saturating_sub(height / 2).min(last))
        } else {
            let width = columns.min(PROSE_WIDTH);
            let (lesson, result) = (fit(self.lesson(width)), fit(self.result(width)));
            let last = result.len().saturating_sub(height);
            self.top = self.top.clamp(-(lesson.len() as isize), last as isize);
            let first = lesson.len().saturating_add_signed(self.top);
            ([lesson, result].concat(), first)
        };
        let more = match text.len().saturating_sub(first + height) {
            0 => String::new(),
            left => format!("{DIM}… {left} more below{DIM:#}"),
        };
        let in_view = text.into_iter().skip(first).take(height).collect();
        [heading, in_view, vec![more], keys].concat()
    }

    /// The progress bar, and how the exercise stands.
    fn heading(&self, progress: &Progress) -> String {
        let exercises = self.course.exercises_in(self.scope);
        let (total, solved) = (exercises.len(), progress.count_solved(exercises));
        let filled = BAR_WIDTH * solved / total;
        let (done, left) = ("█".repeat(filled), "░".repeat(BAR_WIDTH - filled));
        let track = match self.scope {
            Selection::Track(track) => &format!(" in {track}"),
            _ => "",
        };
        let (state, notice) = match &self.verdict {
            None => (format!("{DIM}Checking…{DIM:#}"), &*self.notice),
            Some(verdict) if verdict.is_pass() => (format!("{GREEN}✓ solved{GREEN:#}"), ""),
            Some(_) => (format!("{RED}✗ not solved{RED:#}"), ""),
        };
        let warning = progress.warning.iter().map(|it| format!("{it}\n"));
        let bar = format!("{GREEN}{done}{GREEN:#}{DIM}{left}{DIM:#} {solved} of {total} solved");
        let file = self.exercise.relative(Part::Answer);
        let warning = String::from_iter(warning);
        format!("{warning}{bar}{track}\n{BOLD}{file}{BOLD:#}  {state}\n{notice}\n")
    }

    /// It comes from the starter, since the learner's copy may have lost it, or be from an
    /// earlier release.
    fn lesson(&self, width: usize) -> String {
        let starter = Answer::read(&self.exercise.path(Part::Starter));
        let lesson = starter.map(|it| it.lesson()).unwrap_or_default();
        markdown::render(&lesson, width) + &format!("{DIM}{}{DIM:#}", "─".repeat(width))
    }

    /// The verdict with all of the compiler's messages, and the hints.
    fn result(&self, width: usize) -> String {
        let mut text = match &self.verdict {
            Some(verdict) => verdict_text(self.course, self.exercise, verdict, usize::MAX) + "\n",
            None => String::new(),
        };
        for (hint, number) in self.hints.iter().zip(1..) {
            text += &markdown::render(&format!("**Hint {number}/3:** {hint}"), width);
        }
        text.trim_end().into()
    }

    /// A row for each exercise of the course, cut to the width.
    fn list(&self, progress: &Progress, cursor: usize, width: usize) -> Vec<String> {
        let row = |(place, it): (usize, &Exercise)| {
            let (pointer, tick) = (if place == cursor { ">" } else { " " }, tick(it, progress));
            let row = format!("{:8} {pointer}{tick} {:17} {}", it.track, it.name, it.goal);
            let style = if place == cursor { CYAN } else { Style::new() };
            format!("{style}{}", textwrap::wrap(&row, width)[0])
        };
        self.course.exercises.iter().enumerate().map(row).collect()
    }

    fn keys(&self, progress: &Progress) -> String {
        let is_solved = progress.is_solved(self.exercise);
        let next = if is_solved { "next" } else { "skip" };
        let keys = match self.cursor {
            Some(_) => "**↑↓** move  **Enter** pick  **l** leave the list  **q** quit",
            None => &format!(
                "**↑↓** scroll  **r** lesson  **v** verdict  **h** hint  **n** {next}  \
                 **l** list  **q** quit  Save to check."
            ),
        };
        markdown::render(keys, usize::MAX).trim_end().into()
    }
}
