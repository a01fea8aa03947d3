//! The wording of errors and warnings.

use std::fmt::Display;
use std::io::{self, Write};
use std::path::Path;

use crate::ui::failure::Failure;
use crate::ui::style::YELLOW;

/// Prose is wrapped to fit the usual terminal of 80 columns.
pub(crate) const PROSE_WIDTH: usize = 79;

/// For `map_err`: a failure that says what could not be done to which file.
pub(crate) fn cannot(verb: &str, path: &Path) -> impl FnOnce(io::Error) -> Failure {
    move |error| Failure::Failed(format!("cannot {verb} {}: {error}", path.display()))
}

pub(crate) fn warning(message: impl Display) -> String {
    format!("{YELLOW}warning:{YELLOW:#} {message}")
}

/// Writes a line to standard error. If that fails, it is no reason to stop.
pub(crate) fn remark(line: impl Display) {
    let _ = writeln!(anstream::stderr(), "{line}");
}
