//! The terminal, and its mode while `kata learn` has it.

use std::io::{self, IsTerminal, Write};

use crossterm::terminal::{self, Clear, ClearType};
use crossterm::{cursor::MoveTo, execute};

use crate::ui::failure::Failure;
use crate::ui::messages::remark;

/// A terminal in raw mode until this is dropped, or else plain output.
pub(super) struct Terminal {
    pub(super) is_interactive: bool,
}

impl Terminal {
    pub(super) fn open() -> Result<Self, Failure> {
        let has_keyboard = io::stdin().is_terminal();
        let is_interactive = has_keyboard && io::stdout().is_terminal() && !is_mintty_pipe();
        if is_interactive {
            read_single_keys()?;
        } else if has_keyboard && is_mintty_pipe() {
            remark("Press Enter after each key: mintty without ConPTY passes no single keys.");
            remark("They work in Windows Terminal, and with `winpty kata learn`.");
        } else if has_keyboard {
            remark("Press Enter after each key: the output is not a terminal.");
        }
        Ok(Self { is_interactive })
    }

    /// The columns and the rows.
    pub(super) fn size(&self) -> (usize, usize) {
        match terminal::size() {
            // Plain output is not cut, and its long lines are not wrapped.
            _ if !self.is_interactive => (1 << 20, 1 << 20),
            Ok((columns @ 1.., rows @ 1..)) => (columns.into(), rows.into()),
            _ => (80, 24),
        }
    }

    pub(super) fn draw(&self, lines: &[String]) -> io::Result<()> {
        // A line that was wrapped or cut may have lost the code that ends its style.
        let page = lines.join(&format!("{}\n", anstyle::Reset));
        if !self.is_interactive {
            return writeln!(anstream::stdout(), "{page}\n");
        }
        execute!(io::stdout(), MoveTo(0, 0), Clear(ClearType::FromCursorDown))?;
        // In raw mode a line feed does not return the carriage.
        write!(anstream::stdout(), "{}", page.replace('\n', "\r\n"))?;
        io::stdout().flush()
    }

    /// Does what Ctrl-Z does outside raw mode, and returns when the shell resumes `kata`.
    pub(super) fn suspend(&self) -> Result<(), Failure> {
        terminal::disable_raw_mode()?;
        // The terminal would stop its whole foreground job, with any script that started `kata`.
        #[cfg(unix)]
        {
            use rustix::process::{self, Signal};
            let _ = match rustix::termios::tcgetpgrp(io::stdin()) == Ok(process::getpgrp()) {
                true => process::kill_current_process_group(Signal::TSTP),
                false => process::kill_process(process::getpid(), Signal::TSTP),
            };
        }
        read_single_keys()
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        if self.is_interactive {
            // These fail only if the terminal is gone.
            let _ = terminal::disable_raw_mode();
            let _ = writeln!(io::stdout());
        }
    }
}

fn read_single_keys() -> Result<(), Failure> {
    terminal::enable_raw_mode()
        .map_err(|error| Failure::Failed(format!("cannot read single keys: {error}")))
}

/// Without `ConPTY`, the mintty of Git Bash and MSYS2 gives a program pipes, which Rust counts
/// as a terminal. Single keys are read from the Windows console, where none would arrive.
/// Only a real console has a mode to ask for.
fn is_mintty_pipe() -> bool {
    #[cfg(windows)]
    return crossterm_winapi::Handle::input_handle()
        .is_ok_and(|input| crossterm_winapi::ConsoleMode::from(input).mode().is_err());
    #[cfg(not(windows))]
    false
}
