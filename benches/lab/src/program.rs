//! Builds and runs command-line programs, and takes their answer, time and peak memory.

use std::io::{self, Read};
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::sync::LazyLock;
use std::time::Instant;

use wait4::Wait4;

use crate::group::{Failure, Outcome, Run};

/// The root of the workspace.
pub const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");

/// Builds a target, such as `--bin=kata`, and gives the path that cargo reports for it.
/// It is optimised if the benchmark is.
pub(crate) fn build(target: &str) -> io::Result<PathBuf> {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["build", target, "--message-format=json-render-diagnostics"]);
    cargo.args((!cfg!(debug_assertions)).then_some("--profile=bench"));
    let output = cargo.current_dir(ROOT).stderr(Stdio::inherit()).output()?;
    let messages = serde_json::Deserializer::from_slice(&output.stdout).into_iter();
    let program = |message: serde_json::Value| message["executable"].as_str().map(PathBuf::from);
    let program = messages.map_while(Result::ok).filter_map(program).last();
    program.ok_or(io::Error::other(format!("cargo cannot build {target}")))
}

/// The command for words with spaces between them. `kata` is this checkout's, and is built when
/// it is first needed.
pub(crate) fn command(line: &str) -> Command {
    static KATA: LazyLock<PathBuf> = LazyLock::new(|| build("--bin=kata").expect("kata builds"));
    let mut words = line.split_whitespace();
    let mut command = match words.next().unwrap_or_default() {
        "kata" => Command::new(&*KATA),
        other => Command::new(other),
    };
    command.args(words).current_dir(ROOT).stdout(Stdio::piped());
    command
}

/// Runs `command` so many times, and adds up the seconds.
pub(crate) fn run(command: &mut Command, times: u64) -> Outcome {
    let runs: io::Result<Vec<Run>> = (0..times).map(|_| run_once(command)).collect();
    let mut runs = runs.map_err(|error| match error.kind() {
        io::ErrorKind::NotFound => Failure::Skipped("is not installed, or not on the PATH".into()),
        _ => Failure::Fault(format!("fails: {error}")),
    })?;
    runs[0].seconds = runs.iter().map(|run| run.seconds).sum();
    Ok(runs.swap_remove(0))
}

fn run_once(command: &mut Command) -> io::Result<Run> {
    let started = Instant::now();
    let mut child = command.spawn()?;
    let (answer, own_seconds) = child.stdout.take().map_or(Ok((0, None)), read)?;
    let usage = child.wait4()?;
    if !usage.status.success() {
        return Err(io::Error::other(usage.status.to_string()));
    }
    Ok(Run {
        answer,
        seconds: own_seconds.unwrap_or(started.elapsed().as_secs_f64()),
        peak_bytes: Some(usage.rusage.maxrss),
        remark: String::new(),
    })
}

/// The answer in a program's output, and the time that it reports as `Seconds: TIME`.
///
/// A short output has its answer as a number on a line. A long one's is its checksum.
fn read(mut output: impl Read) -> io::Result<(u64, Option<f64>)> {
    let start = io::read_to_string(output.by_ref().take(100))?;
    let (mut rest, mut buffer) = (crc32fast::Hasher::new(), vec![0; 1 << 16]);
    while let read @ 1.. = output.read(&mut buffer)? {
        rest.update(&buffer[..read]);
    }
    let number = start.lines().find_map(|line| line.parse().ok());
    let seconds = |line: &str| line.strip_prefix("Seconds: ")?.parse().ok();
    let answer = match number {
        Some(number) if start.len() < 100 => number,
        _ => (crc32fast::hash(start.as_bytes()) ^ rest.finalize()).into(),
    };
    // The peers print whole milliseconds, and a time of 0 is of no use.
    let seconds = start.lines().find_map(seconds).filter(|&time| time > 0.0);
    Ok((answer, seconds))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_peers_own_time_is_read_before_or_after_its_answer() {
        for output in [
            "Seconds: 0.172\n50847534\n",
            "50847534\r\nSeconds: 0.172\r\n",
        ] {
            assert_eq!(read(output.as_bytes()).unwrap(), (50_847_534, Some(0.172)));
        }
        assert_eq!(read(&b"25\n"[..]).unwrap(), (25, None));
    }

    #[test]
    fn long_outputs_that_differ_anywhere_have_different_answers() {
        let list = "2\n".repeat(100_000);
        let answer = |text: &str| read(text.as_bytes()).unwrap().0;
        for place in [10, 150_000] {
            let mut other = list.clone();
            other.replace_range(place..=place, "3");
            assert_ne!(answer(&other), answer(&list));
        }
    }

    #[test]
    fn a_program_that_is_not_installed_is_skipped_and_no_fault() {
        let missing = run(&mut command("kata-no-such-peer 100"), 1);
        assert!(
            matches!(missing, Err(Failure::Skipped(reason)) if reason.contains("not installed"))
        );
    }
}
