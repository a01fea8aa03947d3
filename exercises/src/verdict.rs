//! What a check finds, and how the learner reads it.
//!
//! Checks return errors and do not panic, so that a red test shows a
//! counterexample and advice, and no backtrace through the course's own code.

use std::panic::Location;
use std::path::Path;
use std::{env, fmt};

/// What is wrong with an answer, in words for the learner.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Fault(pub String);

/// The result of looking for a [`Fault`].
pub type Finding = Result<(), Fault>;

/// What a check's `#[test]` function returns.
pub type Verdict = Result<(), Rejection>;

/// Finds `fault` unless the condition holds.
pub fn require(condition: bool, fault: impl Into<String>) -> Finding {
    condition.then_some(()).ok_or_else(|| Fault(fault.into()))
}

/// Returns a [`Fault`] with a formatted message, unless the condition holds.
#[macro_export]
macro_rules! ensure {
    ($condition:expr, $($message:tt)+) => {
        $crate::require($condition, format!($($message)+))?
    };
}

/// A fault, what to do about it, and where.
pub struct Rejection(String);

/// The test harness prints an error with `Debug`, so this is the learner's view.
impl fmt::Debug for Rejection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&for_the_reader(&self.0))
    }
}

/// Under cargo alone a person reads the output. `kata` sets this variable to ask for *records*:
/// lines with a tag, which tells them from whatever the answer prints.
const WANTS_RECORDS: &str = "KATA_RECORDS";

/// Tells `kata` not to show what this test has printed so far.
pub(crate) fn discard_output() {
    if env::var_os(WANTS_RECORDS).is_some() {
        println!("kata:discard");
    }
}

/// The explanation of a failure, as it is printed.
pub(crate) fn for_the_reader(explanation: &str) -> String {
    if env::var_os(WANTS_RECORDS).is_none() {
        return explanation.to_owned();
    }
    let record = |line| format!("kata:failure: {line}");
    Vec::from_iter(explanation.lines().map(record)).join("\n")
}

/// The one way from a [`Finding`] to a [`Verdict`], so that every red test says
/// what to do.
pub trait Advise {
    /// Attaches advice, and the path of the `exercise.rs` beside the caller.
    fn advise(self, advice: &'static str) -> Verdict;
}

impl Advise for Finding {
    #[track_caller]
    fn advise(self, advice: &'static str) -> Verdict {
        let file = Path::new(Location::caller().file()).with_file_name("exercise.rs");
        let file = file.display();
        self.map_err(|Fault(fault)| Rejection(format!("{fault}\n\n{advice}\nEdit {file}")))
    }
}
