//! Shares the papers among the cores, and lets no fault of the machine become a grade.
//!
//! A red verdict that the machine could have caused is not taken at its word. The
//! answer is tried again while all other work waits. If it fails again, the
//! teacher's solution is tried. Only if that passes does the verdict stand.

use std::io::{self, IsTerminal};
use std::num::NonZero;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, OnceLock, RwLock, RwLockReadGuard};
use std::time::{Duration, Instant};
use std::{env, thread};

use tempfile::TempDir;

use super::desk::{Attempt, Desk, Doubt};
use super::gradebook::Paper;
use crate::commands::excerpt::{Excerpt, Purpose};
use crate::course::catalogue::{Course, Exercise};
use crate::course::verdict::{Status, Verdict};
use crate::runner::Halt;
use crate::runner::process::interrupt;
use crate::runner::{CleanEnv, Observer};
use crate::ui::failure::Failure;
use crate::ui::messages::{cannot, remark};
use crate::ui::progress::Progress;

/// Each desk needs disk for one test program, and memory for a compiler or an answer.
const MOST_DESKS: usize = 12;

/// Rust's usual size, stated so that the teacher's `RUST_MIN_STACK` does not apply.
const STACK_BYTES: usize = 2 << 20;

/// How often a log, which has no progress bar, gets a line.
const LOG_INTERVAL: Duration = Duration::from_secs(30);

/// Gives each paper its verdict. After a failure, those that have one keep it.
pub(super) fn grade(
    course: &Course,
    exercises: &[&Exercise],
    papers: &[Paper],
) -> Result<(), Failure> {
    let Some(first) = papers.first() else {
        return Ok(());
    };
    // From here on, Ctrl-C lets the copy be removed.
    interrupt::catch();
    let temporary = TempDir::with_prefix("kata-grade-")
        .map_err(cannot("make a folder in", &env::temp_dir()))?;
    let place = std::path::absolute(temporary.path()).map_err(cannot("find", temporary.path()))?;
    let hall = Hall::new(papers);

    let desk = Desk {
        course,
        insulation: &CleanEnv::of(course)?,
        workspace: place.join("1"),
    };
    let purpose = Purpose::Grading;
    Excerpt {
        course,
        exercises,
        purpose,
    }
    .write(&desk.workspace)?;
    if io::stderr().is_terminal() {
        remark("Building the checks' dependencies, which takes about a minute.");
    }
    desk.warm_up(first.exercise, &mut &hall)?;

    // Where there are no hard links, or no room, fewer desks do the work.
    let cores = thread::available_parallelism().map_or(1, NonZero::get);
    let numbers = 2..=cores.min(papers.len()).min(MOST_DESKS);
    let twins: Vec<_> = numbers
        .map_while(|number| desk.twin(place.join(number.to_string())).ok())
        .collect();

    Progress::show(
        &format!("Checking {} different answers", papers.len()),
        |bar| {
            thread::scope(|scope| {
                for twin in &twins {
                    let _ = thread::Builder::new()
                        .stack_size(STACK_BYTES)
                        .spawn_scoped(scope, || hall.work_at(twin, bar));
                }
                hall.work_at(&desk, bar);
            });
        },
    );
    hall.fault
        .into_inner()
        .map_or(Ok(()), |halt| Err(halt.into()))
}

struct Hall<'a> {
    papers: &'a [Paper<'a>],
    next_paper: AtomicUsize,
    papers_done: AtomicUsize,
    /// Ordinary work holds this for reading, and work that must be alone for writing.
    floor: RwLock<()>,
    /// The exercises whose solution has passed.
    proven: Mutex<Vec<&'a Exercise>>,
    /// What has stopped the grading.
    fault: OnceLock<Halt>,
    last_log_line: Mutex<Instant>,
}

impl<'a> Hall<'a> {
    fn new(papers: &'a [Paper<'a>]) -> Self {
        Self {
            papers,
            next_paper: AtomicUsize::new(0),
            papers_done: AtomicUsize::new(0),
            floor: RwLock::new(()),
            proven: Mutex::default(),
            fault: OnceLock::new(),
            last_log_line: Mutex::new(Instant::now()),
        }
    }

    fn work_at(&self, desk: &Desk, bar: &Progress) {
        loop {
            let shared = self.floor.read().expect("no holder panics");
            let Some(paper) = self.papers.get(self.next_paper.fetch_add(1, Relaxed)) else {
                return;
            };
            match self.judge(desk, paper, shared) {
                Ok(verdict) => drop(paper.verdict.set(verdict)),
                Err(halt) => return drop(self.fault.set(halt)),
            }
            self.show_progress(bar);
        }
    }

    fn judge(
        mut self: &Self,
        desk: &Desk,
        paper: &Paper<'a>,
        shared: RwLockReadGuard<()>,
    ) -> Result<Verdict, Halt> {
        let (exercise, answer) = (paper.exercise, &paper.answer);
        let first = desk.attempt(exercise, answer, &mut self)?;
        match first.doubt {
            None => return Ok(first.verdict),
            Some(Doubt::Check) => {
                if !self
                    .proven
                    .lock()
                    .expect("no holder panics")
                    .contains(&exercise)
                {
                    desk.prove(exercise, &mut self)?;
                    self.proven.lock().expect("no holder panics").push(exercise);
                }
                return Ok(first.verdict);
            }
            Some(Doubt::Machine | Doubt::Shortage) => drop(shared),
        }

        let _alone = self.floor.write();
        let Attempt { verdict, doubt } = desk.attempt(exercise, answer, &mut self)?;
        if doubt.is_some() {
            desk.prove(exercise, &mut self)?;
        }
        if doubt == Some(Doubt::Shortage) {
            let reason = format!(
                "Its build ran out of disk space or memory:\n{}",
                verdict.obstacle
            );
            return Ok(Verdict::without_tests(Status::Ungraded, reason));
        }
        Ok(verdict)
    }

    fn show_progress(&self, bar: &Progress) {
        let (done, total) = (
            self.papers_done.fetch_add(1, Relaxed) + 1,
            self.papers.len(),
        );
        bar.set(done as f64 / total as f64);

        let mut last_line = self.last_log_line.lock().expect("no holder panics");
        if !io::stderr().is_terminal() && last_line.elapsed() >= LOG_INTERVAL {
            *last_line = Instant::now();
            remark(format!("Checked {done} of {total} different answers."));
        }
    }
}

impl Observer for &Hall<'_> {
    fn should_stop(&mut self) -> bool {
        self.fault.get().is_some()
    }

    fn notice(&mut self, sentence: &str) {
        // Later on, the other cargo would only be that of another desk.
        if self.next_paper.load(Relaxed) == 0 {
            remark(sentence);
        }
    }
}
