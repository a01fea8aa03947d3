//! `kata learn`: shows an exercise's lesson, and checks the exercise each time it is saved.
//!
//! A [`Session`] waits for [`keys`] and [`saves`], runs the checks and records progress.
//! It keeps a [`page`] up to date, which is drawn on the [`terminal`].

mod keys;
mod markdown;
mod page;
mod saves;
mod terminal;

use std::io::Write;
use std::sync::mpsc::Receiver;

use super::Scope;
use super::show::tally;
use crate::course::catalogue::{Course, Exercise};
use crate::course::progress::Progress;
use crate::course::selection::Selection;
use crate::course::verdict::{Status, Verdict};
use crate::runner::process::interrupt;
use crate::runner::{CheckRunner, Mode, Observer};
use crate::ui::failure::Failure;
use crate::ui::messages::remark;
use keys::Key;
use page::Page;
use saves::{POLL_INTERVAL, Saves};
use terminal::Terminal;

/// Take the course: your exercise is checked each time you save it
///
/// It starts at the exercise that you name, or else at the first that is not
/// solved. With a track, it keeps to that track. The lesson comes first, with the
/// verdict below it, and the arrows scroll. The keys are r to read the lesson, v
/// for the verdict, h for a hint, n for the next exercise, l for a list to pick
/// from, and q to quit. Saving another exercise's file also turns to it.
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:\n  kata learn\n  kata learn fast\n  kata learn gray_code")]
pub(crate) struct Args {
    #[command(flatten)]
    pub(super) scope: Scope,
}

impl Args {
    pub(super) fn run(self, course: &Course) -> Result<(), Failure> {
        let progress = &mut Progress::load(course);
        let (scope, named) = match self.scope.within(course)? {
            Selection::One(exercise) => (Selection::Everything, Some(exercise)),
            scope => (scope, None),
        };
        if let Some(first) = named.or(progress.first_open(course.exercises_in(scope))) {
            interrupt::catch();
            let terminal = Terminal::open()?;
            let mut session = Session {
                course,
                progress,
                page: Page::new(course, scope, first, named.is_some()),
                keys: keys::listen(terminal.is_interactive),
                saves: Saves::since_now(&course.exercises),
                pending: None,
                terminal,
            };
            session.run()?;
        }
        let out = &mut anstream::stdout();
        Ok(writeln!(out, "{}", tally(course, scope, progress))?)
    }
}

struct Session<'a> {
    course: &'a Course,
    progress: &'a mut Progress,
    page: Page<'a>,
    keys: Receiver<Key>,
    saves: Saves<'a>,
    /// A key that has stopped a check, and waits to be handled.
    pending: Option<Key>,
    terminal: Terminal,
}

impl<'a> Session<'a> {
    /// Goes on until the learner quits, or no exercise is left.
    fn run(&mut self) -> Result<(), Failure> {
        loop {
            self.draw()?;
            if self.pending.is_none() && self.page.verdict.is_none() {
                self.check()?;
                continue;
            }
            match (self.wait(), self.page.picked()) {
                (Key::Quit, _) => return Ok(()),
                (Key::Suspend, _) => self.terminal.suspend()?,
                (Key::Next, _) => match self.next_open() {
                    Some(next) => self.page.open(next, false),
                    None => return Ok(()),
                },
                (Key::Pick, Some(picked)) => self.page.open(picked, true),
                (key, _) => self.page.navigate(key, self.progress),
            }
        }
    }

    /// The next key, or [`Key::Redraw`] after a save.
    fn wait(&mut self) -> Key {
        while self.pending.is_none() && !interrupt::has_come() {
            self.look_for_saves();
            let key = || self.keys.recv_timeout(POLL_INTERVAL).ok();
            self.pending = self.pending.or_else(key);
        }
        self.pending.take().unwrap_or(Key::Quit)
    }

    fn look_for_saves(&mut self) {
        if let Some(saved) = self.saves.take() {
            // If several exercises were saved at once, the one on the page comes first.
            if !saved.contains(&self.page.exercise) {
                self.page.open(saved[0], true);
            }
            self.page.await_verdict();
            self.pending.get_or_insert(Key::Redraw);
        }
    }

    fn draw(&mut self) -> Result<(), Failure> {
        // A log has no use for a page that only says "Checking".
        if self.terminal.is_interactive || self.page.verdict.is_some() {
            let lines = self.page.lines(self.progress, self.terminal.size());
            self.terminal.draw(&lines)?;
        }
        Ok(())
    }

    /// Gets a verdict, unless a key, a save or a signal stops the check.
    fn check(&mut self) -> Result<(), Failure> {
        let (course, exercise) = (self.course, self.page.exercise);
        let verdict = match CheckRunner::new(course, Mode::InClone, self).check(exercise) {
            // After a save, the verdict is on a file that is gone.
            Ok(_) if self.pending.is_some() => return Ok(()),
            Ok(verdict) => verdict,
            Err(Failure::Interrupted) => {
                self.pending.get_or_insert(Key::Quit);
                return Ok(());
            }
            // The learner can mend the machine and save again.
            Err(failure) if self.terminal.is_interactive => {
                Verdict::without_tests(Status::Ungraded, format!("Error: {failure}"))
            }
            Err(failure) => return Err(failure),
        };
        self.progress.record(exercise, &verdict);
        if verdict.is_pass() {
            // It was solved some other time, with `cargo test` or before progress was lost.
            if !self.page.is_chosen && self.progress.is_solved(exercise) {
                self.pending = Some(Key::Next);
                return Ok(());
            }
            self.page.hints = &[];
        }
        self.page.verdict = Some(verdict);
        Ok(())
    }

    /// Goes round the end of the scope, to come back to any that were skipped.
    fn next_open(&self) -> Option<&'a Exercise> {
        let in_scope = self.course.exercises_in(self.page.scope);
        let from_here = in_scope.iter().skip_while(|&&it| it != self.page.exercise);
        let others = from_here.skip(1).chain(&in_scope);
        self.progress.first_open(others.copied())
    }
}

/// While a check runs, the learner can read, scroll and ask for hints. A save or any other
/// key stops the check, and is then handled as usual.
impl Observer for Session<'_> {
    fn should_stop(&mut self) -> bool {
        self.look_for_saves();
        // Keys from a pipe are a script, so they are left until there is a verdict.
        while self.pending.is_none()
            && self.terminal.is_interactive
            && let Ok(key) = self.keys.try_recv()
        {
            match self.page.can_handle(key) {
                true => self.page.navigate(key, self.progress),
                false => self.pending = Some(key),
            }
            // If the terminal is gone, the next page will find that out.
            let _ = self.draw();
        }
        self.pending.is_some()
    }

    fn notice(&mut self, sentence: &str) {
        self.page.notice = sentence.into();
        if self.terminal.is_interactive {
            let _ = self.draw();
        } else {
            remark(sentence);
        }
    }

    fn first_build(&mut self) {
        if self.terminal.is_interactive {
            self.notice("The first build takes about a minute. Read on meanwhile.");
        }
    }
}
