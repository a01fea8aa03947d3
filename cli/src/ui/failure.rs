//! How a command fails, and the exit code that each way gets.

use std::fmt::{self, Display};
use std::io;
use std::path::Path;
use std::process::ExitCode;

use crate::ui::messages::print_error;

#[derive(Debug)]
pub(crate) enum Failure {
    /// The command line asks for something that makes no sense.
    Usage(String),
    /// A check failed, or the system refused.
    Failed(String),
    /// Like `Failed`, for a command that has said what is wrong already.
    Reported,
    /// Like `Usage`, for a command that has said what is wrong already.
    ReportedUsage,
    /// By a signal, or because the caller has lost interest.
    Interrupted,
    /// Whoever read the output has all that they want.
    ClosedPipe,
}

impl Failure {
    pub(crate) fn report(self) -> ExitCode {
        if let Self::Usage(_) | Self::Failed(_) | Self::Interrupted = self {
            print_error(&self);
        }
        match self {
            Self::ClosedPipe => ExitCode::SUCCESS,
            Self::Failed(_) | Self::Reported | Self::Interrupted => ExitCode::FAILURE,
            Self::Usage(_) | Self::ReportedUsage => ExitCode::from(2),
        }
    }
}

/// The message, for a caller that goes on in spite of the failure.
impl Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Usage(message) | Self::Failed(message) => f.write_str(message),
            Self::Interrupted => f.write_str("interrupted"),
            Self::Reported | Self::ReportedUsage | Self::ClosedPipe => Ok(()),
        }
    }
}

/// `?` on an I/O error means that the output failed. Other I/O names its file.
impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => Self::Failed(format!("cannot write the output: {error}")),
        }
    }
}

/// For `map_err`: a failure that says what could not be done to which file.
pub(crate) fn cannot(verb: &str, path: &Path) -> impl FnOnce(io::Error) -> Failure {
    move |error| Failure::Failed(format!("cannot {verb} {}: {error}", path.display()))
}
