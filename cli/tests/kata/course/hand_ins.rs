//! The shapes in which learners' work arrives.

use crate::course::miniature::*;

#[test]
#[ignore = "slow: it runs cargo"]
fn an_answer_is_found_wherever_it_lies_and_however_it_is_encoded() {
    let teacher = Miniature::new();
    hand_in(&teacher, "class/zipped/katas-main", RIGHT);
    teacher.write("class/zipped/katas-main/Cargo.toml", "");
    teacher.write(
        "class/zipped/katas-main/src/first.rs",
        "// A library's module",
    );
    teacher.write("class/zipped/__MACOSX/first/exercise.rs", "");
    teacher.write("class/flat/First.rs", RIGHT);
    teacher.write("class/folders/first/exercise.rs", RIGHT);
    hand_in(&teacher, "class/beside", STARTER);
    teacher.write("class/beside/first.rs", RIGHT);
    let marked = format!("\u{feff}{}", RIGHT.replace('\n', "\r\n"));
    let utf_16: Vec<_> = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
    hand_in(&teacher, "class/utf-16", utf_16);
    hand_in(
        &teacher,
        "class/latin-1",
        [b"// \xE9\n", RIGHT.as_bytes()].concat(),
    );
    teacher.write("class/roster.txt", "");
    teacher.write("class/.hidden/notes.txt", "");

    let ended = teacher.kata("grade class/* --format csv");
    assert_eq!(
        ended.stdout.matches(",1,2,passed,missing\n").count(),
        6,
        "{ended:#?}"
    );
    assert_eq!(ended.stdout.lines().count(), 7);
    for words in [
        "roster.txt is not a folder",
        "saved as UTF-16",
        "saved as Latin-1",
    ] {
        ended.complains(0, words);
    }
    teacher
        .kata("grade nobody/*")
        .complains(2, "cannot grade nobody/*");
    teacher
        .kata("grade class/roster.txt")
        .complains(2, "no folder to grade");
}

#[test]
fn what_is_ambiguous_is_named_and_not_guessed() {
    let teacher = Miniature::new();
    hand_in(&teacher, "a/old", STARTER);
    hand_in(&teacher, "a/new", RIGHT);
    teacher.write("b/exercise.rs", RIGHT);
    let ended = teacher.kata("grade a b --format csv");
    ended.says(0, "a,0,2,missing");
    for words in ["ambiguous", "old", "new", "cannot tell which exercise"] {
        ended.complains(0, words);
    }
}

#[test]
#[ignore = "slow: it runs cargo"]
fn a_starter_from_an_earlier_release_is_untouched() {
    let teacher = Miniature::new();
    let with = |value| STARTER.replace('0', value);
    hand_in(
        &teacher,
        "lesson",
        format!("//! An earlier lesson\n\n{STARTER}"),
    );
    teacher.write("exercises/basics/first/earlier/0.1.0.rs", with("1"));
    hand_in(&teacher, "kept", with("1"));
    for (folder, code) in [("unknown", with("2")), ("mistaken", with("42"))] {
        hand_in(&teacher, folder, &code);
        teacher.write(&format!("{folder}/exercises/basics/first/starter.rs"), code);
    }
    teacher
        .kata("grade lesson kept unknown mistaken --format csv")
        .says(0, "lesson,0,2,untouched")
        .says(0, "kept,0,2,untouched")
        .says(0, "unknown,0,2,untouched")
        .says(0, "mistaken,1,2,passed");
}

/// Grades `a`, and returns the teacher's warnings and the learner's page.
fn warnings_and_page(teacher: &Miniature) -> (String, String) {
    let ended = teacher.kata("grade a --feedback pages");
    ended.says(0, "solved");
    (ended.stderr, teacher.read("pages/a.txt"))
}

#[test]
#[ignore = "slow: it runs cargo"]
fn a_second_try_beside_the_graded_answer_gets_a_warning_that_names_both() {
    let teacher = Miniature::new();
    let graded = file("first");
    teacher.write(&format!("a/{graded}"), WRONG);
    let second_tries = [
        "first.rs",
        "first-1.rs",
        "First (2).rs",
        "Copy of first.rs",
        "first.rs.txt",
        ".first.rs",
        ".old/first.rs",
        "backups/first.rs",
        "target/first.rs",
        "v2/first/exercise.rs",
        "exercises/basics/first/exercise-1.rs",
        "exercises/basics/first/solution.rs",
    ];
    for name in second_tries {
        teacher.write(&format!("a/{name}"), RIGHT);
    }
    teacher.write("a/same/first.rs", WRONG);

    let (warnings, page) = warnings_and_page(&teacher);
    assert!(page.contains("first   failed"), "{page}");
    for text in [warnings, page].map(|text| text.replace('\\', "/")) {
        for name in second_tries {
            let start = format!(": {name} is not graded");
            let line = text.lines().find(|line| line.contains(&start));
            assert!(
                line.is_some_and(|it| it.contains(&graded)),
                "{name}: {text}"
            );
        }
        assert_eq!(text.matches("is not graded").count(), second_tries.len());
    }
}

