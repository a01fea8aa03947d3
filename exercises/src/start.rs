//! Runs before a check's `main`, so that its verdict depends on the answer alone.
//!
//! proptest, rayon and the test harness each take settings from the environment, and
//! a learner's own tests use them without passing through the course. A running
//! program cannot safely change its environment. So a check starts itself again, once,
//! with the right settings.

use std::convert::Infallible;
use std::ffi::OsString;
use std::process::{self, Command};
use std::{env, io};

pub use ctor::declarative::ctor;

use crate::{Advise, Source, given};

/// The variables that could change a verdict have names that start like this.
const SETTINGS: [&str; 4] = ["PROPTEST_", "RAYON_", "RUST_MIN_STACK", "RUST_TEST_"];

/// Set for the second start, which therefore is the last.
const RESTARTED: &str = "KATA_RESTARTED";

/// The exit code of a test program with a failed test.
const FAILED: i32 = 101;

/// Refuses an answer that could escape its tests, and then pins the settings.
/// `about` is the text of the exercise's `about.toml`.
#[track_caller]
pub fn before_the_tests(source: Source, about: &str) {
    let arguments: Vec<OsString> = env::args_os().collect();
    if env::var_os(RESTARTED).is_some() || arguments.iter().any(|it| it == "--list") {
        return;
    }
    let advice = "Return a value or panic, so that each test gets its verdict.";
    if let Err(rejection) = source.lets_the_tests_finish().advise(advice) {
        eprintln!("Error: {rejection:?}");
        process::exit(FAILED);
    }

    // With some C libraries there are no arguments before `main`, and so none to pass on.
    if let [_program, arguments @ ..] = &arguments[..] {
        let Err(error) = start_again(source, arguments, onward(about, arguments));
        eprintln!("warning: the check cannot restart, and runs with your settings: {error}");
    }
}

/// Where to go after a pass, if these arguments let every test run. `kata` passes other
/// arguments, and shows the sentence itself.
fn onward<'a>(about: &'a str, arguments: &[OsString]) -> Option<&'a str> {
    let runs_all = arguments
        .iter()
        .all(|it| it == "--quiet" || it == "--nocapture");
    let sentence = |line: &'a str| line.strip_prefix("onward = \"")?.strip_suffix('"');
    about.lines().find_map(sentence).filter(|_| runs_all)
}

fn start_again(
    source: Source,
    arguments: &[OsString],
    onward: Option<&str>,
) -> io::Result<Infallible> {
    let mut check = Command::new(env::current_exe()?);
    for (name, _) in env::vars_os().filter(|(name, _)| is_setting(name)) {
        check.env_remove(name);
    }
    check.args(arguments).envs([
        (RESTARTED, "1"),
        // A property with no seed of its own tries the same inputs each time, and no
        // file of earlier failures is read or written.
        ("PROPTEST_RNG_SEED", &given::SEED.to_string()),
        ("PROPTEST_DISABLE_FAILURE_PERSISTENCE", "1"),
        ("RAYON_NUM_THREADS", "4"),
        // One test at a time has the limits on memory and processor time to itself.
        ("RUST_TEST_THREADS", "1"),
    ]);
    // The harness keeps captured output on the heap, where it would count as the answer's.
    if source.may_print() {
        check.env("RUST_TEST_NOCAPTURE", "1");
    }

    // A debugger follows an `exec`, and not a child. But only a parent learns whether
    // all the tests have passed, the learner's own included.
    #[cfg(unix)]
    if onward.is_none() {
        return Err(std::os::unix::process::CommandExt::exec(&mut check));
    }
    let status = check.status()?;
    if let Some(onward) = onward.filter(|_| status.success()) {
        eprintln!("Onward: {onward}");
    }
    process::exit(status.code().unwrap_or(FAILED))
}

/// On Windows, `rayon_num_threads` is the same variable as `RAYON_NUM_THREADS`.
fn is_setting(name: &OsString) -> bool {
    let name = name.to_string_lossy().to_uppercase();
    SETTINGS.iter().any(|start| name.starts_with(start))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_setting_is_known_in_any_case() {
        for name in ["RAYON_NUM_THREADS", "rayon_num_threads", "Proptest_Cases"] {
            assert!(is_setting(&name.into()), "{name}");
        }
        assert!(!is_setting(&"PATH".into()));
    }

    #[test]
    fn only_a_run_of_all_the_tests_points_onward() {
        let about = "goal = \"A\"\r\nonward = \"Race it.\"\r\n";
        assert_eq!(onward(about, &[]), Some("Race it."));
        assert_eq!(onward(about, &["--quiet".into()]), Some("Race it."));
        for argument in ["one_test", "--skip=one_test", "--ignored", "--help"] {
            assert_eq!(onward(about, &[argument.into()]), None);
        }
    }
}
