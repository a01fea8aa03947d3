//! Follows a check while it runs, and comes to its verdict.
//!
//! All the tests run once, in one process, as under `cargo test`, so the two agree. They run
//! one at a time and uncaptured, so all that stands between a test's name and its result is
//! that test's output, and the test that was named last is the one that hangs or crashes:
//!
//! ```text
//! running 2 tests
//! test small_limits ... what the learner's code prints
//! ok
//! test large_limits ... Error: kata:failure: counterexample
//! kata:failure:     primes_up_to(49)
//! FAILED
//! ```
//!
//! The names and results are those of Rust's test harness. The lines with a tag are *records*,
//! by which a check hands over what it has found; `exercises/src/verdict.rs` writes them. A
//! test that fails with no record, such as one of the learner's own, is explained by its output.

use std::fs;
use std::process::{Command, ExitStatus};

use kata_strings::SubstringExt;

use super::CheckRunner;
use super::process::{Job, keep};
use crate::course::catalogue::{Exercise, Part};
use crate::course::verdict::{Ending, Status, Verdict};
use crate::ui::failure::Failure;

/// The tag of a line that explains a failure.
const FAILURE: &str = "kata:failure: ";
/// The tag of a figure to show after a pass.
const MEASURED: &str = "Measured: ";
/// Says that what the test has printed so far is not to be shown.
const DISCARD: &str = "kata:discard";

/// How a check's watchdog exits, after its record of the call that hangs.
const WATCHDOG_EXIT_CODE: i32 = 124;

/// How cargo starts what it adds to the output of a test program that has failed.
const CARGOS_COMPLAINT: &str = "error: test failed, to rerun";

/// The last words of Rust's runtime when it aborts a program.
pub(crate) const OUT_OF_MEMORY: &str = "memory allocation of";
pub(crate) const OUT_OF_STACK: &str = "overflowed its stack";

impl CheckRunner<'_> {
    /// Sets a test program up for [`Self::follow_tests`].
    pub(super) fn ask_for_records(&self, tests: &mut Command) {
        tests
            .args(["--test-threads=1", "--nocapture", "--color=never"])
            .args(self.only_test.iter().flat_map(|name| ["--exact", name]))
            .envs([("KATA_RECORDS", "1"), ("RUST_BACKTRACE", "0")]);
    }

    pub(super) fn follow_tests(
        &mut self,
        mut job: Job,
        exercise: &Exercise,
    ) -> Result<Verdict, Failure> {
        let (limit, mut run) = (self.course.time_per_test, TestRun::default());
        job.allow(limit);
        while let Some(line) = job.next_line(|| self.observer.should_stop())? {
            // The limit is for each test.
            if run.moves_on_with(&line) {
                job.allow(limit);
            }
        }
        let check = fs::read_to_string(exercise.path(Part::Check)).unwrap_or_default();
        Ok(run.verdict(job.status, &check, limit.as_secs()))
    }
}

/// What a test program has said so far.
#[derive(Default)]
struct TestRun {
    /// What it said before its first test.
    start: TestOutput,
    /// How many tests the harness has announced and not yet named.
    to_come: Option<usize>,
    tests: Vec<TestOutput>,
    /// The rest of the output belongs to no test.
    is_over: bool,
    /// Whether all passed, by the harness's last line.
    summary: Option<bool>,
    measurements: String,
    /// How many tests have been named, and whether the last has had its result.
    furthest: (usize, bool),
}

#[derive(Default)]
struct TestOutput {
    name: String,
    /// Ends with the harness's word for the result, once the test has finished.
    text: String,
    /// The check's records.
    failure: String,
}

impl TestOutput {
    fn has_passed(&self) -> bool {
        self.text.trim_end().ends_with("ok")
    }

    fn printed(&self) -> &str {
        let text = self.text.trim_end();
        let without_result = text.strip_suffix("ok").or(text.strip_suffix("FAILED"));
        without_result.unwrap_or(text)
    }
}

impl TestRun {
    fn is_between_tests(&self) -> bool {
        let last = self.tests.last();
        last.is_none_or(|test| test.printed().len() < test.text.trim_end().len())
    }

    /// Reads a line, and tells whether it names a new test or gives the current one's result.
    /// Each can happen once for a test, so no output can put the time limit off for ever.
    fn moves_on_with(&mut self, line: &str) -> bool {
        self.read(line);
        let is_result = matches!(line.rsplit(". ").next(), Some("ok" | "FAILED"));
        let before = self.furthest;
        self.furthest = before.max((self.tests.len(), is_result));
        self.furthest > before
    }

