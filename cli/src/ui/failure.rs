//! How a command fails, and the exit code that each way gets.

use std::fmt::{self, Display};
use std::io::{self, Write};
use std::process::ExitCode;

use crate::ui::style::{ERROR, YELLOW};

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
    /// Whoever read the output has all that they want.
    ClosedPipe,
}

impl Failure {
    pub(crate) fn report(self) -> ExitCode {
        if let Self::Usage(message) | Self::Failed(message) = &self {
            print_error(message);
        }
        match self {
            Self::ClosedPipe => ExitCode::SUCCESS,
            Self::Failed(_) | Self::Reported => ExitCode::FAILURE,
            Self::Usage(_) | Self::ReportedUsage => ExitCode::from(2),
        }
    }
}

/// The message, for a caller that goes on in spite of the failure.
impl Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Usage(message) | Self::Failed(message) => f.write_str(message),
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

pub(crate) fn print_error(message: impl Display) {
    print_line(&format!("{ERROR}error:{ERROR:#} {message}\n"));
}

pub(crate) fn print_warning(message: impl Display) {
    print_line(&format!("{YELLOW}warning:{YELLOW:#} {message}\n"));
}

/// Writes the line at once, so that it stays whole in a pipe that other programs share.
/// `anstream` would strip the colours piece by piece, with a write for each.
fn print_line(line: &str) {
    let line = match anstream::AutoStream::choice(&io::stderr()) {
        anstream::ColorChoice::Never => &anstream::adapter::strip_str(line).to_string(),
        _ => line,
    };
    // If standard error fails too, the exit code is all that is left.
    let _ = anstream::stderr().write_all(line.as_bytes());
}