#[test]
fn every_other_file_is_named_with_what_to_do() {
    let teacher = Miniature::new();
    let files = [
        ("first.rs.txt", "hand it in as first.rs"),
        ("second", "hand it in as second.rs"),
        ("work.zip", "unpack it"),
        ("first.tar.GZ", "unpack it"),
        ("exercise.rs", "Name it NAME.rs"),
        ("frist.rs", "Name it NAME.rs"),
        ("deep/down/notes.pdf", "Name it NAME.rs"),
        ("project/Cargo.toml", "Name it NAME.rs"),
        ("project/src/main.rs", "Name it NAME.rs"),
        ("project/src/second.rs", "in no subfolder"),
        ("basics/first/starter.rs", "hand it in as first.rs"),
    ];
    for (name, _) in files {
        teacher.write(&format!("a/{name}"), RIGHT);
    }
    let (warnings, page) = warnings_and_page(&teacher);
    for text in [warnings, page].map(|text| text.replace('\\', "/")) {
        for (name, advice) in files {
            let start = format!(": {name} is not graded");
            let line = text.lines().find(|line| line.contains(&start));
            assert!(line.is_some_and(|it| it.contains(advice)), "{name}: {text}");
        }
    }
}

#[test]
#[ignore = "slow: it runs cargo"]
fn the_files_of_the_course_and_of_tools_get_no_warning() {
    let teacher = Miniature::new();
    teacher.write("exercises/basics/first/wrong/lazy.rs", WRONG);
    teacher.write("exercises/basics/second/wrong/lazy.rs", WRONG);
    for (path, contents) in snapshot(&teacher.path("")) {
        let relative = path.strip_prefix(teacher.path("")).unwrap();
        write(&teacher.path("a/clone").join(relative), contents);
    }
    for name in [
        "clone/library/src/from_another_release.rs",
        "clone/target/debug/first.rs",
        "clone/.git/HEAD",
        "clone/.kata/backups/first-1.rs",
        "__MACOSX/clone/first.rs",
        "._first.rs",
        ".DS_Store",
    ] {
        teacher.write(&format!("a/{name}"), RIGHT);
    }
    assert_eq!(warnings_and_page(&teacher).0, "");

    for name in [
        "library/first.rs",
        "library/src/work.zip",
        "mine/x.rs",
        "exercises/basics/x.rs",
    ] {
        teacher.write(&format!("a/clone/{name}"), RIGHT);
    }
    let (warnings, _) = warnings_and_page(&teacher);
    assert_eq!(warnings.lines().count(), 4, "{warnings}");
}

#[test]
#[cfg(unix)]
fn a_link_to_a_folder_is_followed_only_to_the_usual_place() {
    let teacher = Miniature::new();
    hand_in(&teacher, "elsewhere", STARTER);
    teacher.write("a/.DS_Store", "");
    for (target, link) in [("elsewhere/exercises", "a/exercises"), ("a", "a/loop")] {
        std::os::unix::fs::symlink(teacher.path(target), teacher.path(link)).unwrap();
    }
    let (warnings, page) = warnings_and_page(&teacher);
    assert!(page.contains("first   untouched"), "{page}");
    let expected = "warning: a: loop is not graded. It is a link: hand in the folder itself.\n";
    assert_eq!(warnings, expected);
}

#[test]
fn gradescope_tells_the_learner_why_a_file_was_not_graded() {
    let teacher = Miniature::with_two_tracks();
    for (name, reason) in [
        ("exercise.rs", "cannot tell which exercise"),
        ("work.zip", "unpack it"),
        ("third.rs.txt", "hand it in as third.rs"),
    ] {
        teacher.write(&format!("{name}.d/{name}"), RIGHT);
        let ended = teacher.kata(&format!("grade {name}.d --track extra --format gradescope"));
        let results: serde_json::Value = serde_json::from_str(&ended.stdout).unwrap();
        for output in [&results["output"], &results["tests"][0]["output"]] {
            let output = output.as_str().unwrap();
            assert!(output.contains(name) && output.contains(reason), "{output}");
            assert!(!output.contains("No file was handed in"), "{output}");
        }
    }
    teacher.write("a/first.rs", RIGHT);
    let ended = teacher.kata("grade a --track extra --format gradescope");
    ended.says(0, "first is not in a track that is graded");
}

#[test]
fn an_answer_in_two_files_is_told_that_an_answer_is_one() {
    let teacher = Miniature::new();
    teacher.write("a/first.rs", "mod helper;\npub use helper::answer;");
    teacher.write("a/helper.rs", RIGHT);
    let (_, page) = warnings_and_page(&teacher);
    for words in [
        "compile-error",
        "An answer is one file. Move",
        "helper.rs is not graded",
    ] {
        assert!(page.contains(words), "{page}");
    }
}