    fn read(&mut self, line: &str) {
        if let Some(result) = line.strip_prefix("test result: ") {
            self.summary = Some(result.starts_with("ok."));
        }
        let Some(to_come) = self.to_come else {
            let announced = line.substring_between("running ", " test");
            self.to_come = announced.and_then(|count| count.parse().ok());
            return self.add_output(line);
        };
        // The learner's code may print what looks like the harness's lines, but only
        // in the middle of a test.
        let named = line.strip_prefix("test ").unwrap_or("").split_once(" ... ");
        let Some((name, rest)) = named.filter(|_| to_come > 0 && self.is_between_tests()) else {
            let is_summary = line == "failures:" || self.summary.is_some();
            self.is_over |= is_summary && to_come == 0 && self.is_between_tests();
            return self.add_output(line);
        };
        self.to_come = Some(to_come - 1);
        if rest != "ignored" && !rest.starts_with("ignored, ") {
            self.tests.push(TestOutput::default());
            self.current().name = name.trim_end_matches(" - should panic").into();
            self.add_output(rest);
        }
    }

    fn current(&mut self) -> &mut TestOutput {
        self.tests.last_mut().unwrap_or(&mut self.start)
    }

    fn add_output(&mut self, line: &str) {
        self.is_over |= line.starts_with(CARGOS_COMPLAINT) && self.to_come.is_some();
        match line.split_once(FAILURE) {
            _ if self.is_over => {}
            Some((_, record)) => keep(&mut self.current().failure, record),
            None if line.ends_with(DISCARD) => self.current().text.clear(),
            None if line.starts_with(MEASURED) => keep(&mut self.measurements, line),
            None => keep(&mut self.current().text, &without_thread_id(line)),
        }
    }

    /// `exit` is `None` if a test was stopped after `seconds`. `check` is the check's source.
    fn verdict(mut self, exit: Option<ExitStatus>, check: &str, seconds: u64) -> Verdict {
        let (status, ending) = match (exit.map(|exit| exit.code()), self.summary) {
            (None, _) => (Status::TimedOut, Ending::Stopped),
            (Some(Some(WATCHDOG_EXIT_CODE)), _) => (Status::TimedOut, Ending::Orderly),
            // The check has refused the answer before any test began.
            _ if !self.start.failure.is_empty() => (Status::Failed, Ending::Orderly),
            _ if self.tests.is_empty() => {
                let obstacle = format!("No test has started.\n{}", self.start.text.trim_end());
                return Verdict::without_tests(Status::Failed, obstacle).ended(Ending::Broken);
            }
            // An exit code of 0 is not enough: the learner's code may call `exit`.
            (Some(Some(0)), Some(true)) => (Status::Passed, Ending::Orderly),
            (_, Some(false)) => (Status::Failed, Ending::Orderly),
            _ => (Status::Failed, Ending::Crashed),
        };
        let is_cut_short = status == Status::TimedOut || ending == Ending::Crashed;
        let mut tests = self.tests;
        let cut_short = tests.pop_if(|_| is_cut_short);

        // The order to mend them in is that of the check, with the learner's own tests last.
        let place = |name: &str| check.find(&format!("fn {name}(")).unwrap_or(usize::MAX);
        tests.sort_by_key(|it| (it.name.starts_with("exercise::"), place(&it.name)));
        let mut verdict = Verdict::without_tests(status, "").ended(ending);
        let finished = tests.iter().map(|it| (it.name.clone(), it.has_passed()));
        let unfinished = cut_short.iter().map(|it| (it.name.clone(), false));
        verdict.tests = finished.chain(unfinished).collect();

        if verdict.is_pass() {
            verdict.printed = tests.iter().map(TestOutput::printed).collect();
            verdict.measurements = self.measurements;
        } else {
            // What comes before the first test is cargo's, and not the learner's.
            self.start.text.clear();
            let failed = tests.iter().filter(|test| !test.has_passed());
            let test = cut_short.iter().chain(failed).next().unwrap_or(&self.start);
            // A test that was cut short has no result at the end of its text.
            let printed = cut_short.as_ref().map_or(test.printed(), |it| &it.text);
            let (printed, report) = explain(printed, &test.failure, ending, seconds);
            (verdict.printed, verdict.report) = (printed.into(), report);
        }
        verdict
    }
}

/// What a failed test printed, and why it failed.
fn explain<'a>(printed: &'a str, failure: &str, ending: Ending, seconds: u64) -> (&'a str, String) {
    if ending == Ending::Stopped {
        let report = format!(
            "The test was stopped after {seconds} s, which is the limit for one test. \
             Look for a loop that never ends, or for work that takes too long."
        );
        return (printed, report);
    }
    let crash = if ending != Ending::Crashed {
        ""
    } else if printed.contains(OUT_OF_MEMORY) {
        "Your code ran out of memory. Look for something that grows without end."
    } else if printed.contains(OUT_OF_STACK) {
        "Your code ran out of stack. Look for a function that calls itself without end."
    } else {
        "The program ended in the middle of the test."
    };
    match failure {
        "" => ("", format!("{}\n\n{crash}", printed.trim_end())),
        failure => (printed, format!("Error: {failure}{crash}")),
    }
}

