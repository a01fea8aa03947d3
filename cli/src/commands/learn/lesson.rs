//! An exercise's lesson, laid out for the screen.

use crate::course::answer::Answer;
use crate::course::catalogue::{Exercise, Part};
use crate::ui::messages::PROSE_WIDTH;

/// The lesson comes from the starter, since the learner's copy may have lost it, or
/// be from an earlier release.
pub(super) fn lines_of(exercise: &Exercise) -> Vec<String> {
    let starter = Answer::read(&exercise.path(Part::Starter));
    let lesson = starter.map(|starter| starter.lesson()).unwrap_or_default();
    if lesson.is_empty() {
        return vec!["This exercise's starter.rs has no lesson.".into()];
    }
    lay_out(&lesson)
}

/// A lesson may be wider than the screen, so its paragraphs are wrapped afresh. Code,
/// tables and the items of a list keep their own lines.
fn lay_out(lesson: &str) -> Vec<String> {
    let mut pieces: Vec<String> = Vec::new();
    let (mut is_in_code, mut is_in_paragraph) = (false, false);
    for line in lesson.lines() {
        let text = line.trim_start();
        let is_apart = text.is_empty() || text.starts_with(['|', '#']) || line.starts_with("    ");
        let is_item = text.starts_with("- ") || text.get(1..3) == Some(". ");
        match pieces.last_mut() {
            _ if text.starts_with("```") => is_in_code = !is_in_code,
            _ if is_in_code => pieces.push(format!("  {line}")),
            Some(paragraph) if is_in_paragraph && !is_apart && !is_item => {
                *paragraph += &format!(" {text}");
            }
            _ => pieces.push(line.to_owned()),
        }
        is_in_paragraph = !is_apart && !is_in_code && !text.starts_with("```");
    }
    let lines = pieces
        .iter()
        .flat_map(|piece| textwrap::wrap(piece, PROSE_WIDTH));
    lines.map(String::from).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn prose_is_wrapped_afresh_and_code_and_lists_keep_their_lines() {
        let lesson = "One\ntwo.\n```text\na  b\nc\n```\nThen:\n- first\n  item\n2. second";
        let expected = [
            "One two.",
            "  a  b",
            "  c",
            "Then:",
            "- first item",
            "2. second",
        ];
        assert_eq!(lay_out(lesson), expected);

        let wide = lay_out(&"word ".repeat(40));
        assert!(wide.len() > 1 && wide.iter().all(|line| line.len() <= PROSE_WIDTH));
    }
}
