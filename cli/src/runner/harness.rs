//! Runs a built check under Rust's test harness.
//!
//! The result comes from one run of all the tests together, which is what
//! `cargo test` does, so the two agree. But in that run the tests' output is mixed,
//! and a crash names no test. So a test that is to be explained runs again alone.

use std::fs;
use std::path::Path;
use std::process::ExitStatus;
use std::time::Duration;

use super::Examiner;
use super::output::{
    has_finished, is_notable, measurements_in, split_off_failures, without_measurements,
    without_the_harness,
};
use crate::course::catalogue::{Exercise, Part};
use crate::course::verdict::{Ending, Status, Test, Verdict};
use crate::runner::process::{self, Halt, Job};

/// How the course's own watchdog exits, after it has named the call that hangs.
const WATCHDOG_EXIT_CODE: i32 = 124;

/// How often the harness's lines are counted, to see whether it gets on.
const GLANCE: Duration = Duration::from_millis(200);

const ONLY_TOGETHER: &str = "\nThe tests failed when they ran together, and not one at a time. \
    Look for a `static` that they share, or for a result that depends on chance.";

/// One run of the test program.
struct Run {
    /// Without its list of tests.
    verdict: Verdict,
    /// The harness's lines, such as `test NAME ... ok`.
    results: String,
    /// The tests that the harness's summary lists as failed.
    failures: Vec<String>,
}

