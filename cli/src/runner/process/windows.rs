//! A child and all that it starts, in a job object. Dropping the group kills them.

use std::io;
use std::process::{Command, ExitStatus};

use process_wrap::std::{ChildWrapper, CommandWrap, JobObject};

/// The job object is used only to kill. Its own `try_wait` swallows the message
/// that the job has ended, for which its `wait` would then wait for ever. So all
/// waiting is done on the process inside it.
pub(super) struct Group(Box<dyn ChildWrapper>);

impl Group {
    pub(super) fn spawn(command: Command) -> io::Result<Self> {
        CommandWrap::from(command).wrap(JobObject).spawn().map(Self)
    }

    pub(super) fn try_wait(&mut self) -> io::Result<Option<ExitStatus>> {
        self.0.inner_mut().try_wait()
    }
}

impl Drop for Group {
    /// A program that has exited by itself is not followed by a kill. Microsoft's
    /// linker leaves a server running, `mspdbsrv`, which other builds share.
    fn drop(&mut self) {
        let has_exited = matches!(self.try_wait(), Ok(Some(_)));
        if !has_exited && self.0.start_kill().is_ok() {
            let _ = self.0.inner_mut().wait();
        }
    }
}

#[cfg(test)]
mod tests {
    use std::time::Duration;
    use std::{env, fs, thread};

    use super::*;

    /// The test program plays three parts: the test, cargo, and the linker's server.
    #[test]
    fn a_server_outlives_a_program_that_exits_by_itself() {
        let play = |part| {
            let mut command = Command::new(env::current_exe().unwrap());
            command.arg("a_server_outlives").env("PART", part);
            command
        };
        let appears = |file| {
            let pause = |_: &_| thread::sleep(Duration::from_millis(50));
            (0..600).inspect(pause).any(|_| fs::exists(&file).unwrap())
        };
        match env::var("PART").as_deref() {
            Ok("cargo") => drop(play("server").spawn().unwrap()),
            Ok(_) if appears("dropped".into()) => fs::write("alive", "").unwrap(),
            Ok(_) => {}
            Err(_) => {
                let (folder, mut cargo) = (tempfile::tempdir().unwrap(), play("cargo"));
                cargo.current_dir(&folder);
                let mut group = Group::spawn(cargo).unwrap();
                while group.try_wait().unwrap().is_none() {
                    thread::yield_now();
                }
                drop(group);
                fs::write(folder.path().join("dropped"), "").unwrap();
                let alive: std::path::PathBuf = folder.path().join("alive");
                assert!(appears(alive));
            }
        }
    }
}
