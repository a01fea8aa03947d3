//! The formats in which a [`Gradebook`] is written, one to a file.
//!
//! To add one, write a file here with a `write` function, and give it a variant of
//! [`Format`]. The variant's name is its value for `--format`.

mod csv;
mod gradescope;
mod json;
mod table;

use std::io::{self, Write};

use super::gradebook::Gradebook;

#[derive(Debug, Clone, Copy, PartialEq, clap::ValueEnum)]
pub(super) enum Format {
    Table,
    Json,
    Csv,
    /// Gradescope's results.json, for one DIR
    Gradescope,
}

impl Format {
    pub(super) fn write(self, out: &mut impl Write, book: &Gradebook) -> io::Result<()> {
        match self {
            Self::Table => table::write(out, book),
            Self::Json => json::write(out, book),
            Self::Csv => csv::write(out, book),
            Self::Gradescope => gradescope::write(out, book),
        }
    }
}
