//! A child and all that it starts. Dropping the group kills them.

#[cfg(unix)]
pub(super) use unix::Group;
#[cfg(windows)]
pub(super) use windows::Group;

#[cfg(unix)]
mod unix {
    use std::io;
    use std::os::unix::process::CommandExt;
    use std::process::{Child, ChildStderr, ChildStdout, Command, ExitStatus, Stdio};

    use rustix::process::{Pid, Signal, WaitOptions, kill_process_group, waitpgid};

    pub(crate) struct Group {
        child: Child,
        /// `None` on a system that has no shell.
        keeper: Option<Child>,
    }

    impl Group {
        pub(crate) fn spawn(mut command: Command) -> io::Result<Self> {
            let mut keeper = spawn_keeper().ok();
            let leader = keeper.as_ref().map(Pid::from_child);
            match command.process_group(Pid::as_raw(leader)).spawn() {
                Ok(child) => Ok(Self { child, keeper }),
                Err(error) => {
                    // Waiting closes the keeper's pipe, which ends it.
                    let _ = keeper.as_mut().map(Child::wait);
                    Err(error)
                }
            }
        }

        pub(crate) fn take_output(&mut self) -> Option<(ChildStdout, ChildStderr)> {
            self.child.stdout.take().zip(self.child.stderr.take())
        }

        pub(crate) fn try_wait(&mut self) -> io::Result<Option<ExitStatus>> {
            self.child.try_wait()
        }
    }

    /// Starts a new process group, which ends when `kata` does.
    ///
    /// After `kill -9`, `kata` has no chance to end its children. But the system
    /// closes its pipes. The keeper waits for the end of one of them, and then
    /// kills its own group.
    fn spawn_keeper() -> io::Result<Child> {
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
            let leader = Pid::from_child(self.keeper.as_ref().unwrap_or(&self.child));
            // These fail only when there is nobody left to kill.
            let _ = kill_process_group(leader, Signal::KILL);
            let _ = self.child.kill();
            let _ = self.child.wait();
            // This collects the keeper. As process 1 of a container, `kata` also
            // inherits the child's orphans, which would otherwise stay as zombies.
            while waitpgid(leader, WaitOptions::empty()).is_ok() {}
        }
    }
}

#[cfg(windows)]
mod windows {
    use std::io;
    use std::process::{ChildStderr, ChildStdout, Command, ExitStatus};

    use process_wrap::std::{ChildWrapper, CommandWrap, JobObject};

    /// The job object is used only to kill. Its own `try_wait` swallows the message
    /// that the job has ended, for which its `wait` would then wait for ever. So all
    /// waiting is done on the process inside it.
    pub(crate) struct Group(Box<dyn ChildWrapper>);

    impl Group {
        pub(crate) fn spawn(command: Command) -> io::Result<Self> {
            CommandWrap::from(command).wrap(JobObject).spawn().map(Self)
        }

        pub(crate) fn take_output(&mut self) -> Option<(ChildStdout, ChildStderr)> {
            self.0.stdout().take().zip(self.0.stderr().take())
        }

        pub(crate) fn try_wait(&mut self) -> io::Result<Option<ExitStatus>> {
            self.0.inner_mut().try_wait()
        }
    }

    impl Drop for Group {
        fn drop(&mut self) {
            let has_exited = matches!(self.try_wait(), Ok(Some(_)));
            if self.0.start_kill().is_ok() && !has_exited {
                let _ = self.0.inner_mut().wait();
            }
        }
    }
}
