//! Builds and times the learner's own sieves.
//!
//! The clone's `race` package has a program for each exercise that counts primes. That
//! program does the timing, and gives up on a sieve that hangs or is too slow.

use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use super::entry::{Entry, Gain, Outcome};
use crate::course::answer::Answer;
use crate::course::catalogue::{Course, Exercise};
use crate::runner::process::{self, Run};
use crate::ui::failure::Failure;
use crate::ui::progress::Progress;

/// The package of the programs, within a clone.
const PACKAGE: &str = "race";

/// A first build also downloads and compiles the dependencies.
const TIME_FOR_THE_DEPENDENCIES: Duration = Duration::from_secs(20 * 60);
const TIME_TO_BUILD_AN_ANSWER: Duration = Duration::from_secs(180);
/// A program ends itself well before this, unless the sieve keeps it from doing so.
const TIME_TO_RUN: Duration = Duration::from_secs(180);

pub(super) struct Mine {
    course: Course,
}

impl Mine {
    /// The sieves of the clone that holds the working directory.
    pub(super) fn find() -> Result<Self, Failure> {
        let mine = Self {
            course: Course::find()?,
        };
        if mine.entrants().next().is_none() {
            return Err(Failure::Usage(format!(
                "{} has no sieves to race. That needs the `fast` track and the folder \
                 `{PACKAGE}` of a full clone, which a handout leaves out",
                mine.course.root.display()
            )));
        }
        Ok(mine)
    }

    /// Times each sieve. One that does not find `primes` sits out.
    pub(super) fn race(
        &self,
        limit: u64,
        primes: Option<u64>,
        with_gains: bool,
    ) -> Result<Vec<Entry>, Failure> {
        Progress::show("building for release", |_| self.build_dependencies())?;
        let enter = |exercise: &Exercise| {
            let name = format!("mine-{}", exercise.name);
            let (outcome, gain) =
                Progress::show(&name, |_| self.time(exercise, limit, primes, with_gains))?;
            Ok(Entry {
                name,
                outcome,
                gain,
            })
        };
        self.entrants().map(enter).collect()
    }

    fn entrants(&self) -> impl Iterator<Item = &Exercise> {
        let programs = self.course.root.join(PACKAGE).join("examples");
        let has_program =
            move |exercise: &&Exercise| programs.join(format!("{}.rs", exercise.name)).is_file();
        self.course.exercises.iter().filter(has_program)
    }

    fn time(
        &self,
        exercise: &Exercise,
        limit: u64,
        primes: Option<u64>,
        with_gain: bool,
    ) -> Result<(Outcome, Option<Gain>), Failure> {
        let sits_out = |reason| Ok((Outcome::skipped(reason), None));
        let answer = match Answer::to(exercise) {
            Ok(answer) => answer,
            Err(error) => return sits_out(format!("its file cannot be read: {error}")),
        };
        let Some(program) = self.build(exercise, &answer)? else {
            return sits_out(format!(
                "it does not compile; see kata check {}",
                exercise.name
            ));
        };
        let outcome = judged(run(&program, "mine", limit)?, primes);

        let gain = match outcome.seconds().filter(|_| with_gain) {
            None => None,
            Some(_) if answer.is_starter_of(exercise) => Some(Gain::Untouched),
            Some(seconds) => {
                let starters = run(&program, "starter", limit)?.seconds();
                starters.map(|starters| Gain::TimesAsFast(starters / seconds))
            }
        };
        Ok((outcome, gain))
    }

    /// Builds all but the answers, so that a fault of the set-up is not blamed on them.
    fn build_dependencies(&self) -> Result<(), Failure> {
        let mut cargo = self.cargo();
        cargo.arg("--lib");
        let build = process::run(cargo, TIME_FOR_THE_DEPENDENCIES, &mut || false)?;
        if build.status.is_some_and(|status| status.success()) {
            return Ok(());
        }
        Err(Failure::Failed(format!(
            "cargo cannot build the race:\n{}",
            build.stderr.trim_end()
        )))
    }

