//! `kata learn`: checks an exercise each time that it is saved.

mod events;
mod grid;
mod keys;
mod lesson;
mod page;
mod saves;
mod screen;

use std::io;

use super::Scope;
use super::show::write_tally;
use crate::course::catalogue::{Course, Exercise};
use crate::course::progress::Progress;
use crate::course::selection::Selection;
use crate::course::verdict::{Status, Verdict};
use crate::runner::Halt;
use crate::runner::process::interrupt;
use crate::runner::{CheckRunner, Mode, Observer};
use crate::ui::failure::Failure;
use events::{Direction, Event, Events};
use grid::Grid;
use page::{Page, View, Work};
use screen::Screen;

/// Take the course: your exercise is checked each time you save it
///
/// It starts at the exercise that you name, or else at the first that is not
/// solved. With a track, it keeps to that track. The keys are h for a hint, r to
/// read the lesson, n for the next exercise, l for a list to pick from, and q to
/// quit. Saving another exercise's file also turns to it.
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:\n  kata learn\n  kata learn fast\n  kata learn gray_code")]
pub(crate) struct Args {
    #[command(flatten)]
    pub(super) scope: Scope,
}

impl Args {
    pub(super) fn run(self, course: &Course) -> Result<(), Failure> {
        let mut progress = Progress::load(course);
        let (scope, first) = match self.scope.within(course)? {
            Selection::One(exercise) => (Selection::Everything, Some(Work::chosen(exercise))),
            scope => (
                scope,
                progress
                    .first_open(course.exercises_in(scope))
                    .map(Work::on),
            ),
        };
        if let Some(work) = first {
            interrupt::catch();
            let screen = Screen::open()?;
            let session = Session {
                course,
                scope,
                progress: &mut progress,
                events: Events::start(course, screen.is_interactive()),
                screen,
                work,
            };
            session.run()?;
        }
        Ok(write_tally(
            &mut anstream::stdout(),
            course,
            scope,
            &progress,
        )?)
    }
}

struct Session<'a> {
    course: &'a Course,
    /// The exercises that `n` goes through.
    scope: Selection<'a>,
    progress: &'a mut Progress,
    screen: Screen,
    events: Events<'a>,
    work: Work<'a>,
}

impl<'a> Session<'a> {
    /// Goes on until the learner quits, or no exercise is left.
    fn run(mut self) -> Result<(), Failure> {
        loop {
            self.draw()?;
            // The list and the lesson do not wait for a verdict that they would hide.
            let event = match (&self.work.verdict, self.work.view) {
                (None, View::Verdict) => self.check()?,
                _ => self.events.wait(),
            };
            match event {
                Event::Redraw => {}
                Event::Suspend => self.screen.suspend()?,
                Event::List => self.toggle(View::List {
                    cursor: self.work.exercise,
                }),
                Event::Lesson => self.toggle(View::Lesson { first_line: 0 }),
                Event::Back => self.work.view = View::Verdict,
                Event::Move(direction) => self.go(direction),
                Event::Pick => self.pick(),
                Event::Hint => self.reveal_hint(),
                Event::Saved(places) => self.turn_to_saved(&places),
                Event::Next => match self.next_open() {
                    Some(next) => self.work = Work::on(next),
                    None => return Ok(()),
                },
                Event::Quit => return Ok(()),
            }
        }
    }

    fn page(&self) -> Page<'_> {
        Page {
            course: self.course,
            scope: self.scope,
            progress: self.progress,
            work: &self.work,
            rows: self.screen.rows(),
        }
    }

    fn draw(&self) -> io::Result<()> {
        // A log has no use for the pages that only say "Checking".
        let is_passing_by = self.work.verdict.is_none() && self.work.view == View::Verdict;
        if is_passing_by && !self.screen.is_interactive() {
            return Ok(());
        }
        self.screen.draw(&self.page().text()?)
    }

    /// Gets a verdict, unless something more urgent happens first.
    fn check(&mut self) -> Result<Event, Failure> {
        let exercise = self.work.exercise;
        let mut waiting = Waiting {
            events: &mut self.events,
            screen: &self.screen,
        };
        let result = CheckRunner::new(self.course, Mode::InClone, &mut waiting).check(exercise);
        let verdict = match result {
            Ok(verdict) => verdict,
            Err(Halt::Stopped) => return Ok(self.events.wait()),
            // The learner can mend the machine and save again.
            Err(Halt::Failed(failure)) if self.screen.is_interactive() => {
                Verdict::without_tests(Status::Ungraded, format!("Error: {failure}"))
            }
            Err(Halt::Failed(failure)) => return Err(failure),
        };
        self.progress.record(exercise, &verdict);
        if verdict.is_pass() {
            // It was solved some other time, with `cargo test` or before progress was lost.
            if !self.work.is_chosen && self.progress.is_solved(exercise) {
                return Ok(Event::Next);
            }
            self.work.hints = &[];
        }
        self.work.verdict = Some(verdict);
        Ok(Event::Redraw)
    }

    fn toggle(&mut self, view: View<'a>) {
        let is_shown = std::mem::discriminant(&view) == std::mem::discriminant(&self.work.view);
        self.work.view = if is_shown { View::Verdict } else { view };
    }

    fn go(&mut self, direction: Direction) {
        let hidden_lines = self.page().hidden_lines_of_lesson();
        match &mut self.work.view {
            View::List { cursor } => *cursor = Grid::of(self.course).beside(cursor, direction),
            View::Lesson { first_line } => {
                *first_line = match direction {
                    Direction::Up | Direction::Back => first_line.saturating_sub(1),
                    Direction::Down | Direction::Forward => hidden_lines.min(*first_line + 1),
                };
            }
            View::Verdict => {}
        }
    }

    fn pick(&mut self) {
        match self.work.view {
            View::List { cursor } if cursor != self.work.exercise => {
                self.work = Work::chosen(cursor);
            }
            View::List { .. } => {
                self.work.is_chosen = true;
                self.work.view = View::Verdict;
            }
            _ => {}
        }
    }

    fn reveal_hint(&mut self) {
        if self.work.exercise.damage.is_none() {
            self.work.hints = self.progress.reveal_hint(self.work.exercise);
        }
        self.work.view = View::Verdict;
    }

    /// If several exercises were saved at once, the one in hand comes first.
    fn turn_to_saved(&mut self, places: &[usize]) {
        let saved: Vec<_> = places
            .iter()
            .map(|&at| &self.course.exercises[at])
            .collect();
        self.work = if saved.contains(&self.work.exercise) {
            Work {
                hints: self.work.hints,
                ..Work::chosen(self.work.exercise)
            }
        } else {
            Work::chosen(saved[0])
        };
    }

    /// Goes round the end of the scope, to come back to any that were skipped.
    fn next_open(&self) -> Option<&'a Exercise> {
        let in_scope = self.course.exercises_in(self.scope);
        let from_here = in_scope
            .iter()
            .skip_while(|&&other| other != self.work.exercise);
        self.progress
            .first_open(from_here.skip(1).chain(&in_scope).copied())
    }
}

/// The learner, while a check runs.
struct Waiting<'a, 'course> {
    events: &'a mut Events<'course>,
    screen: &'a Screen,
}

impl Observer for Waiting<'_, '_> {
    fn should_stop(&mut self) -> bool {
        self.events.has_urgent()
    }

    fn notice(&mut self, sentence: &str) {
        self.screen.add_notice(sentence);
    }
}
