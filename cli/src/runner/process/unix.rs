//! A child and all that it starts, as a process group. Dropping the group kills them.

use std::io;
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, ExitStatus, Stdio};

use rustix::process::{Pid, Signal, WaitOptions, kill_process_group, waitpgid};

pub(super) struct Group {
    child: Child,
    leader: Child,
}

impl Group {
    pub(super) fn spawn(mut command: Command) -> io::Result<Self> {
        let mut leader = spawn_leader()?;
        let child = command.process_group(leader.id() as i32).spawn();
        // Waiting closes the leader's input, which ends it.
        let child = child.inspect_err(|_| drop(leader.wait()))?;
        Ok(Self { child, leader })
    }

    pub(super) fn try_wait(&mut self) -> io::Result<Option<ExitStatus>> {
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
