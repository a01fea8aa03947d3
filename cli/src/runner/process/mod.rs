//! Runs a program that cannot be trusted to end, and leaves nothing of it behind.

mod capture;
mod group;
pub(crate) mod interrupt;

use std::path::PathBuf;
use std::process::{Command, ExitStatus, Stdio};
use std::thread;
use std::time::Duration;

use crate::ui::failure::Failure;
use crate::ui::messages::cannot;
use capture::{Capture, IsNotable};
use group::Group;

const TICK: Duration = Duration::from_millis(5);

/// A program that has ended, or been ended.
pub(crate) struct Run {
    /// `None` if it ran out of time.
    pub(crate) status: Option<ExitStatus>,
    pub(crate) stdout: String,
    pub(crate) stderr: String,
}

/// Why there is no result.
#[derive(Debug)]
pub(crate) enum Halt {
    /// By a signal, or because the caller lost interest.
    Stopped,
    Failed(Failure),
}

impl From<Failure> for Halt {
    fn from(failure: Failure) -> Self {
        Self::Failed(failure)
    }
}

impl From<Halt> for Failure {
    fn from(halt: Halt) -> Self {
        match halt {
            Halt::Stopped => Self::Failed("interrupted".into()),
            Halt::Failed(failure) => failure,
        }
    }
}

/// Runs `command` until it ends, `limit` passes, or `should_stop` says so.
pub(crate) fn run(
    command: Command,
    limit: Duration,
    should_stop: &mut dyn FnMut() -> bool,
) -> Result<Run, Halt> {
    let mut job = Job::start(command, |_| false)?;
    let status = job.wait(limit, should_stop)?;
    let output = job.end();
    Ok(Run {
        status,
        stdout: output.stdout.text(),
        stderr: output.stderr.text(),
    })
}

/// A running program, for a caller that reads its output while it runs.
pub(crate) struct Job {
    program: PathBuf,
    group: Group,
    pub(crate) output: Output,
}

pub(crate) struct Output {
    pub(crate) stdout: Capture,
    pub(crate) stderr: Capture,
}

impl Job {
    pub(crate) fn start(mut command: Command, is_notable: IsNotable) -> Result<Self, Failure> {
        interrupt::catch();
        let program = PathBuf::from(command.get_program());
        command
            .stdin(Stdio::null())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        let mut group = Group::spawn(command).map_err(cannot("run", &program))?;
        let (stdout, stderr) = group.take_output().expect("both are piped");
        let output = Output {
            stdout: Capture::start(stdout, is_notable).map_err(cannot("listen to", &program))?,
            stderr: Capture::start(stderr, is_notable).map_err(cannot("listen to", &program))?,
        };
        Ok(Self {
            program,
            group,
            output,
        })
    }

    /// Waits for the exit status. `None` means that the program still runs after `limit`.
    pub(crate) fn wait(
        &mut self,
        limit: Duration,
        should_stop: &mut dyn FnMut() -> bool,
    ) -> Result<Option<ExitStatus>, Halt> {
        // Time is counted in ticks, so that a suspended `kata` does not time out.
        let mut waited = Duration::ZERO;
        loop {
            let status = self.group.try_wait();
            let status = status.map_err(cannot("wait for", &self.program))?;
            if interrupt::has_come() || should_stop() {
                return Err(Halt::Stopped);
            }
            if status.is_some() || waited >= limit {
                return Ok(status);
            }
            thread::sleep(TICK);
            waited += TICK;
        }
    }

    /// Kills whatever is left of the program, and reads the rest of its output.
    pub(crate) fn end(self) -> Output {
        drop(self.group);
        self.output.stdout.wait_for_the_end();
        self.output.stderr.wait_for_the_end();
        self.output
    }
}
