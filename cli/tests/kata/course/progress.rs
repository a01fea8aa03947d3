use std::process::Stdio;

use crate::course::miniature::*;

const FILE: &str = ".kata/progress.json";

/// As the first release wrote it, for the answer `RIGHT`. This text never changes.
const VERSION_1: &str = r#"{
  "version": 1,
  "solved": {
    "first": "eed2fc2150a9210a",
    "retired": "0123456789abcdef"
  },
  "hints": {
    "second": 1
  }
}
"#;

#[test]
fn a_version_1_file_opens_whole() {
    let clone = Miniature::new();
    clone.answer("first", RIGHT);
    clone.write(FILE, VERSION_1);

    assert_eq!(clone.solved(), ["first"]);
    clone.kata("hint").says(0, "second").says(0, "The place");
    assert_eq!(
        clone.read(FILE),
        VERSION_1.replace("\"second\": 1", "\"second\": 2")
    );
}

#[test]
fn an_edit_undoes_a_pass_and_a_change_of_line_endings_does_not() {
    let clone = Miniature::new();
    clone.write(FILE, format!("\u{feff}{}", VERSION_1.replace('\n', "\r\n")));
    clone.answer("first", format!("\u{feff}{}", RIGHT.replace('\n', "\r\n")));
    assert_eq!(clone.solved(), ["first"]);

    clone.answer("first", WRONG);
    assert!(clone.solved().is_empty());
}

#[test]
#[ignore = "slow: it runs cargo"]
fn a_damaged_file_is_rebuilt_by_checking() {
    let clone = Miniature::new();
    clone.answer("first", RIGHT);
    clone.answer("second", RIGHT);
    let truncated = &VERSION_1.as_bytes()[..40];
    for damaged in [
        b"",
        truncated,
        b"\xFF\x00",
        b"[]",
        br#"{"version":1,"solved":7}"#,
    ] {
        clone.write(FILE, damaged);
        clone
            .kata("exercises")
            .says(0, "0 of 2")
            .complains(0, "is damaged");
    }

    clone.kata("check").says(0, "finished");
    assert_eq!(clone.solved(), ["first", "second"]);
    assert_eq!(clone.kata("exercises").stderr, "");
}

/// These are the files that a kill leaves on Windows, where a write may have to be in place.
#[test]
fn a_write_that_is_cut_short_loses_nothing() {
    const DRAFT: &str = ".kata/.draft-progress.json";
    let clone = Miniature::new();
    clone.answer("first", RIGHT);
    let (whole, part) = (VERSION_1, &VERSION_1[..40]);
    for (file, draft) in [(whole, part), ("", whole), (part, whole)] {
        clone.write(FILE, file);
        clone.write(DRAFT, draft);
        assert_eq!(clone.kata("hint").says(0, "The place").stderr, "");
        let one_more_hint = VERSION_1.replace("\"second\": 1", "\"second\": 2");
        assert_eq!(clone.read(FILE), one_more_hint);
        assert!(!clone.path(DRAFT).exists());
    }
}

#[test]
#[ignore = "slow: it runs cargo"]
fn a_file_from_a_newer_release_is_left_as_it_is() {
    let newer = r#"{"solved": ["in another shape"], "version": 2}"#;
    let clone = Miniature::new();
    clone.write(FILE, newer);
    clone.answer("first", RIGHT);
    for command in ["check first", "hint first", "reset first"] {
        clone.kata(command).complains(0, "from a newer kata");
        assert_eq!(clone.read(FILE), newer);
    }
}

#[test]
#[ignore = "slow: it runs cargo"]
fn progress_that_cannot_be_saved_costs_only_a_warning() {
    let clone = Miniature::new();
    clone.write(".kata", "a file where the folder should be");
    clone.answer("first", RIGHT);
    clone
        .kata("hint first")
        .says(0, "The idea")
        .complains(0, "progress.json");
    clone
        .kata("check first")
        .says(0, "Solved")
        .complains(0, "not saved");
}

#[test]
fn hints_that_are_asked_for_at_once_are_all_kept() {
    let clone = Miniature::new();
    let commands = ["hint first", "hint second"].repeat(3).into_iter();
    let start = |command| {
        clone
            .command(command)
            .stdout(Stdio::null())
            .spawn()
            .unwrap()
    };
    let running: Vec<_> = commands.map(start).collect();
    for mut kata in running {
        assert!(kata.wait().unwrap().success());
    }
    let record: serde_json::Value = serde_json::from_str(&clone.read(FILE)).unwrap();
    assert_eq!(
        record["hints"],
        serde_json::json!({ "first": 3, "second": 3 })
    );
}

#[test]
#[ignore = "slow: it runs cargo"]
fn a_broken_toolchain_erases_no_record() {
    let clone = Miniature::new();
    clone.answer("first", format!("fn unused() {{}}\n{RIGHT}"));
    clone.kata("check first").says(0, "Solved");
    for (variable, value, words) in [
        ("RUSTC_WRAPPER", "no-such-wrapper", "no verdict"),
        ("RUSTFLAGS", "-Clinker=no-such-linker", "no verdict"),
        ("RUSTFLAGS", "-Dwarnings", "stays solved"),
    ] {
        finish(clone.command("check first").env(variable, value)).complains(1, words);
        assert_eq!(clone.solved(), ["first"]);
    }
}

#[test]
fn a_stricter_check_opens_the_exercise_again() {
    let clone = Miniature::new();
    clone.answer("first", RIGHT);
    clone.write(FILE, VERSION_1);
    clone.write("library/src/lib.rs", "pub const ANSWER: u32 = 43;");
    clone.kata("check first").says(1, "right: 43");
    assert!(clone.solved().is_empty());
}
