//! What a check came to.

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Status {
    Passed,
    Failed,
    CompileError,
    TimedOut,
    Missing,
    /// Still the starter, which is known to fail without being run.
    Untouched,
    /// A fault of the machine, or an interrupt, kept the answer from being judged.
    #[default]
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

/// How a check ended. After any ending but the first, a red verdict may not be the answer's doing.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Ending {
    /// With the check's own result, or with the compiler's errors in the answer.
    #[default]
    Orderly,
    /// The compiler's errors are all in the check, as when a function has been renamed.
    ErrorsInCheck,
    /// Cargo, a dependency or the linker failed, or the test program did not start.
    Broken,
    Crashed,
    /// By `kata`, whose time limits are by the clock, and so depend on the machine's load.
    Stopped,
}

#[derive(Debug, Clone, Default)]
pub(crate) struct Verdict {
    pub(crate) status: Status,
    /// Each test that has run, and whether it has passed, in the order to mend them in.
    pub(crate) tests: Vec<(String, bool)>,
    /// Why no test ran, if none did. The compiler's errors are in colour.
    pub(crate) obstacle: String,
    /// The compiler's warnings about the answer, in colour.
    pub(crate) warnings: String,
    /// What the learner's code printed, without the test harness's lines.
    pub(crate) printed: String,
    /// Why the first failed test failed.
    pub(crate) report: String,
    /// What the check measured, a line each.
    pub(crate) measurements: String,
    pub(crate) ending: Ending,
    /// That of the learner's file that was judged, if it is known which version that was.
    pub(crate) fingerprint: Option<String>,
}

impl Verdict {
    pub(crate) fn without_tests(status: Status, obstacle: impl Into<String>) -> Self {
        Self {
            status,
            obstacle: obstacle.into(),
            ..Self::default()
        }
    }

    pub(crate) fn ended(self, ending: Ending) -> Self {
        Self { ending, ..self }
    }

    pub(crate) fn is_pass(&self) -> bool {
        self.status == Status::Passed
    }
}
