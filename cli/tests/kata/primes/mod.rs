//! `kata primes`, `kata race` and `kata completions`, as a user runs them.

mod failures;
mod race;
mod results;
mod typed;

use std::io::Write;
use std::process::{Command, Stdio};

fn command(line: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_kata"));
    command
        .args(line.split_whitespace())
        .env_remove("CLICOLOR_FORCE");
    command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    command
}

/// The exit code, standard output and standard error.
fn run(line: &str, input: &[u8]) -> (i32, String, String) {
    let mut child = command(line).spawn().unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (
        output.status.code().unwrap(),
        text(output.stdout),
        text(output.stderr),
    )
}

/// The output of a command that succeeds with nothing on standard error.
fn output(line: &str) -> String {
    let (code, out, err) = run(line, b"");
    assert_eq!((code, err.as_str()), (0, ""), "{line}");
    out
}