/// `thread 'a' (4711) panicked` has a number that differs from run to run.
fn without_thread_id(line: &str) -> String {
    let shortened = || {
        let (thread, rest) = line.strip_prefix("thread '")?.split_once("' (")?;
        Some(format!("thread '{thread}'{}", rest.split_once(')')?.1))
    };
    shortened().unwrap_or_else(|| line.to_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn exit(code: i32) -> Option<ExitStatus> {
        #[cfg(unix)]
        return Some(std::os::unix::process::ExitStatusExt::from_raw(code << 8));
        #[cfg(windows)]
        return Some(std::os::windows::process::ExitStatusExt::from_raw(
            code as u32,
        ));
    }

    fn verdict(output: &str, exit: Option<ExitStatus>) -> Verdict {
        let mut run = TestRun::default();
        output.lines().for_each(|line| run.read(line));
        run.verdict(exit, "fn b() {} fn a() {}", 60)
    }

    fn results(verdict: &Verdict) -> Vec<(&str, bool)> {
        let tests = verdict.tests.iter();
        tests
            .map(|(name, has_passed)| (&**name, *has_passed))
            .collect()
    }

    const FAILED: &str = "\nfailures:\n\nfailures:\n    a\n\ntest result: FAILED. 1 passed\n";

    #[test]
    fn a_test_can_discard_its_own_output_so_far() {
        let output = "running 2 tests\n\
            test b ... one\nok\n\
            test a ... two\nthreekata:discard\nfour\nok\n\
            test result: ok.\n";
        assert_eq!(verdict(output, exit(0)).printed, "one\nfour\n");
    }

    #[test]
    fn the_learners_output_is_told_from_the_harness() {
        let output = "running 3 tests\n\
            test a ... one\ntest x ... two\nok\n\
            test b - should panic ... threeok\n\
            test c ... ignored, slow\n\n\
            test result: ok. 2 passed\n";
        let verdict = verdict(output, exit(0));
        assert_eq!(results(&verdict), [("b", true), ("a", true)]);
        assert_eq!(verdict.printed, "threeone\ntest x ... two\n");
    }

    #[test]
    fn a_failure_is_what_the_records_say_whatever_the_answer_prints() {
        let output = "running 2 tests\n\
            test a ... Error: kata:failure: the second\nFAILED\n\
            test b ... Error: mine\nError: kata:failure: the first\nkata:failure: \n\
            kata:failure:     f(1)\nFAILED\n";
        let verdict = verdict(&format!("{output}{FAILED}"), exit(101));
        assert_eq!(verdict.report, "Error: the first\n\n    f(1)\n");
        assert_eq!(verdict.printed, "Error: mine\n");
        assert_eq!(verdict.ending, Ending::Orderly);
    }

    #[test]
    fn a_report_is_the_same_from_run_to_run() {
        let output = "running 1 test\ntest a ... \nMeasured: 5 bytes\n\
            thread 'a' (4711) panicked at x.rs:1:1:\nFAILED\n";
        let verdict = verdict(&format!("{output}{FAILED}"), exit(101));
        assert_eq!(verdict.report.trim(), "thread 'a' panicked at x.rs:1:1:");
    }

    #[test]
    fn the_test_that_was_named_last_is_the_one_that_hangs_or_crashes() {
        let output = "running 3 tests\ntest a ... ok\ntest c ... have a look\n";
        for (exit, status, ending) in [
            (None, Status::TimedOut, Ending::Stopped),
            (exit(WATCHDOG_EXIT_CODE), Status::TimedOut, Ending::Orderly),
            (exit(0), Status::Failed, Ending::Crashed),
            (exit(101), Status::Failed, Ending::Crashed),
        ] {
            let verdict = verdict(output, exit);
            assert_eq!(results(&verdict), [("a", true), ("c", false)]);
            assert_eq!((verdict.status, verdict.ending), (status, ending));
            assert!((verdict.printed + &verdict.report).starts_with("have a look\n"));
        }
    }

    #[test]
    fn only_a_new_name_and_the_first_result_start_the_clock_again() {
        let mut run = TestRun::default();
        run.read("running 2 tests");
        for (line, moves_on) in [
            ("test a ... one", true),
            ("have a look", false),
            ("ok", true),
            ("ok", false),
            ("test b ... FAILED", true),
        ] {
            assert_eq!(run.moves_on_with(line), moves_on, "{line}");
        }
    }

    #[test]
    fn a_refusal_is_a_verdict_and_a_program_that_does_not_start_is_none() {
        let refused = verdict("Running\nError: kata:failure: no exit\n", exit(101));
        assert_eq!(refused.ending, Ending::Orderly);
        assert_eq!(
            (&*refused.printed, &*refused.report),
            ("", "Error: no exit\n")
        );

        let unstarted = verdict("error while loading shared libraries\n", exit(127));
        assert_eq!(unstarted.ending, Ending::Broken);
        assert!(unstarted.obstacle.contains("shared libraries"));
    }
}
