//! How verdicts and progress are shown, by all the commands alike.

use crate::course::catalogue::{Course, Exercise, Part};
use crate::course::progress::Progress;
use crate::course::selection::Selection;
use crate::course::verdict::Verdict;
use crate::ui::messages::PROSE_WIDTH;
use crate::ui::style::{BOLD, DIM, GREEN, RED};

/// The most of the compiler's errors that is shown, where no screen sets a limit.
pub(super) const COMPILER_LINES: usize = 100;
/// The most of the compiler's warnings that is shown, from their start.
const WARNING_LINES: usize = 20;
/// The most of a learner's own output that is shown, from its end.
const PRINTED_LINES: usize = 5;
/// The most of a failed test's report that is shown, from its end.
const REPORT_LINES: usize = 40;
const MEASUREMENT_LINES: usize = 10;
const LINE_CHARS: usize = 300;

/// The test that every check has. It teaches nothing, so it is shown only if it fails.
const OWN_WORK: &str = "the_answer_is_your_own";

/// A verdict, which after a pass says where to go next.
pub(super) fn verdict_text(
    course: &Course,
    exercise: &Exercise,
    verdict: &Verdict,
    compiler_lines: usize,
) -> String {
    let text = bare_verdict(exercise, verdict, compiler_lines);
    if !verdict.is_pass() {
        return text;
    }
    let mut text = format!("{text}\n{GREEN}Solved.{GREEN:#}");
    if !course.is_handout {
        text += &format!(" Compare yours with {}", exercise.relative(Part::Solution));
    }
    text + "\n" + &wrapped(exercise.onward.as_deref().unwrap_or(""))
}

/// A verdict, with at most `most` lines of the compiler's messages.
pub(super) fn bare_verdict(exercise: &Exercise, verdict: &Verdict, most: usize) -> String {
    let mut tests = String::new();
    for (name, has_passed) in &verdict.tests {
        if !has_passed || name != OWN_WORK {
            tests += &format!("  {} {}\n", mark(*has_passed), name.replace('_', " "));
        }
    }
    let mut printed = textwrap::indent(&last_lines(&verdict.printed, PRINTED_LINES), "    ");
    if !printed.is_empty() {
        printed = format!("{DIM}Your code printed:{DIM:#}\n{printed}");
    }
    let mut paragraphs = vec![
        format!("{BOLD}{}{BOLD:#}: {}\n", exercise.name, exercise.goal),
        tests,
        first_lines(&verdict.obstacle, most, &exercise.name),
        first_lines(&verdict.warnings, most.min(WARNING_LINES), &exercise.name),
        printed,
        wrapped(&last_lines(&verdict.measurements, MEASUREMENT_LINES)),
        wrapped(&last_lines(&verdict.report, REPORT_LINES)),
    ];
    paragraphs.retain(|paragraph| !paragraph.is_empty());
    paragraphs.join("\n")
}

/// The start of the compiler's messages about the exercise `name`.
fn first_lines(messages: &str, most: usize, name: &str) -> String {
    let mut lines = messages.trim_end().lines();
    let mut shown: String = lines.by_ref().take(most).map(cut).collect();
    if lines.next().is_some() {
        shown += &format!("{DIM}… `cargo test --test {name}` shows the rest.{DIM:#}\n");
    }
    shown
}

/// The end of a learner's output, with nothing in it that could upset a terminal.
fn last_lines(text: &str, most: usize) -> String {
    let lines: Vec<_> = text.trim_start_matches('\n').trim_end().lines().collect();
    let skipped = lines.len().saturating_sub(most);
    let harmless = |line: &&str| cut(&line.replace(char::is_control, " "));
    let shown: String = lines[skipped..].iter().map(harmless).collect();
    format!("{}{shown}", if skipped > 0 { "…\n" } else { "" })
}

/// A line of bounded length, with its line break.
fn cut(line: &str) -> String {
    match line.char_indices().nth(LINE_CHARS) {
        Some((end, _)) => format!("{}{}…\n", &line[..end], anstyle::Reset),
        None => format!("{line}\n"),
    }
}

/// An indented line is code or data, which a break would garble.
fn wrapped(report: &str) -> String {
    let wrap = |line: &str| match textwrap::fill(line, PROSE_WIDTH).split_once("Error:") {
        _ if line.starts_with(' ') => format!("{line}\n"),
        Some(("", rest)) => format!("{RED}Error:{RED:#}{rest}\n"),
        _ => textwrap::fill(line, PROSE_WIDTH) + "\n",
    };
    report.lines().map(wrap).collect()
}

pub(super) fn mark(has_passed: bool) -> String {
    match has_passed {
        true => format!("{GREEN}✓{GREEN:#}"),
        false => format!("{RED}✗{RED:#}"),
    }
}

/// An exercise's mark in a list.
pub(super) fn tick(exercise: &Exercise, progress: &Progress) -> String {
    match progress.is_solved(exercise) {
        true => mark(true),
        false => "·".into(),
    }
}

/// How much is solved of a track, or else of the course.
pub(super) fn tally(course: &Course, selection: Selection, progress: &Progress) -> String {
    let (exercises, whole) = match selection {
        Selection::Track(track) => (course.exercises_in(selection), format!("the track {track}")),
        _ => (course.exercises.iter().collect(), "the course".into()),
    };
    let (total, solved) = (exercises.len(), progress.count_solved(exercises));
    if solved < total {
        return format!("{solved} of {total} solved.");
    }
    format!("{solved} of {total} solved. {GREEN}You have finished {whole}.{GREEN:#}")
}
