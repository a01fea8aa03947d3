//! Runs a program that cannot be trusted to end, and leaves nothing of it behind.
//!
//! [`Job::next_line`] is the one loop in `kata` that enforces a time limit.

#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod group;
pub(crate) mod interrupt;

use std::io::{self, BufRead, BufReader, PipeReader, Read};
use std::path::PathBuf;
use std::process::{Command, ExitStatus, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use crate::ui::failure::{Failure, cannot};
use group::Group;

/// How often a job looks at its program, its clock and its caller.
const TICK: Duration = Duration::from_millis(5);

/// The most that one tick is charged, so that time spent suspended by Ctrl-Z is free.
const LONGEST_TICK: Duration = Duration::from_millis(500);

/// For the rest of the output. A process that has left its group can hold the pipe for ever.
const TIME_TO_DRAIN: Duration = Duration::from_secs(2);

/// A longer line arrives in pieces. One message of the compiler can be tens of kilobytes.
const LINE_BYTES: usize = 1 << 20;

/// With this many lines unread the program has to wait, which bounds the memory.
const UNREAD_LINES: usize = 32;

/// Ample for reading, and stated so that the user's `RUST_MIN_STACK` does not apply.
const STACK_BYTES: usize = 256 << 10;

/// A running program. Dropping it kills the program, and all that it has started.
pub(crate) struct Job {
    /// `None` once the program has ended or been killed.
    group: Option<Group>,
    lines: Receiver<String>,
    time_left: Duration,
    last_tick: Instant,
    /// After the last line, `None` means that the program ran out of time.
    pub(crate) status: Option<ExitStatus>,
}

impl Job {
    pub(crate) fn start(command: Command, limit: Duration) -> Result<Self, Failure> {
        interrupt::catch();
        let program = PathBuf::from(command.get_program());
        Self::spawn(command, limit).map_err(cannot("run", &program))
    }

    /// Standard output and standard error share a pipe, so that their lines stay in order.
    fn spawn(mut command: Command, limit: Duration) -> io::Result<Self> {
        let (output, input) = io::pipe()?;
        command.stdin(Stdio::null());
        command.stdout(input.try_clone()?).stderr(input);
        Ok(Self {
            group: Some(Group::spawn(command)?),
            lines: read_lines(output)?,
            time_left: limit,
            last_tick: Instant::now(),
            status: None,
        })
    }

    /// Reads to the end, and returns the last of the output.
    pub(crate) fn finish(&mut self) -> Result<String, Failure> {
        let mut text = String::new();
        while let Some(line) = self.next_line(|| false)? {
            keep(&mut text, &line);
        }
        Ok(text)
    }

    /// Gives the program `limit` from now on, in place of the time that it has left.
    pub(crate) fn allow(&mut self, limit: Duration) {
        if self.group.is_some() {
            self.time_left = limit;
        }
    }

    /// The next line of output, or `None` when the program is over and all is read.
    ///
    /// Fails with [`Failure::Interrupted`] on Ctrl-C, or when `should_stop` says yes.
    pub(crate) fn next_line(
        &mut self,
        mut should_stop: impl FnMut() -> bool,
    ) -> Result<Option<String>, Failure> {
        loop {
            if self.last_tick.elapsed() >= TICK {
                if interrupt::has_come() || should_stop() {
                    return Err(Failure::Interrupted);
                }
                self.tick()
                    .map_err(cannot("wait for", "a program".as_ref()))?;
            }
            let is_over = self.group.is_none();
            match self.lines.recv_timeout(TICK) {
                _ if is_over && self.time_left.is_zero() => return Ok(None),
                Ok(line) => return Ok(Some(line)),
                Err(RecvTimeoutError::Disconnected) if is_over => return Ok(None),
                Err(RecvTimeoutError::Disconnected) => thread::sleep(TICK / 5),
                Err(RecvTimeoutError::Timeout) => {}
            }
        }
    }

    fn tick(&mut self) -> io::Result<()> {
        let charged = self.last_tick.elapsed().min(LONGEST_TICK);
        self.time_left = self.time_left.saturating_sub(charged);
        self.last_tick = Instant::now();
        if let Some(group) = &mut self.group {
            self.status = group.try_wait()?;
            if self.status.is_some() || self.time_left.is_zero() {
                (self.group, self.time_left) = (None, TIME_TO_DRAIN);
            }
        }
        Ok(())
    }
}

/// Reads on a thread of its own, since a read cannot be given a time limit.
fn read_lines(output: PipeReader) -> io::Result<Receiver<String>> {
    let (sender, lines) = mpsc::sync_channel(UNREAD_LINES);
    let mut output = BufReader::new(output);
    let read_all = move || {
        let mut bytes = Vec::new();
        while let Ok(1..) = (output.by_ref().take(LINE_BYTES as u64)).read_until(b'\n', &mut bytes)
        {
            let line = String::from_utf8_lossy(&bytes);
            sender.send(line.trim_end_matches(['\r', '\n']).into())?;
            bytes.clear();
        }
        Ok::<_, mpsc::SendError<String>>(())
    };
    let reader = thread::Builder::new().stack_size(STACK_BYTES);
    reader.spawn(read_all).map(|_| lines)
}

/// The least that [`keep`] keeps.
const KEPT_BYTES: usize = 32 * 1024;

/// Adds a line to `text`, and forgets the start of a text that has grown long.
pub(crate) fn keep(text: &mut String, line: &str) {
    text.extend([line, "\n"]);
    if text.len() > 2 * KEPT_BYTES {
        let start = (text.len() - KEPT_BYTES..).find(|&at| text.is_char_boundary(at));
        text.replace_range(..start.unwrap_or(0), "…");
    }
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    const AMPLE: Duration = Duration::from_secs(60);

    fn shell(script: &str) -> Command {
        let mut shell = Command::new("/bin/sh");
        shell.args(["-c", script]);
        shell
    }

    #[test]
    fn both_streams_arrive_in_order_and_so_does_an_unfinished_line() {
        let mut job = Job::start(shell("echo a; echo b >&2; printf c; exit 3"), AMPLE).unwrap();
        assert_eq!(job.finish().unwrap(), "a\nb\nc\n");
        assert_eq!(job.status.unwrap().code(), Some(3));
    }

    #[test]
    fn a_program_runs_out_of_time_whether_it_floods_or_closes_its_output() {
        for script in ["yes", "cat /dev/zero", "exec sleep 600 >&- 2>&-"] {
            let mut job = Job::start(shell(script), Duration::from_millis(200)).unwrap();
            assert!(job.finish().unwrap().len() <= 2 * KEPT_BYTES, "{script}");
            assert!(job.status.is_none(), "{script}");
        }
    }

    #[test]
    fn the_caller_can_stop_a_silent_program() {
        let mut job = Job::start(shell("sleep 600"), AMPLE).unwrap();
        assert!(matches!(job.next_line(|| true), Err(Failure::Interrupted)));
    }

    #[test]
    fn a_long_text_keeps_its_end_in_bounded_memory() {
        let mut text = String::new();
        (0..KEPT_BYTES).for_each(|_| keep(&mut text, "noise é"));
        keep(&mut text, "last");
        assert!(text.starts_with('…') && text.ends_with("noise é\nlast\n"));
        assert!((KEPT_BYTES..=2 * KEPT_BYTES).contains(&text.len()));
    }
}
