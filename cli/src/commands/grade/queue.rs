//! Checks submissions in parallel, and keeps a fault of the machine from becoming a grade.
//!
//! A failure that the machine may have caused, such as a timeout, is retried at the end,
//! while nothing else runs. If it fails again, the teacher's solution is run as a control.
//! Only if that passes does the learner's verdict stand.

use std::io::{self, IsTerminal};
use std::path::Path;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use rayon::prelude::*;
use tempfile::TempDir;

use super::gradebook::{Gradebook, Submission};
use super::worker::{Worker, is_shortage};
use crate::commands::course_copy::CourseCopy;
use crate::commands::threads::pool_of_at_most;
use crate::course::verdict::{Ending, Status, Verdict};
use crate::runner::CleanEnv;
use crate::runner::process::interrupt;
use crate::ui::failure::{Failure, cannot};
use crate::ui::messages::remark;
use crate::ui::progress::ProgressBar;

/// Each worker needs disk for one test program, and memory for a compiler or an answer.
const MOST_WORKERS: usize = 12;

/// A log has no progress bar, so it gets a line after this many answers.
const ANSWERS_PER_LOG_LINE: usize = 50;

/// Gives each answer in the book its verdict. After a failure, those that have one keep it.
pub(super) fn check_all(book: &mut Gradebook, cache: Option<&Path>) -> Result<(), Failure> {
    let submissions = book.submissions();
    if submissions.is_empty() && cache.is_none() {
        return Ok(());
    }
    // From here on, Ctrl-C lets the temporary folder be removed.
    interrupt::catch();
    let temporary = TempDir::with_prefix("kata-grade-");
    let temporary = temporary.map_err(cannot("make a folder in", &std::env::temp_dir()))?;
    let clean_env = CleanEnv::of(book.course)?;
    let copy = CourseCopy {
        course: book.course,
        exercises: book.exercises,
        is_handout: false,
    };
    let pool = pool_of_at_most(submissions.len().clamp(1, MOST_WORKERS) as u64)?;
    let folders = (0..pool.current_num_threads()).map(|it| temporary.path().join(it.to_string()));
    let cache = cache.unwrap_or(temporary.path());
    let workers = Worker::set_up(&copy, &clean_env, cache, folders)?;

    let first_tries = pool.install(|| check_in_parallel(&submissions, &workers));
    let mut unsettled = Vec::new();
    for (submission, first_try) in submissions.iter().zip(first_tries) {
        match first_try {
            Ok(verdict) if !needs_retry(&verdict) => book.record(submission, &verdict),
            _ => unsettled.push(submission),
        }
    }
    ProgressBar::show("Trying some failures again", |bar| {
        for (done, submission) in unsettled.iter().enumerate() {
            bar.set(done as f64 / unsettled.len() as f64);
            book.record(submission, &retry(submission, &workers[0])?);
        }
        Ok(())
    })
}

/// Each thread of the current pool uses the worker with its own number.
fn check_in_parallel(
    submissions: &[Submission],
    workers: &[Worker],
) -> Vec<Result<Verdict, Failure>> {
    let (done, total) = (AtomicUsize::new(0), submissions.len());
    ProgressBar::show(&format!("Checking {total} different answers"), |bar| {
        let check = |submission| {
            let verdict = workers[rayon::current_thread_index().unwrap_or(0)].check(submission)?;
            let done = done.fetch_add(1, Relaxed) + 1;
            bar.set(done as f64 / total as f64);
            if done % ANSWERS_PER_LOG_LINE == 0 && !io::stderr().is_terminal() {
                remark(format!("Checked {done} of {total} different answers."));
            }
            Ok(verdict)
        };
        submissions.par_iter().with_max_len(1).map(check).collect()
    })
}

fn retry(submission: &Submission, worker: &Worker) -> Result<Verdict, Failure> {
    let verdict = worker.check(submission)?;
    if needs_retry(&verdict) {
        worker.run_control(submission.0)?;
    }
    if verdict.ending == Ending::Broken && is_shortage(&verdict.obstacle) {
        let reason = "Its build ran out of disk space or memory:\n".to_owned() + &verdict.obstacle;
        return Ok(Verdict::without_tests(Status::Ungraded, reason));
    }
    Ok(verdict)
}

/// Whether the machine, or a broken check, may have caused this verdict.
fn needs_retry(verdict: &Verdict) -> bool {
    // These are the two ways in which Rust prints an error of the operating system.
    let has_system_error = verdict.report.contains("os error") || verdict.report.contains("Os {");
    !verdict.is_pass() && (verdict.ending != Ending::Orderly || has_system_error)
}
