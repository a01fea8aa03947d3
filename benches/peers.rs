//! The prime library against primesieve, primecount, GNU factor and primal.
//!
//! One call takes seconds here, and criterion would make eleven. Its `--quick` makes as few as
//! one, but only the command line can turn that on. So this program starts itself again with
//! that option, and without `--long`, which is not criterion's.

use std::process::{Command, ExitCode};
use std::{env, io};

use kata_lab::suites::{importing, peers};

/// Set in the second process, to whether the first had `--long`.
const LONG: &str = "KATA_BENCH_LONG";

fn main() -> io::Result<ExitCode> {
    if let Ok(long) = env::var(LONG) {
        let groups = [peers::tables(long == "true"), importing::iterators()];
        return Ok(kata_lab::run("peers", groups.into_iter().flatten()));
    }
    let has = |option| env::args().any(|argument| argument.starts_with(option));
    let status = Command::new(env::current_exe()?)
        .args(env::args().skip(1).filter(|argument| argument != "--long"))
        .args((!has("--quick") && !has("--sample-size")).then_some("--quick"))
        .args((!has("--measurement-time")).then_some("--measurement-time=0.5"))
        .env(LONG, has("--long").to_string())
        .status()?;
    Ok(ExitCode::from(status.code().unwrap_or(1) as u8))
}
