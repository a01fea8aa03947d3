//! What the user's terminal can show: how many columns, and whether more than ASCII.

use std::env;
use std::io::{self, IsTerminal};

/// The width of a pipe or a file, and of a terminal that does not tell its own.
const USUAL_COLUMNS: usize = 80;

#[derive(Debug, Clone, Copy)]
pub(crate) struct Screen {
    pub(crate) columns: usize,
    pub(crate) has_unicode: bool,
}

impl Screen {
    /// `COLUMNS` counts where there is no terminal to ask.
    pub(crate) fn of_stdout() -> Self {
        let is_terminal = io::stdout().is_terminal();
        let of_terminal = is_terminal
            .then(crossterm::terminal::size)
            .and_then(Result::ok);
        let of_terminal = of_terminal.map(|(columns, _)| usize::from(columns));
        let asked_for = env::var("COLUMNS").ok().and_then(|text| text.parse().ok());
        let mut widths = [of_terminal, asked_for].into_iter().flatten();
        Self {
            columns: widths.find(|&columns| columns > 0).unwrap_or(USUAL_COLUMNS),
            has_unicode: has_unicode(is_terminal),
        }
    }
}

/// Whether the locale has UTF-8. With no locale set, a terminal is in the C locale,
/// while a pipe or a file gets UTF-8 like any text. Windows has no such locales.
pub(crate) fn has_unicode(is_terminal: bool) -> bool {
    let mut settings = ["LC_ALL", "LC_CTYPE", "LANG"]
        .into_iter()
        .filter_map(env::var_os);
    match settings.find(|setting| !setting.is_empty()) {
        Some(locale) => {
            let locale = locale.to_string_lossy().to_lowercase();
            locale.contains("utf-8") || locale.contains("utf8")
        }
        None => cfg!(windows) || !is_terminal,
    }
}
