use std::fs;

use crate::course::miniature::*;

#[test]
#[ignore = "slow: it runs cargo"]
fn a_handout_stands_alone_holds_no_answer_and_can_be_graded() {
    let teacher = Miniature::with_two_tracks();
    teacher.answer("first", RIGHT);
    for file in [
        "right/other.rs",
        "wrong/lazy.rs",
        "solution.rs~",
        "my_notes.md",
    ] {
        teacher.write(&format!("exercises/basics/first/{file}"), RIGHT);
    }
    for file in [
        ".git/objects/old",
        "finished/src/lib.rs",
        "library/tests/answers.rs",
    ] {
        teacher.write(file, RIGHT);
    }
    let unit_tests = format!("\n#[cfg(test)]\nmod tests {{\n{RIGHT}}}\n");
    teacher.write(
        "library/src/lib.rs",
        teacher.read("library/src/lib.rs") + &unit_tests,
    );
    let outside = tempfile::tempdir().unwrap();
    let handout = outside.path().join("week 1");
    finish(teacher.command("handout --track basics").arg(&handout)).says(0, "2 exercises");

    for (path, contents) in snapshot(&handout) {
        let text = String::from_utf8(contents).unwrap();
        assert!(!text.contains(RIGHT) && !text.contains("third"), "{path:?}");
    }
    let readme = fs::read_to_string(handout.join("README.md")).unwrap();
    assert!(readme.contains("cargo test --test first") && readme.contains("| Find it |"));

    write(&handout.join(file("second")), RIGHT);
    let mut cargo = teacher.program(env!("CARGO"), "test --locked --test second");
    finish(cargo.current_dir(&handout)).says(0, "1 passed");
    let in_handout = |command| finish(teacher.command(command).current_dir(&handout));
    in_handout("check second").says(0, "Solved.\n");
    in_handout("learn").says(0, "left: 0");
    in_handout("solution first").complains(1, "this handout has no solutions");

    finish(
        teacher
            .command("grade --track basics --format csv")
            .arg(&handout),
    )
    .says(0, ",1,2,untouched,passed");
}

#[test]
fn a_folder_that_is_not_empty_is_refused_and_left_as_it_is() {
    let teacher = Miniature::new();
    teacher.write("taken/.hidden", "mine");
    let before = snapshot(&teacher.path(""));
    teacher.kata("handout taken").complains(2, "not empty");
    teacher
        .kata("handout taken/.hidden")
        .complains(2, "cannot write a handout");
    teacher
        .kata("handout exercises/src/new")
        .complains(2, "inside the course");
    teacher
        .kata("handout new --track none")
        .complains(2, "no track 'none'");
    assert_eq!(snapshot(&teacher.path("")), before);
}

#[test]
fn a_folder_that_a_workspace_lists_as_a_member_is_refused() {
    let teacher = Miniature::new();
    let outer = tempfile::tempdir().unwrap();
    let hand_out = |folder| finish(teacher.command("handout").arg(outer.path().join(folder)));
    for member in ["weeks/2", "weeks/2/exercises", "weeks/*"] {
        let manifest = format!("[workspace]\nmembers = ['{member}']\nexclude = ['weeks/3']");
        write(&outer.path().join("Cargo.toml"), manifest);
        hand_out("weeks/2").complains(2, "lists it as a member");
    }
    assert_eq!(snapshot(outer.path()).len(), 1);
    hand_out("weeks/3").says(0, "2 exercises");
    hand_out("other").says(0, "2 exercises");
}
