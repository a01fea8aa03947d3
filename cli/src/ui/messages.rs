//! Errors, warnings and remarks, on standard error.

use std::fmt::Display;
use std::io::{self, Write};

use crate::ui::style::{ERROR, YELLOW};

/// Prose is wrapped to fit the usual terminal of 80 columns.
pub(crate) const PROSE_WIDTH: usize = 79;

pub(crate) fn warning(message: impl Display) -> String {
    format!("{YELLOW}warning:{YELLOW:#} {message}")
}

pub(crate) fn print_warning(message: impl Display) {
    remark(warning(message));
}

pub(crate) fn print_error(message: impl Display) {
    remark(format_args!("{ERROR}error:{ERROR:#} {message}"));
}

/// Writes a line to standard error at once, so that it stays whole in a pipe that other
/// programs share. `anstream` would strip the colours piece by piece, with a write for each.
pub(crate) fn remark(line: impl Display) {
    let mut line = format!("{line}\n");
    if anstream::AutoStream::choice(&io::stderr()) == anstream::ColorChoice::Never {
        line = anstream::adapter::strip_str(&line).to_string();
    }
    // If standard error fails, that is no reason to stop.
    let _ = anstream::stderr().write_all(line.as_bytes());
}
