//! How verdicts and progress are shown, by all the commands alike.

use std::io::{self, Write};

use crate::commands::history;
use crate::course::catalogue::{Course, Exercise, Part};
use crate::course::progress::Progress;
use crate::course::selection::Selection;
use crate::course::verdict::Verdict;
use crate::ui::messages::PROSE_WIDTH;
use crate::ui::style::{BOLD, CYAN, DIM, GREEN, RED};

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

/// Shows a verdict, and after a pass says where to go next.
pub(super) fn write_verdict_and_onward(
    out: &mut impl Write,
    course: &Course,
    exercise: &Exercise,
    verdict: &Verdict,
    compiler_lines: usize,
) -> io::Result<()> {
    write_verdict(out, exercise, verdict, compiler_lines)?;
    if !verdict.is_pass() {
        return Ok(());
    }
    if course.is_handout() {
        return writeln!(out, "\n{GREEN}Solved.{GREEN:#}");
    }
    let solution = exercise.relative(Part::Solution);
    writeln!(
        out,
        "\n{GREEN}Solved.{GREEN:#} Compare yours with {solution}"
    )?;
    if let Some(onward) = &exercise.onward {
        writeln!(out, "{}", textwrap::fill(onward, PROSE_WIDTH))?;
    } else if let Some(command) = history::command_for(&exercise.track, &exercise.name) {
        writeln!(
            out,
            "To see how the library's own code grew: {CYAN}{command}{CYAN:#}"
        )?;
    }
    Ok(())
}

/// What [`write_verdict_and_onward`] writes.
pub(super) fn verdict_text(
    course: &Course,
    exercise: &Exercise,
    verdict: &Verdict,
    compiler_lines: usize,
) -> String {
    let mut text = Vec::new();
    write_verdict_and_onward(&mut text, course, exercise, verdict, compiler_lines)
        .expect("a vector takes every write");
    String::from_utf8_lossy(&text).into_owned()
}

/// Shows a verdict, with at most `compiler_lines` of the compiler's messages.
pub(super) fn write_verdict(
    out: &mut impl Write,
    exercise: &Exercise,
    verdict: &Verdict,
    compiler_lines: usize,
) -> io::Result<()> {
    let shown = (verdict.tests.iter()).filter(|(name, has_passed)| !has_passed || name != OWN_WORK);
    let tests = shown
        .map(|(name, has_passed)| format!("  {} {}", mark(*has_passed), name.replace('_', " ")));
    let mut printed = last_lines(&verdict.printed, PRINTED_LINES, |line| {
        format!("    {line}")
    });
    if !printed.is_empty() {
        printed.insert(0, format!("{DIM}Your code printed:{DIM:#}"));
    }
    let warning_lines = compiler_lines.min(WARNING_LINES);
    let paragraphs = [
        tests.collect(),
        first_lines(&verdict.obstacle, compiler_lines, exercise),
        first_lines(&verdict.warnings, warning_lines, exercise),
        printed,
        last_lines(&verdict.measurements, MEASUREMENT_LINES, wrapped),
        last_lines(&verdict.report, REPORT_LINES, wrapped),
    ];

    writeln!(out, "{BOLD}{}{BOLD:#}: {}", exercise.name, exercise.goal)?;
    for lines in paragraphs.iter().filter(|lines| !lines.is_empty()) {
        writeln!(out, "\n{}", lines.join("\n"))?;
    }
    Ok(())
}

/// The start of the compiler's messages.
fn first_lines(messages: &str, most: usize, Exercise { name, .. }: &Exercise) -> Vec<String> {
    let mut lines = messages.trim_end().lines();
    let mut shown: Vec<_> = lines.by_ref().take(most).map(cut).collect();
    if lines.next().is_some() {
        shown.push(format!(
            "{DIM}… `cargo test --test {name}` shows the rest.{DIM:#}"
        ));
    }
    shown
}

/// A line of a report. An indented one is code or data, which a break would garble.
fn wrapped(line: String) -> String {
    if line.starts_with(' ') {
        return line;
    }
    let line = textwrap::fill(&line, PROSE_WIDTH);
    let error = line.strip_prefix("Error:");
    error.map_or(line.clone(), |rest| format!("{RED}Error:{RED:#}{rest}"))
}

/// The end of a learner's output, with nothing in it that could upset a terminal.
fn last_lines(text: &str, most: usize, style: fn(String) -> String) -> Vec<String> {
    let lines: Vec<_> = text.trim_start_matches('\n').trim_end().lines().collect();
    let skipped = lines.len().saturating_sub(most);
    let gap = (skipped > 0).then_some(&"…");
    let harmless = |line: &&str| style(cut(&line.replace(char::is_control, " ")));
    gap.into_iter()
        .chain(&lines[skipped..])
        .map(harmless)
        .collect()
}

fn cut(line: &str) -> String {
    match line.char_indices().nth(LINE_CHARS) {
        Some((end, _)) => format!("{}{}…", &line[..end], anstyle::Reset),
        None => line.to_owned(),
    }
}

pub(super) fn mark(has_passed: bool) -> String {
    let (colour, mark) = if has_passed {
        (GREEN, '✓')
    } else {
        (RED, '✗')
    };
    format!("{colour}{mark}{colour:#}")
}

/// An exercise's mark in a list.
pub(super) fn tick(exercise: &Exercise, progress: &Progress) -> String {
    if progress.is_solved(exercise) {
        mark(true)
    } else {
        "·".into()
    }
}

/// How much is solved of a track, or else of the course.
pub(super) fn write_tally(
    out: &mut impl Write,
    course: &Course,
    selection: Selection,
    progress: &Progress,
) -> io::Result<()> {
    let (exercises, whole) = match selection {
        Selection::Track(track) => (course.exercises_in(selection), format!("the track {track}")),
        _ => (course.exercises.iter().collect(), "the course".into()),
    };
    let (total, solved) = (exercises.len(), progress.count_solved(exercises));
    write!(out, "{solved} of {total} solved.")?;
    if solved == total {
        write!(out, " {GREEN}You have finished {whole}.{GREEN:#}")?;
    }
    writeln!(out)
}
