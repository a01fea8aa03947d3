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
    write!(out, "\n{GREEN}Solved.{GREEN:#}")?;
    if course.is_handout() {
        return writeln!(out);
    }
    writeln!(
        out,
        " Compare yours with {}",
        exercise.relative(Part::Solution)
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

/// Shows a verdict, with at most `compiler_lines` of the compiler's messages.
pub(super) fn write_verdict(
    out: &mut impl Write,
    exercise: &Exercise,
    verdict: &Verdict,
    compiler_lines: usize,
) -> io::Result<()> {
    writeln!(out, "{BOLD}{}{BOLD:#}: {}\n", exercise.name, exercise.goal)?;
    for test in &verdict.tests {
        writeln!(
            out,
            "  {} {}",
            mark(test.has_passed),
            test.name.replace('_', " ")
        )?;
    }
    write_start(out, exercise, &verdict.obstacle, compiler_lines)?;

    if verdict.is_pass() && !verdict.warnings.is_empty() {
        writeln!(out)?;
        write_start(
            out,
            exercise,
            &verdict.warnings,
            compiler_lines.min(WARNING_LINES),
        )?;
    }
    if !verdict.printed.trim().is_empty() {
        writeln!(out, "\n{DIM}Your code printed:{DIM:#}")?;
        for line in last_lines(&verdict.printed, PRINTED_LINES) {
            writeln!(out, "    {line}")?;
        }
    }
    if verdict.is_pass() && !verdict.measurements.is_empty() {
        writeln!(out)?;
        for line in last_lines(&verdict.measurements.join("\n"), MEASUREMENT_LINES) {
            writeln!(out, "{}", textwrap::fill(&line, PROSE_WIDTH))?;
        }
    }
    if !verdict.report.trim().is_empty() {
        if !verdict.tests.is_empty() {
            writeln!(out)?;
        }
        write_report(out, &verdict.report)?;
    }
    Ok(())
}

/// The first lines of the compiler's messages.
fn write_start(
    out: &mut impl Write,
    exercise: &Exercise,
    messages: &str,
    most: usize,
) -> io::Result<()> {
    let mut lines = messages.trim_end().lines();
    for line in lines.by_ref().take(most) {
        writeln!(out, "{}", cut(line))?;
    }
    if lines.next().is_some() {
        let name = &exercise.name;
        writeln!(
            out,
            "{DIM}… `cargo test --test {name}` shows the rest.{DIM:#}"
        )?;
    }
    Ok(())
}

fn write_report(out: &mut impl Write, report: &str) -> io::Result<()> {
    for line in last_lines(report, REPORT_LINES) {
        // An indented line is code or data, which a break would garble.
        let is_prose = !line.starts_with(' ');
        let line = if is_prose {
            textwrap::fill(&line, PROSE_WIDTH)
        } else {
            line
        };
        match line.strip_prefix("Error:") {
            Some(rest) => writeln!(out, "{RED}Error:{RED:#}{rest}")?,
            None => writeln!(out, "{line}")?,
        }
    }
    Ok(())
}

/// The end of a learner's output, with nothing in it that could upset a terminal.
fn last_lines(text: &str, most: usize) -> Vec<String> {
    let lines: Vec<_> = text.trim_matches(['\r', '\n']).lines().collect();
    let skipped = lines.len().saturating_sub(most);
    let gap = (skipped > 0).then_some("…");
    let shown = gap.into_iter().chain(lines[skipped..].iter().copied());
    shown
        .map(|line| cut(&line.replace(char::is_control, " ")))
        .collect()
}

fn cut(line: &str) -> String {
    match line.char_indices().nth(LINE_CHARS) {
        Some((end, _)) => format!("{}{}…", &line[..end], anstyle::Reset),
        None => line.to_owned(),
    }
}

pub(super) fn mark(has_passed: bool) -> String {
    if has_passed {
        format!("{GREEN}✓{GREEN:#}")
    } else {
        format!("{RED}✗{RED:#}")
    }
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
