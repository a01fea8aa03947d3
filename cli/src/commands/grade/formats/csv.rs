//! For a spreadsheet: a row for each learner, and a column for each exercise.

use std::io::{self, Write};

use crate::commands::grade::gradebook::Gradebook;

const MONTHS: &str =
    "january february march april may june july august september october november december";

pub(super) fn write(out: &mut impl Write, book: &Gradebook) -> io::Result<()> {
    let names = Vec::from_iter(book.exercises.iter().map(|it| &*it.name));
    let mut csv = format!("folder,solved,total,{}\n", names.join(","));
    for learner in &book.learners {
        let folder = quoted(as_text(&learner.folder.to_string_lossy()));
        let statuses = Vec::from_iter(learner.grades.iter().map(|it| it.verdict.status.word()));
        let (solved, total) = (learner.solved(), names.len());
        csv += &format!("{folder},{solved},{total},{}\n", statuses.join(","));
    }
    // Without a byte-order mark, Excel reads UTF-8 as a local code page. ASCII is the same
    // in all of them, and is left unmarked for the programs that do not expect a mark.
    let mark = if csv.is_ascii() { "" } else { "\u{feff}" };
    write!(out, "{mark}{csv}")
}

/// Quotes a field that holds any spreadsheet's separator, and not only the comma. Where the
/// separator is `;`, an unquoted `a;=1+1` would be two cells, and the second a formula.
fn quoted(field: String) -> String {
    let has_formula = [" =", " +", " -", " @"].iter().any(|it| field.contains(it));
    match has_formula || field.contains([',', ';', '|', '"', '\t', '\r', '\n']) {
        true => format!("\"{}\"", field.replace('"', "\"\"")),
        false => field,
    }
}

/// Puts an apostrophe before a name that a spreadsheet would take for a formula, a number, a
/// date or a truth value. Only a name that starts like a word or a path is safe.
fn as_text(name: &str) -> String {
    let lowercase = name.to_lowercase();
    let mut words = lowercase.split(|c: char| !c.is_alphabetic());
    let word = words.next().unwrap_or("");
    let is_month = word.len() >= 3 && MONTHS.split(' ').any(|month| month.starts_with(word));
    let is_date = is_month && name.contains(|c: char| c.is_ascii_digit());
    let is_word = !word.is_empty() && !is_date && !["true", "false"].contains(&lowercase.trim());
    let is_path = name.trim_start_matches('.').starts_with(['/', '\\']);
    let apostrophe = if is_word || is_path { "" } else { "'" };
    format!("{apostrophe}{name}")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_a_spreadsheet_would_evaluate_is_marked_as_text() {
        let formulas =
            "=1+1|+1|-1|@SUM(A1)|\t=1|\r=1|\n=1| =1|\u{a0}=1|＝1|＋1|－1|＠A1|%1|\"=1|;=1";
        let values = "007|1e5|.5|2026-01-02|TRUE|true |MARCH1|Sep-2|(1)|$5|#N/A|'a";
        for name in formulas.split('|').chain(values.split('|')) {
            assert_eq!(as_text(name), format!("'{name}"));
        }
    }

    #[test]
    fn no_separator_can_start_a_new_cell_within_a_name() {
        for name in ["a;=1+1", "a,=1", "a\t=1", "a|=1", "a\n=1", "a\r=1", "a =1"] {
            assert_eq!(quoted(name.into()), format!("\"{name}\""));
        }
        assert_eq!(quoted("a\",=1".into()), "\"a\"\",=1\"");
    }

    #[test]
    fn an_ordinary_name_is_left_as_it_is() {
        for name in "learner 7|élève|may|mark2|../class/007|/class/=1".split('|') {
            assert_eq!(quoted(as_text(name)), name);
        }
    }
}
