use serde_json::{Value, json};

use crate::course::miniature::*;

#[test]
#[ignore = "slow: it runs cargo"]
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
    let mut report: Value = serde_json::from_str(&ended.stdout).unwrap();
    for (learner, (folder, _, status)) in report.as_array_mut().unwrap().iter_mut().zip(class) {
        let first = learner["exercises"][0].as_object_mut().unwrap();
        let is_tried = status != "untouched";
        assert_eq!(first.remove("verdict").is_some(), is_tried);
        let is_same = is_tried.then_some(json!(folder == "right"));
        assert_eq!(first.remove("same_as_solution"), is_same);
    }
    assert_eq!(report, json!(expected));
    assert_eq!(snapshot(&teacher.path("")), before);
}

#[test]
#[ignore = "slow: it runs cargo"]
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
#[ignore = "slow: it runs cargo"]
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

#[test]
#[ignore = "slow: it runs cargo"]
fn a_verdict_is_what_kata_check_shows() {
    let teacher = Miniature::new();
    let answers = [("wrong", WRONG), ("broken", BROKEN), ("right", RIGHT)];
    for (folder, code) in answers {
        hand_in(&teacher, folder, code);
    }
    let report = teacher
        .kata("grade wrong broken right --format json")
        .stdout;
    let report: Value = serde_json::from_str(&report).unwrap();
    for (place, (_, code)) in answers.into_iter().enumerate() {
        teacher.answer("first", code);
        let shown = teacher.kata("check first").stdout;
        assert_eq!(report[place]["exercises"][0]["verdict"], shown);
    }
}

#[test]
fn only_the_chosen_tracks_count() {
    let teacher = Miniature::with_two_tracks();
    hand_in(&teacher, "a", BROKEN);
    teacher.write(
        "a/third.rs",
        format!("// Mine\n{}", RIGHT.replace('\n', " ")),
    );
    let ended = teacher.kata("grade a --track extra --format csv");
    assert_eq!(ended.stdout, "folder,solved,total,third\na,1,1,passed\n");
    ended.complains(0, "the published solution in: third");
    teacher
        .kata("grade a --track extr")
        .complains(2, "basics, extra");
}

#[test]
#[ignore = "slow: it runs cargo"]
fn identical_files_are_checked_once() {
    let teacher = Miniature::new();
    let counts_its_runs = format!(
        "pub fn answer() -> u32 {{
            use std::io::Write;
            let log = std::fs::File::options().create(true).append(true).open({:?});
            log.unwrap().write_all(b\"x\").unwrap();
            42
        }}",
        teacher.path("runs")
    );
    hand_in(&teacher, "a", &counts_its_runs);
    hand_in(&teacher, "b", counts_its_runs.replace('\n', "\r\n"));
    let ended = teacher.kata("grade a b --format csv");
    ended.says(0, "a,1,2,passed").says(0, "b,1,2,passed");
    assert_eq!(teacher.read("runs"), "x");
}

#[test]
#[ignore = "slow: it runs cargo"]
fn gradescope_gets_a_test_worth_1_for_each_exercise() {
    let teacher = Miniature::with_two_tracks();
    teacher.write("a/first.rs", RIGHT);
    teacher.write("a/second.rs", WRONG);
    let results = teacher.kata("grade a --format gradescope").stdout;
    let results: Value = serde_json::from_str(&results).unwrap();

    let expected = [
        ("first", 1, "Solved"),
        ("second", 0, "left: 41"),
        ("third", 0, "No file"),
    ];
    let tests = results["tests"].as_array().unwrap();
    assert_eq!(tests.len(), expected.len());
    for (test, (name, score, words)) in tests.iter().zip(expected) {
        let fields = [&test["name"], &test["score"], &test["max_score"]];
        assert_eq!(fields, [&json!(name), &json!(score), &json!(1)]);
        assert!(test["output"].as_str().unwrap().contains(words), "{test}");
    }
    teacher
        .kata("grade a a --format gradescope")
        .complains(2, "one DIR");
}

#[test]
fn the_csv_is_marked_as_utf_8_only_if_a_name_needs_it() {
    let teacher = Miniature::new();
    hand_in(&teacher, "Zoë", STARTER);
    hand_in(&teacher, "a;=1+1", STARTER);
    let (header, rest) = ("folder,solved,total,first,second", "0,2,untouched,missing");
    let csv = |folder| teacher.kata(&format!("grade {folder} --format csv")).stdout;
    assert_eq!(csv("Zoë"), format!("\u{feff}{header}\nZoë,{rest}\n"));
    assert_eq!(csv("a;=1+1"), format!("{header}\n\"a;=1+1\",{rest}\n"));
}

#[test]
#[ignore = "slow: it runs cargo"]
fn a_cache_builds_the_dependencies_once_and_again_when_they_change() {
    let teacher = Miniature::new();
    let log = teacher.path("builds");
    let counts_its_runs = format!(
        "fn main() {{
            let before = std::fs::read_to_string({log:?}).unwrap_or_default();
            std::fs::write({log:?}, before + \"x\").unwrap();
        }}"
    );
    teacher.write("library/build.rs", counts_its_runs);
    let grade = |folder| teacher.kata(&format!("grade {folder} --cache cache --format csv"));
    hand_in(&teacher, "idle", STARTER);
    grade("idle").says(0, "untouched");
    assert_eq!(teacher.read("builds"), "x");

    hand_in(&teacher, "a", WRONG);
    grade("a").says(0, "a,0,2,failed");
    assert_eq!(teacher.read("builds"), "x");

    teacher.write("library/src/lib.rs", "pub const ANSWER: u32 = 41;");
    grade("a").says(0, "a,1,2,passed");
}
