//! Ctrl-C and signals, in a real pseudo-terminal.

use std::fs::File;
use std::io::{Read, Write};
use std::os::unix::process::CommandExt;
use std::process::{Child, Stdio};
use std::sync::{Arc, Mutex};
use std::thread;

use rustix::fs::{Mode, OFlags};
use rustix::process::{Pid, Signal, WaitOptions, kill_process, waitpid};
use rustix::pty::{self, OpenptFlags};
use rustix::termios::{LocalModes, Winsize, tcgetattr, tcsetwinsize};

use crate::course::miniature::*;

/// The keyboard's end, the program's, and all that the program has written.
pub(crate) fn open_terminal() -> (File, File, Arc<Mutex<Vec<u8>>>) {
    let keyboard = pty::openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY).unwrap();
    pty::grantpt(&keyboard).unwrap();
    pty::unlockpt(&keyboard).unwrap();
    let name = pty::ptsname(&keyboard, Vec::new()).unwrap();
    let flags = OFlags::RDWR | OFlags::NOCTTY | OFlags::CLOEXEC;
    let terminal = rustix::fs::open(name, flags, Mode::empty()).unwrap();

    let size = Winsize {
        ws_col: 80,
        ws_row: 24,
        ws_xpixel: 0,
        ws_ypixel: 0,
    };
    tcsetwinsize(&terminal, size).unwrap();

    let mut screen = File::from(keyboard.try_clone().unwrap());
    let output = Arc::new(Mutex::new(Vec::new()));
    let (seen, mut bytes) = (Arc::clone(&output), [0; 4096]);
    thread::spawn(move || {
        while let Ok(len @ 1..) = screen.read(&mut bytes) {
            seen.lock().unwrap().extend(&bytes[..len]);
        }
    });
    (keyboard.into(), terminal.into(), output)
}

fn is_sane(terminal: &File) -> bool {
    let modes = tcgetattr(terminal).unwrap().local_modes;
    modes.contains(LocalModes::ICANON | LocalModes::ECHO | LocalModes::ISIG)
}

fn assert_learn_tidies_up_after(interrupt: impl FnOnce(&File, &File, &Child)) {
    let clone = Miniature::new();
    clone.answer("first", FORKS_AND_HANGS);
    let (keyboard, terminal, _) = open_terminal();
    let end = || terminal.try_clone().unwrap();
    let mut kata = clone
        .command("learn")
        .stdin(end())
        .stdout(end())
        .process_group(0)
        .spawn()
        .unwrap();
    wait_until("the answer runs", || clone.path("started").exists());
    let was_raw = !is_sane(&terminal);

    interrupt(&keyboard, &terminal, &kata);
    assert!(kata.wait().unwrap().success());
    assert!(was_raw && is_sane(&terminal));
    clone.assert_no_process_is_left();
}

#[test]
fn ctrl_c_leaves_the_terminal_sane_and_no_process() {
    assert_learn_tidies_up_after(|mut keyboard, _, _| keyboard.write_all(b"\x03").unwrap());
}

#[test]
#[ignore = "slow: it runs cargo"]
fn a_request_to_terminate_leaves_the_terminal_sane_and_no_process() {
    assert_learn_tidies_up_after(|_, _, kata| {
        kill_process(Pid::from_child(kata), Signal::TERM).unwrap();
    });
}

#[test]
#[ignore = "slow: it runs cargo"]
fn an_interrupted_check_fails_and_leaves_no_process() {
    let clone = Miniature::new();
    clone.answer("first", FORKS_AND_HANGS);
    let mut kata = clone
        .command("check first")
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    wait_until("the answer runs", || clone.path("started").exists());

    kill_process(Pid::from_child(&kata), Signal::INT).unwrap();
    assert_eq!(kata.wait().unwrap().code(), Some(1));
    clone.assert_no_process_is_left();
}

#[test]
#[ignore = "slow: it runs cargo"]
fn ctrl_z_suspends_with_a_sane_terminal_and_resumes() {
    assert_learn_tidies_up_after(|mut keyboard, terminal, kata| {
        let kata = Pid::from_child(kata);
        keyboard.write_all(b"\x1a").unwrap();
        wait_until("it has stopped", || {
            let change = waitpid(Some(kata), WaitOptions::UNTRACED | WaitOptions::NOHANG);
            change.unwrap().is_some_and(|(_, status)| status.stopped())
        });
        let was_sane = is_sane(terminal);

        kill_process(kata, Signal::CONT).unwrap();
        wait_until("it reads keys again", || !is_sane(terminal));
        keyboard.write_all(b"q").unwrap();
        assert!(was_sane);
    });
}

#[test]
fn a_killed_check_leaves_no_process() {
    let clone = Miniature::new();
    clone.answer("first", FORKS_AND_HANGS);
    let mut kata = clone.command("check first").spawn().unwrap();
    wait_until("the answer runs", || clone.path("started").exists());

    kata.kill().unwrap();
    kata.wait().unwrap();
    clone.assert_no_process_is_left();
}

#[test]
#[ignore = "slow: it runs cargo"]
fn a_keyboard_that_gives_no_single_keys_is_explained() {
    let clone = Miniature::new();
    let (mut keyboard, terminal, _) = open_terminal();
    keyboard.write_all(b"h\nq\n").unwrap();
    let ended = finish(clone.command("learn").stdin(terminal));
    ended
        .says(0, "The idea")
        .complains(0, "Press Enter after each key");
}
