use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use serde_json::{Value, json};

use crate::miniature::*;

/// Hands in an answer to `first` from a folder inside the teacher's clone.
fn hand_in(teacher: &Miniature, folder: &str, code: impl AsRef<[u8]>) {
    teacher.write(&format!("{folder}/{}", file("first")), code);
}

/// Every file below `folder`, with its contents.
fn snapshot(folder: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    let files = |path: PathBuf| match path.is_dir() {
        true => snapshot(&path),
        false => BTreeMap::from([(path.clone(), fs::read(path).unwrap())]),
    };
    let entries = fs::read_dir(folder).unwrap();
    entries
        .flat_map(|entry| files(entry.unwrap().path()))
        .collect()
}

#[test]
fn each_folder_gets_its_own_grade_whatever_the_others_do() {
    let teacher = Miniature::impatient();
    let windows = format!(
        "\u{feff}{}",
        RIGHT.replace('\n', "\r\n").replace("42", "6 * 7")
    );
    let class: [(&str, &[u8], &str); 8] = [
        ("hangs", ENDLESS.as_bytes(), "timed-out"),
        ("broken", BROKEN.as_bytes(), "compile-error"),
        ("right", RIGHT.as_bytes(), "passed"),
        ("wrong", WRONG.as_bytes(), "failed"),
        ("élève n° 5", windows.as_bytes(), "passed"),
        ("idle", STARTER.as_bytes(), "untouched"),
        ("latin-1", b"// \xE9\n", "compile-error"),
        ("peeks", b"include!(\"solution.rs\");", "compile-error"),
    ];
    for (folder, code, _) in class {
        hand_in(&teacher, folder, code);
    }
    teacher.write(
        "wrong/exercises/basics/first/check.rs",
        "#[test] fn passes() {}",
    );
    teacher.write("wrong/library/src/lib.rs", "pub const ANSWER: u32 = 41;");
    let before = snapshot(&teacher.path(""));

    let ended = finish(
        teacher
            .command("grade --format json")
            .args(class.map(|(folder, ..)| folder)),
    );
    let expected = class.map(|(folder, _, status)| {
        json!({
            "folder": folder,
            "solved": u8::from(status == "passed"),
            "total": 2,
            "exercises": [
                { "name": "first", "status": status },
                { "name": "second", "status": "missing" },
            ],
        })
    });
    ended.says(0, "[");
    assert_eq!(
        serde_json::from_str::<Value>(&ended.stdout).unwrap(),
        json!(expected)
    );
    assert_eq!(snapshot(&teacher.path("")), before);
}

#[test]
fn the_csv_keeps_names_as_text_and_is_the_same_twice() {
    let teacher = Miniature::new();
    hand_in(&teacher, "=1+1", RIGHT);
    hand_in(&teacher, "b,a", WRONG);
    let grade = || teacher.kata("grade =1+1 b,a --format csv");

    let ended = grade();
    let csv = "folder,solved,total,first,second\n\
               '=1+1,1,2,passed,missing\n\
               \"b,a\",0,2,failed,missing\n";
    assert_eq!(ended.stdout, csv);
    assert_eq!(grade(), ended);
}

#[test]
fn the_table_scores_each_track_and_names_what_did_not_pass() {
    let teacher = Miniature::new();
    teacher.write("a/basics/first/exercise.rs", RIGHT);
    teacher.write("a/basics/second/exercise.rs", WRONG);
    let table = "folder  solved  basics\n\
                 a          1/2     1/2\n\n\
                 a       second: failed\n";
    assert_eq!(teacher.kata("grade a").stdout, table);
}

#[test]
fn a_folder_with_nothing_to_read_is_pointed_out() {
    let teacher = Miniature::new();
    teacher.write("empty/notes.txt", "");
    hand_in(&teacher, "huge", vec![b' '; 2 << 20]);
    teacher
        .kata("grade empty")
        .says(0, "0/2")
        .complains(0, "empty holds no");
    teacher
        .kata("grade huge")
        .says(0, "0/2")
        .complains(0, "over 1 MiB");
    teacher
        .kata("grade empty mistyped")
        .complains(2, "cannot grade mistyped");
}

#[test]
fn a_fault_in_the_teachers_copy_is_not_held_against_a_learner() {
    let teacher = Miniature::new();
    hand_in(&teacher, "a", RIGHT);
    teacher.write("library/src/lib.rs", "oops");
    teacher.kata("grade a").complains(1, "your own copy");
}

#[test]
fn the_help_warns_that_nothing_is_sandboxed() {
    let teacher = Miniature::new();
    teacher.kata("grade -h").says(0, "unsandboxed");
    teacher.kata("grade --help").says(0, "unsandboxed");
}
