//! The one program of `pin_behaviour` and `untangle`, in all its forms, and the steps
//! that `kata history` shows.

use std::fs;
use std::path::Path;
use std::process::{Command, Output};

use tempfile::TempDir;

/// The course's files are written for learners, and not to the workspace's lints.
#[allow(clippy::all, clippy::pedantic, dead_code, unreachable_pub)]
#[path = "../../../exercises/refactor"]
mod forms {
    #[path = "pin_behaviour/changes.rs"]
    pub mod changes;
    #[path = "untangle/steps/1_functions.rs"]
    pub mod functions;
    #[path = "pin_behaviour/legacy.rs"]
    pub mod legacy;
    #[path = "untangle/steps/2_names.rs"]
    pub mod names;
    #[path = "untangle/steps/6_one_format.rs"]
    pub mod one_format;
    #[path = "untangle/steps/4_one_power_set.rs"]
    pub mod one_power_set;
    #[path = "untangle/steps/3_one_search.rs"]
    pub mod one_search;
    #[path = "untangle/steps/5_plain_sieve.rs"]
    pub mod plain_sieve;
}

const CLONE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/..");

fn read(path: &str) -> String {
    fs::read_to_string(format!("{CLONE}/exercises/refactor/{path}")).unwrap()
}

fn kata_in(folder: impl AsRef<Path>, args: &[&str]) -> Output {
    let mut kata = Command::new(env!("CARGO_BIN_EXE_kata"));
    kata.current_dir(folder).args(args).output().unwrap()
}

fn text(bytes: &[u8]) -> &str {
    str::from_utf8(bytes).unwrap()
}

#[test]
fn both_exercises_have_the_same_program() {
    assert!(read("untangle/starter.rs").ends_with(&read("pin_behaviour/legacy.rs")));
}

#[test]
fn every_step_and_the_base_of_the_planted_changes_behave_as_the_original() {
    use forms::changes::{self, Change};

    type Score = fn(&str, &[u8], u16) -> String;

    let forms: [Score; 7] = [
        forms::functions::score,
        forms::names::score,
        forms::one_search::score,
        forms::one_power_set::score,
        forms::plain_sieve::score,
        forms::one_format::score,
        |entry, cards, target| changes::score(Change::Nothing, entry, cards, target),
    ];
    let agree = |entry: &str, cards: &[u8], target| {
        let expected = forms::legacy::score(entry, cards, target);
        for (index, score) in forms.iter().enumerate() {
            assert_eq!(score(entry, cards, target), expected, "form {index}");
        }
    };

    let pieces = ["", "name=", "team=", ";", " ", "é", "ßbcdefghi"];
    for number in 0..pieces.len().pow(4) {
        let piece = |place| pieces[number / pieces.len().pow(place) % pieces.len()];
        agree(&String::from_iter((0..4).map(piece)), &[], 1);
    }
    for (first, step) in [(0, 0), (0, 1), (1, 1), (2, 0), (4, 0), (9, 8), (255, 0)] {
        for len in 0..=10 {
            let cards = Vec::from_iter((0..len).map(|index| first + index * step));
            for target in [0, 2, 4, 510] {
                agree("", &cards, target);
            }
        }
    }
}

#[test]
fn the_history_leads_from_the_original_to_the_solution() {
    let mut before = read("pin_behaviour/legacy.rs");
    assert!(text(&kata_in(CLONE, &["history", "untangle", "0"]).stdout).ends_with(&before));

    let list = kata_in(CLONE, &["history", "untangle"]).stdout;
    let rows = Vec::from_iter(text(&list).lines().filter(|line| line.starts_with("  ")));
    assert!(text(&kata_in(CLONE, &["history"]).stdout).contains(rows[0]));
    for number in 1..rows.len() {
        let shown = kata_in(CLONE, &["history", "untangle", &number.to_string()]).stdout;
        let (_, diff) = text(&shown).split_once("\n\n").unwrap();
        let without = |sign| {
            let lines = diff.lines().filter(|line| !line.starts_with(sign));
            String::from_iter(lines.flat_map(|line| [&line[1..], "\n"]))
        };
        assert_eq!(without('+'), before);
        before = without('-');
    }
    assert_eq!(before, read("untangle/solution.rs"));
}

#[test]
fn the_steps_are_not_shown_outside_a_clone_or_in_a_handout() {
    let folder = TempDir::new().unwrap();
    let handout = folder.path().join("handout");
    let written = kata_in(CLONE, &["handout", handout.to_str().unwrap()]);
    assert!(written.status.success(), "{written:?}");
    assert!(
        handout
            .join("exercises/refactor/pin_behaviour/legacy.rs")
            .exists()
    );
    assert!(!handout.join("exercises/refactor/untangle/steps").exists());

    for (folder, cause) in [(folder.path(), "needs a clone"), (&handout, "no solutions")] {
        let refused = kata_in(folder, &["history", "untangle"]);
        assert!(
            !refused.status.success() && text(&refused.stderr).contains(cause),
            "{refused:?}"
        );

        let list = kata_in(folder, &["history"]);
        assert!(list.status.success() && !text(&list.stdout).contains("untangle"));
    }
}