    /// The exercise's program, if it compiles.
    fn build(&self, exercise: &Exercise, answer: &Answer) -> Result<Option<PathBuf>, Failure> {
        let mut cargo = self.cargo();
        cargo
            .args(["--example", &exercise.name])
            .env("KATA_FINGERPRINT", answer.fingerprint());
        let build = process::run(cargo, TIME_TO_BUILD_AN_ANSWER, &mut || false)?;
        let program_in = |line: &str| {
            let message: serde_json::Value = serde_json::from_str(line).ok()?;
            message["executable"].as_str().map(PathBuf::from)
        };
        Ok(build.stdout.lines().find_map(program_in))
    }

    fn cargo(&self) -> Command {
        let mut cargo = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
        cargo
            .args(["build", "--release", "--quiet", "--features=answers"])
            .arg("--message-format=json-render-diagnostics")
            .arg("--manifest-path")
            .arg(self.course.root.join(PACKAGE).join("Cargo.toml"))
            // The clone decides the toolchain and cargo's settings.
            .current_dir(&self.course.root);
        cargo
    }
}

fn run(program: &Path, whose: &str, limit: u64) -> Result<Outcome, Failure> {
    let mut command = Command::new(program);
    command
        .args([whose, &limit.to_string()])
        .env("RUST_BACKTRACE", "0");
    let Run { status, stderr, .. } = process::run(command, TIME_TO_RUN, &mut || false)?;
    Ok(match status {
        None => Outcome::skipped(format!(
            "it hangs: no count in {} seconds",
            TIME_TO_RUN.as_secs()
        )),
        Some(status) => outcome_in(&stderr)
            .unwrap_or_else(|| Outcome::skipped(format!("it ends without a count ({status})"))),
    })
}

/// Reads the program's last line, or else the runtime's last words.
fn outcome_in(stderr: &str) -> Option<Outcome> {
    let last_line = stderr.lines().next_back()?;
    if let Some(figures) = last_line.strip_prefix("finished ") {
        let (count, seconds) = figures.split_once(' ')?;
        let (count, seconds) = (count.parse().ok()?, seconds.parse().ok()?);
        Some(Outcome::Finished { count, seconds })
    } else if let Some(reason) = last_line.strip_prefix("sits out: ") {
        Some(Outcome::skipped(reason))
    } else if stderr.contains("memory allocation of") {
        Some(Outcome::skipped("it needs too much memory"))
    } else if stderr.contains("overflowed its stack") {
        Some(Outcome::skipped("it overflows its stack"))
    } else {
        None
    }
}

/// A time means nothing unless the count is right.
fn judged(outcome: Outcome, primes: Option<u64>) -> Outcome {
    match (outcome.count(), primes) {
        (Some(count), Some(primes)) if count != primes => {
            Outcome::skipped(format!("it counts wrong: {count} primes, not {primes}"))
        }
        (Some(_), None) => Outcome::skipped("no rung finished, so its count cannot be checked"),
        _ => outcome,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_last_line_is_the_result() {
        let finished = Outcome::Finished {
            count: 25,
            seconds: 0.5,
        };
        assert_eq!(
            outcome_in("sits out: no\n\nfinished 25 0.5\n"),
            Some(finished)
        );
        assert_eq!(outcome_in("finished 25 0.5\nand more"), None);
    }

    #[test]
    fn a_crash_is_named() {
        for (stderr, reason) in [
            (
                "memory allocation of 9 bytes failed\nnote: run with",
                "it needs too much memory",
            ),
            (
                "thread 'main' has overflowed its stack\nfatal",
                "it overflows its stack",
            ),
        ] {
            assert_eq!(outcome_in(stderr), Some(Outcome::skipped(reason)));
        }
    }
}
