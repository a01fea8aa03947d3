//! Carries progress from the work to the caller's hook, and its answer back.

use std::fmt;
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::{Mutex, TryLockError};

/// The hook asked for the work to stop.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cancelled;

impl fmt::Display for Cancelled {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the work was cancelled")
    }
}

impl std::error::Error for Cancelled {}

pub(crate) type Hook<'a> = dyn FnMut(f64) -> ControlFlow<()> + Send + 'a;

/// All of the work, in the fixed point that threads add up.
const WHOLE: f64 = (1u64 << 60) as f64;

struct Tally<'a> {
    hook: Mutex<&'a mut Hook<'a>>,
    done: AtomicU64,
    cancelled: AtomicBool,
}

/// One task's share of the caller's progress bar.
#[derive(Clone, Copy)]
pub(crate) struct Progress<'a> {
    /// [`Tally::add`]. The closure hides the hook's lifetime, so that a `Progress` needs only one.
    report: Option<&'a (dyn Fn(f64) -> Result<(), Cancelled> + Sync)>,
    share: f64,
}

impl Tally<'_> {
    fn add(&self, fraction: f64) -> Result<(), Cancelled> {
        self.done.fetch_add((fraction * WHOLE) as u64, Relaxed);
        match self.hook.try_lock() {
            Ok(mut hook) if !self.cancelled.load(Relaxed) => {
                let done = self.done.load(Relaxed) as f64 / WHOLE;
                // Rounding may carry the sum of the shares just past 1.
                let answer = hook(done.min(1.0));
                self.cancelled.store(answer.is_break(), Relaxed);
            }
            // The hook has panicked on another thread. That panic reaches the
            // caller only once every thread has stopped.
            Err(TryLockError::Poisoned(_)) => return Err(Cancelled),
            // A thread that finds the hook busy has better things to do than wait.
            Ok(_) | Err(TryLockError::WouldBlock) => {}
        }
        if self.cancelled.load(Relaxed) {
            return Err(Cancelled);
        }
        Ok(())
    }
}

impl Progress<'_> {
    /// Runs `work` with a progress that reports to `hook`.
    pub(crate) fn watched<'a, T>(hook: &'a mut Hook<'a>, work: impl FnOnce(Progress) -> T) -> T {
        let tally = Tally {
            hook: Mutex::new(hook),
            done: AtomicU64::new(0),
            cancelled: AtomicBool::new(false),
        };
        work(Progress {
            report: Some(&|fraction| tally.add(fraction)),
            share: 1.0,
        })
    }

    /// Runs `work` with a progress that reports to nobody.
    pub(crate) fn unwatched<T>(work: impl FnOnce(Progress) -> Result<T, Cancelled>) -> T {
        let progress = Progress {
            report: None,
            share: 1.0,
        };
        work(progress).expect("only a hook cancels")
    }

    /// The progress for a subtask that is `fraction` of this task.
    pub(crate) fn part(self, fraction: f64) -> Self {
        let share = self.share * fraction;
        Self { share, ..self }
    }

    /// Reports that another `fraction` of this task is done.
    pub(crate) fn advance(self, fraction: f64) -> Result<(), Cancelled> {
        self.report.map_or(Ok(()), |add| add(self.share * fraction))
    }

    /// Reports a task that was done in one step, and passes its result on.
    pub(crate) fn finish<T>(self, result: T) -> Result<T, Cancelled> {
        self.advance(1.0).map(|()| result)
    }
}
