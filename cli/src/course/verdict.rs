//! What a check came to.

use std::io;

use super::catalogue::{Exercise, Part};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Status {
    Passed,
    Failed,
    CompileError,
    TimedOut,
    Missing,
    /// Still the starter, which is known to fail without being run.
    Untouched,
    /// A fault of the machine, or an interrupt, kept the answer from being judged.
    Ungraded,
}

impl Status {
    /// The word in a grade report. Programs read it, so it stays as it is.
    pub(crate) fn word(self) -> &'static str {
        match self {
            Self::Passed => "passed",
            Self::Failed => "failed",
            Self::CompileError => "compile-error",
            Self::TimedOut => "timed-out",
            Self::Missing => "missing",
            Self::Untouched => "untouched",
            Self::Ungraded => "ungraded",
        }
    }

    /// Whether the learner wrote an answer, and it was judged.
    pub(crate) fn is_tried(self) -> bool {
        !matches!(self, Self::Missing | Self::Untouched | Self::Ungraded)
    }
}

/// How the test program ended.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Ending {
    /// With the check's own result.
    Orderly,
    Crashed,
    /// By `kata`, whose time limit is by the clock, and so depends on the machine's load.
    Stopped,
}

#[derive(Debug, Clone)]
pub(crate) struct Test {
    pub(crate) name: String,
    pub(crate) has_passed: bool,
}

#[derive(Debug, Clone)]
pub(crate) struct Verdict {
    pub(crate) status: Status,
    /// The tests whose result is known, in the order to mend them in.
    pub(crate) tests: Vec<Test>,
    /// Why no test ran, if none did. The compiler's errors are in colour.
    pub(crate) obstacle: String,
    /// The compiler's warnings about the answer, in colour.
    pub(crate) warnings: String,
    /// What the learner's code printed, without the test harness's lines.
    pub(crate) printed: String,
    /// The standard error of a test that failed, which ends with the reason.
    pub(crate) report: String,
    /// What the check measured, a line each.
    pub(crate) measurements: Vec<String>,
    pub(crate) ending: Ending,
}

impl Verdict {
    pub(crate) fn new(status: Status) -> Self {
        Self {
            status,
            tests: Vec::new(),
            obstacle: String::new(),
            warnings: String::new(),
            printed: String::new(),
            report: String::new(),
            measurements: Vec::new(),
            ending: Ending::Orderly,
        }
    }

    pub(crate) fn without_tests(status: Status, obstacle: impl Into<String>) -> Self {
        Self {
            obstacle: obstacle.into(),
            ..Self::new(status)
        }
    }

    pub(crate) fn missing(exercise: &Exercise, error: &io::Error) -> Self {
        let (file, name) = (exercise.relative(Part::Answer), &exercise.name);
        let obstacle =
            format!("Cannot read {file}: {error}\n`kata reset {name}` brings the starter back.");
        Self::without_tests(Status::Missing, obstacle)
    }

    pub(crate) fn is_pass(&self) -> bool {
        self.status == Status::Passed
    }
}
