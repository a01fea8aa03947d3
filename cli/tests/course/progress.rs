use crate::miniature::*;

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

#[test]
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
fn progress_that_cannot_be_saved_is_an_error_that_names_the_file() {
    let clone = Miniature::new();
    clone.write(".kata", "a file where the folder should be");
    clone.kata("hint first").complains(1, "progress.json");
}
