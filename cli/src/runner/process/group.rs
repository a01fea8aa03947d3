//! A child and all that it starts. Dropping the group kills them.

use std::io;
use std::process::{Command, ExitStatus};

#[cfg(unix)]
pub(super) use unix::Group;
#[cfg(windows)]
pub(super) use windows::Group;

#[cfg(unix)]
mod unix {
    use std::os::unix::process::CommandExt;
    use std::process::{Child, Stdio};

    use rustix::process::{Pid, Signal, WaitOptions, kill_process_group, waitpgid};

    use super::*;

    pub(crate) struct Group {
        child: Child,
        leader: Child,
    }

    impl Group {
        pub(crate) fn spawn(mut command: Command) -> io::Result<Self> {
            let mut leader = spawn_leader()?;
            let child = command.process_group(leader.id() as i32).spawn();
            // Waiting closes the leader's input, which ends it.
            let child = child.inspect_err(|_| drop(leader.wait()))?;
            Ok(Self { child, leader })
        }

        pub(crate) fn try_wait(&mut self) -> io::Result<Option<ExitStatus>> {
            self.child.try_wait()
        }
    }

    /// Starts a new process group, which ends when `kata` does.
    ///
    /// After `kill -9`, `kata` has no chance to end its children. But the system closes
    /// its pipes. The leader waits for the end of one of them, and then kills its own
    /// group. `process-wrap` has nothing like this, which is why only Windows uses it.
    fn spawn_leader() -> io::Result<Child> {
        Command::new("/bin/sh")
            .args(["-c", "read line; kill -s KILL 0"])
            .env_clear()
            .stdin(Stdio::piped())
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .process_group(0)
            .spawn()
    }

    impl Drop for Group {
        fn drop(&mut self) {
            let group = Pid::from_child(&self.leader);
            // These fail only when there is nobody left to kill.
            let _ = kill_process_group(group, Signal::KILL);
            let _ = self.child.kill();
            let _ = self.child.wait();
            // This collects the leader. As process 1 of a container, `kata` also
            // inherits the child's orphans, which would otherwise stay as zombies.
            while waitpgid(group, WaitOptions::empty()).is_ok() {}
        }
    }
}

#[cfg(windows)]
mod windows {
    use process_wrap::std::{ChildWrapper, CommandWrap, JobObject};

    use super::*;

    /// The job object is used only to kill. Its own `try_wait` swallows the message
    /// that the job has ended, for which its `wait` would then wait for ever. So all
    /// waiting is done on the process inside it.
    pub(crate) struct Group(Box<dyn ChildWrapper>);

    impl Group {
        pub(crate) fn spawn(command: Command) -> io::Result<Self> {
            CommandWrap::from(command).wrap(JobObject).spawn().map(Self)
        }

        pub(crate) fn try_wait(&mut self) -> io::Result<Option<ExitStatus>> {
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
}

#[cfg(all(test, windows))]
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