impl Examiner<'_> {
    pub(super) fn run_tests(
        &mut self,
        program: &Path,
        exercise: &Exercise,
    ) -> Result<Verdict, Halt> {
        let names = self.list_tests(program, exercise)?;
        if names.is_empty() {
            return Ok(Verdict::without_tests(
                Status::Failed,
                "The check has no tests.",
            ));
        }
        let together = self.run(program, &names, None)?;
        match together.verdict.status {
            Status::TimedOut => Ok(explain_hang(together, &names)),
            _ if together.verdict.ending == Ending::Crashed => {
                self.explain_crash(program, together, &names)
            }
            _ if together.results.is_empty() => Ok(together.verdict),
            _ => self.explain_result(program, together, &names),
        }
    }

    /// The tests that cargo would run, in the order that the check has them, which is
    /// the order to mend them in.
    fn list_tests(&mut self, program: &Path, exercise: &Exercise) -> Result<Vec<String>, Halt> {
        let mut names = self.list(program, &[])?;
        let ignored = self.list(program, &["--ignored"])?;
        names.retain(|name| !ignored.contains(name));

        let check = fs::read_to_string(exercise.path(Part::Check)).unwrap_or_default();
        let place = |name: &str| check.find(&format!("fn {name}(")).unwrap_or(usize::MAX);
        let is_the_learners = |name: &str| name.starts_with("exercise::");
        names.sort_by_key(|name| (is_the_learners(name), place(name)));
        Ok(names)
    }

    fn list(&mut self, program: &Path, flags: &[&str]) -> Result<Vec<String>, Halt> {
        let mut command = self.setting.test_program(self.course, program);
        command.args(["--list", "--format=terse"]).args(flags);
        let limit = self.course.time_per_test;
        let run = process::run(command, limit, &mut || self.observer.should_stop())?;
        let names = run
            .stdout
            .lines()
            .filter_map(|it| it.strip_suffix(": test"));
        Ok(names.map(str::to_owned).collect())
    }

    /// The harness ran to its end, and said which tests failed, if any.
    fn explain_result(
        &mut self,
        program: &Path,
        together: Run,
        names: &[String],
    ) -> Result<Verdict, Halt> {
        let test = |name: &String| Test {
            name: name.clone(),
            has_passed: !together.failures.contains(name),
        };
        let tests: Vec<_> = names.iter().map(test).collect();
        let mut verdict = together.verdict;
        if let Some(first) = tests.iter().find(|test| !test.has_passed) {
            let alone = self.run(program, names, Some(&first.name))?.verdict;
            if alone.is_pass() {
                verdict.report += ONLY_TOGETHER;
            } else {
                verdict = alone;
            }
        }
        Ok(Verdict { tests, ..verdict })
    }

    /// The program ended early, so each test runs alone to show which one ends it.
    fn explain_crash(
        &mut self,
        program: &Path,
        together: Run,
        names: &[String],
    ) -> Result<Verdict, Halt> {
        let (mut tests, mut first_crash) = (Vec::new(), None);
        for name in names {
            let alone = self.run(program, names, Some(name))?.verdict;
            tests.push(Test {
                name: name.clone(),
                has_passed: alone.is_pass(),
            });
            if alone.status == Status::TimedOut {
                // The other tests would probably hang on the same loop.
                return Ok(Verdict { tests, ..alone });
            }
            if alone.ending == Ending::Crashed {
                first_crash.get_or_insert(alone);
            }
        }
        let verdict = first_crash.unwrap_or_else(|| Verdict {
            report: together.verdict.report.clone() + ONLY_TOGETHER,
            ..together.verdict
        });
        Ok(Verdict { tests, ..verdict })
    }

    /// Runs all the tests, or only one.
    fn run(&mut self, program: &Path, names: &[String], only: Option<&str>) -> Result<Run, Halt> {
        let mut command = self.setting.test_program(self.course, program);
        // What the harness captures is lost in a hang or a crash, when it is most needed.
        command.args(["--nocapture", "--color=never"]);
        command.args(only.into_iter().flat_map(|name| ["--exact", name]));
        let mut job = Job::start(command, is_notable)?;
        let exit = self.wait_for_tests(&mut job, names)?;
        let output = job.end();

        let (stdout, results) = (output.stdout.text(), output.stdout.notable_lines());
        let (stdout, failures) = split_off_failures(&stdout);
        let stderr = without_measurements(&output.stderr.text());
        let mut verdict = self.verdict_of(exit, &results, stderr);
        verdict.printed = without_the_harness(stdout, names) + &verdict.printed;
        verdict.measurements = measurements_in(&output.stderr.notable_lines());
        Ok(Run {
            verdict,
            results,
            failures,
        })
    }

    /// The time limit is for each test, so it starts again whenever one finishes.
    fn wait_for_tests(
        &mut self,
        job: &mut Job,
        names: &[String],
    ) -> Result<Option<ExitStatus>, Halt> {
        let (mut finished, mut idle) = (0, Duration::ZERO);
        while idle < self.course.time_per_test {
            if let Some(exit) = job.wait(GLANCE, &mut || self.observer.should_stop())? {
                return Ok(Some(exit));
            }
            let results = job.output.stdout.notable_lines();
            let now = names
                .iter()
                .filter(|name| has_finished(name, &results))
                .count();
            idle = if now > finished {
                Duration::ZERO
            } else {
                idle + GLANCE
            };
            finished = now;
        }
        Ok(None)
    }

    fn verdict_of(&self, exit: Option<ExitStatus>, results: &str, stderr: String) -> Verdict {
        let red = |status, report| Verdict {
            report,
            ..Verdict::new(status)
        };
        let Some(exit) = exit else {
            let seconds = self.course.time_per_test.as_secs();
            let report = format!(
                "{stderr}\nThe test was stopped after {seconds} s, which is the limit for one \
                 test. Look for a loop that never ends, or for work that takes too long."
            );
            return Verdict {
                ending: Ending::Stopped,
                ..red(Status::TimedOut, report)
            };
        };
        if exit.code() == Some(WATCHDOG_EXIT_CODE) {
            // The watchdog has the last word. Earlier errors are those of other tests.
            let last_error = stderr.rfind("Error: ").unwrap_or(0);
            red(Status::TimedOut, stderr[last_error..].to_owned())
        } else if exit.success() && results.contains("test result: ok.") {
            // An exit code of 0 is not enough: the learner's code may call `exit`.
            Verdict {
                printed: stderr,
                ..Verdict::new(Status::Passed)
            }
        } else if results.contains("test result: FAILED.") {
            red(Status::Failed, stderr)
        } else if results.is_empty() && stderr.starts_with("Error: ") {
            // The check has refused the answer before any test began.
            red(Status::Failed, stderr)
        } else {
            let reason = reason_for_crash(&stderr, exit);
            Verdict {
                ending: Ending::Crashed,
                ..red(Status::Failed, format!("{stderr}\n{reason}"))
            }
        }
    }
}

/// A second run would double the wait, so this makes do with the one that hung.
fn explain_hang(together: Run, names: &[String]) -> Verdict {
    let Run {
        mut verdict,
        results,
        ..
    } = together;
    // The harness starts the tests in alphabetical order, so the first that has not
    // finished was running. Of the later ones, nobody knows.
    let unfinished = names.iter().filter(|name| !has_finished(name, &results));
    let hung = unfinished.min().map(|name| Test {
        name: name.clone(),
        has_passed: false,
    });
    verdict.tests.extend(hung);
    verdict
}

fn reason_for_crash(stderr: &str, exit: ExitStatus) -> String {
    if stderr.contains("memory allocation of") {
        "Your code ran out of memory. Look for something that grows without end.".into()
    } else if stderr.contains("overflowed its stack") {
        "Your code ran out of stack. Look for a function that calls itself without end.".into()
    } else {
        format!("The program ended in the middle of the test ({exit}).")
    }
}
