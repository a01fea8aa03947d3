//! The terminal, and its mode while `kata learn` has it.

use std::io::{self, IsTerminal, Write};

use crossterm::terminal::{self, Clear, ClearType};
use crossterm::{cursor, execute};

use crate::ui::failure::Failure;
use crate::ui::messages::{PROSE_WIDTH, remark};

/// The height that plain output is given: enough for any lesson or list.
const ROWS_OF_A_LOG: usize = 200;

/// A terminal in raw mode until this is dropped, or else plain output.
pub(super) struct Screen {
    is_interactive: bool,
}

impl Screen {
    pub(super) fn open() -> Result<Self, Failure> {
        let is_interactive = io::stdin().is_terminal() && io::stdout().is_terminal();
        if is_interactive {
            read_single_keys()?;
        }
        Ok(Self { is_interactive })
    }

    pub(super) fn is_interactive(&self) -> bool {
        self.is_interactive
    }

    pub(super) fn rows(&self) -> usize {
        if !self.is_interactive {
            return ROWS_OF_A_LOG;
        }
        let rows = terminal::size().ok().map(|(_, rows)| usize::from(rows));
        rows.filter(|&rows| rows > 0).unwrap_or(24)
    }

    pub(super) fn draw(&self, page: &str) -> io::Result<()> {
        if !self.is_interactive {
            return writeln!(anstream::stdout(), "{page}");
        }
        execute!(
            io::stdout(),
            cursor::MoveTo(0, 0),
            Clear(ClearType::FromCursorDown)
        )?;
        write_raw(page)
    }

    /// Adds a sentence below the page, until the next is drawn.
    pub(super) fn add_notice(&self, sentence: &str) {
        if self.is_interactive {
            // If the terminal is gone, the next page will find that out.
            let _ = write_raw(&format!("\n{}\n", textwrap::fill(sentence, PROSE_WIDTH)));
        } else {
            remark(sentence);
        }
    }

    /// Does what Ctrl-Z does outside raw mode, and returns when the shell resumes `kata`.
    pub(super) fn suspend(&self) -> Result<(), Failure> {
        terminal::disable_raw_mode()?;
        stop_this_job();
        read_single_keys()
    }
}

impl Drop for Screen {
    fn drop(&mut self) {
        if self.is_interactive {
            // This fails only if the terminal is gone.
            let _ = terminal::disable_raw_mode();
        }
    }
}

fn read_single_keys() -> Result<(), Failure> {
    terminal::enable_raw_mode()
        .map_err(|error| Failure::Failed(format!("cannot read single keys: {error}")))
}

/// In raw mode a line feed does not return the carriage.
fn write_raw(text: &str) -> io::Result<()> {
    write!(anstream::stdout(), "{}", text.replace('\n', "\r\n"))
}

/// The terminal would stop its whole foreground job, with any script that started `kata`.
#[cfg(unix)]
fn stop_this_job() {
    use rustix::process::{Signal, getpgrp, getpid, kill_current_process_group, kill_process};

    let _ = if rustix::termios::tcgetpgrp(io::stdin()) == Ok(getpgrp()) {
        kill_current_process_group(Signal::TSTP)
    } else {
        kill_process(getpid(), Signal::TSTP)
    };
}

#[cfg(not(unix))]
fn stop_this_job() {}
