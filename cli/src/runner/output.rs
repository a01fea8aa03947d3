//! Takes a test program's output apart: the harness's lines, the check's
//! measurements, and what the learner's code printed.

/// How a check starts a line of standard error that reports a measurement.
const MEASURED: &str = "Measured: ";

/// How a check repeats its `onward` for those who use cargo alone.
const ONWARD: &str = "Onward: ";

/// Whether a line is a test's result, the harness's summary or a measurement.
pub(super) fn is_notable(line: &str) -> bool {
    (line.contains("test ") && (line.contains(" ... ") || line.contains("test result: ")))
        || line.contains(MEASURED)
}

/// On several threads the harness writes a test's name when it ends. On one thread it
/// writes the name first, and the learner's output may part it from its result. That
/// test has finished once the next is named.
pub(super) fn has_finished(name: &str, results: &str) -> bool {
    let mut starts = results.match_indices("test ");
    let Some(rest) = starts.find_map(|(at, _)| result_of(name, &results[at..])) else {
        return false;
    };
    let (result, later) = rest.split_once('\n').unwrap_or((rest, ""));
    matches!(result, "ok" | "FAILED") || !later.is_empty()
}

/// What follows the dots, if the harness wrote this line about the test `name`.
fn result_of<'a>(name: &str, line: &'a str) -> Option<&'a str> {
    let rest = line.strip_prefix("test ")?.strip_prefix(name)?;
    let rest = rest.strip_prefix(" - should panic").unwrap_or(rest);
    rest.strip_prefix(" ... ")
}

/// The output before the harness's summary, and the tests that the summary lists.
pub(super) fn split_off_failures(stdout: &str) -> (&str, Vec<String>) {
    const HEADING: &str = "\nfailures:\n";
    let Some((before, _)) = stdout.rsplit_once("\ntest result: FAILED.") else {
        return (stdout, Vec::new());
    };
    let (before, list) = before.rsplit_once(HEADING).unwrap_or((before, ""));
    // The heading stands twice: above any notes on the failures, and above their names.
    let before = before
        .rsplit_once(HEADING)
        .map_or(before, |(before, _)| before);
    (
        before,
        list.lines().map(|name| name.trim().to_owned()).collect(),
    )
}

/// What the learner's code printed.
pub(super) fn without_the_harness(stdout: &str, names: &[String]) -> String {
    let mut printed = String::new();
    for line in stdout.lines() {
        // The learner's output can come before a test's name on its line, or after it.
        let named = line.match_indices("test ").find_map(|(at, _)| {
            let result = names.iter().find_map(|name| result_of(name, &line[at..]))?;
            let result = if matches!(result, "ok" | "FAILED") {
                ""
            } else {
                result
            };
            Some(format!("{}{result}", &line[..at]))
        });
        let line = named.as_deref().unwrap_or(line);
        if !line.is_empty() && !is_the_harness_speaking(line) {
            printed += &format!("{line}\n");
        }
    }
    printed
}

fn is_the_harness_speaking(line: &str) -> bool {
    match line.split(' ').collect::<Vec<_>>()[..] {
        ["running", count, "test" | "tests"] => count.parse::<usize>().is_ok(),
        ["ok" | "FAILED"] | ["test", "result:", ..] => true,
        ["test", _, "...", result, ..] => result.starts_with("ignored"),
        _ => false,
    }
}

pub(super) fn measurements_in(lines: &str) -> Vec<String> {
    let measurement = |line: &str| Some(line[line.find(MEASURED)?..].to_owned());
    lines.lines().filter_map(measurement).collect()
}

pub(super) fn without_measurements(stderr: &str) -> String {
    let lines = stderr
        .split_inclusive('\n')
        .filter(|line| !line.starts_with(ONWARD));
    let rest = lines.map(|line| line.split_once(MEASURED).map_or(line, |(before, _)| before));
    rest.map(without_thread_id).collect()
}

/// `thread 'a' (4711) panicked` has a number that differs from run to run.
fn without_thread_id(line: &str) -> String {
    let shortened = || {
        let (thread, rest) = line.strip_prefix("thread '")?.split_once("' (")?;
        let rest = rest.trim_start_matches(|c: char| c.is_ascii_digit());
        Some(format!("thread '{thread}'{}", rest.strip_prefix(')')?))
    };
    shortened().unwrap_or_else(|| line.to_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_learners_output_is_told_from_the_harness_on_one_thread_or_many() {
        let names = ["a".to_owned(), "b".to_owned()];
        let summary = "\nfailures:\n\nfailures:\n    b\n\ntest result: FAILED. 1 passed\n\n";
        for results in [
            "one\ntest a ... ok\ntest c ... ignored, slow\ntwotest b ... FAILED\n",
            "test a ... one\nok\ntest b - should panic ... two\nFAILED\n",
        ] {
            let stdout = format!("\nrunning 3 tests\n{results}{summary}");
            let (before, failures) = split_off_failures(&stdout);
            assert_eq!(without_the_harness(before, &names), "one\ntwo\n");
            assert_eq!(failures, ["b"]);
        }
    }

    #[test]
    fn a_test_that_is_only_named_has_not_finished() {
        let results = "test a ... printed\ntest b ... ok\ntest c ... again\n";
        let finished = ["a", "b", "c", "d"].map(|name| has_finished(name, results));
        assert_eq!(finished, [true, true, false, false]);
    }

    #[test]
    fn a_report_is_the_same_from_run_to_run() {
        let stderr = "Measured: 5 bytes\nthread 'a' (4711) panicked at x.rs:1:1:\n";
        assert_eq!(
            without_measurements(stderr),
            "thread 'a' panicked at x.rs:1:1:\n"
        );
    }
}
