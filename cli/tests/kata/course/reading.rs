//! The commands that only show something, and finding the clone.

use serde_json::{Value, json};

use crate::course::miniature::*;

#[test]
fn the_json_list_has_paths_from_the_root_wherever_it_is_run() {
    let clone = Miniature::new();
    let ended = finish(
        clone
            .command("exercises --json")
            .current_dir(clone.path("exercises/basics")),
    );
    let list: Value = serde_json::from_str(&ended.stdout).unwrap();
    let second = json!({
        "name": "second",
        "track": "basics",
        "file": "exercises/basics/second/exercise.rs",
        "solution": "exercises/basics/second/solution.rs",
    });
    assert_eq!((&list[0]["name"], &list[1]), (&json!("first"), &second));
}

#[test]
fn each_call_reveals_one_more_hint() {
    let clone = Miniature::new();
    let revealed = [(); 4].map(|()| clone.kata("hint").stdout.matches("Hint").count());
    assert_eq!(revealed, [1, 2, 3, 3]);
    clone.kata("hint first").says(0, "Hint 3/3: The input");
}

#[test]
fn the_solution_is_shown_and_overwrites_nothing() {
    let clone = Miniature::new();
    clone.answer("first", WRONG);
    assert_eq!(clone.kata("solution first").stdout, RIGHT);
    assert_eq!(clone.read(&file("first")), WRONG);
}

#[test]
fn every_command_takes_a_name_with_its_track() {
    let clone = Miniature::new();
    for name in ["basics/second", "exercises/basics/second/exercise.rs"] {
        for (command, words) in [
            ("hint", "second"),
            ("solution", RIGHT),
            ("reset", "second/exercise.rs is the"),
        ] {
            let mut kata = clone.command(&format!("{command} {name}"));
            finish(kata.current_dir(clone.path("library"))).says(0, words);
        }
    }
}

#[test]
fn a_mistyped_name_gets_a_suggestion() {
    let clone = Miniature::new();
    for command in [
        "check secnod",
        "hint SECOND",
        "solution sec",
        "reset basic/second",
    ] {
        clone.kata(command).complains(2, "Did you mean 'second'?");
    }
    clone
        .kata("check xyz")
        .complains(2, "`kata exercises` lists them");
}

#[test]
fn outside_a_clone_each_command_says_that_it_needs_one() {
    let clone = Miniature::new();
    clone.write(
        "exercises/Cargo.toml",
        "[package]\nname = 'some-other-project'",
    );
    for command in [
        "learn",
        "exercises",
        "check",
        "hint",
        "solution",
        "reset",
        "grade .",
    ] {
        clone.kata(command).complains(2, "needs a clone");
    }
}

#[test]
fn a_fault_in_the_course_names_its_file() {
    let clone = Miniature::new();
    clone.write(
        "exercises/basics/second/about.toml",
        "goal = 'Find it'\nhints = ['One']",
    );
    clone
        .kata("exercises")
        .complains(1, "about.toml is not valid");
}

#[test]
fn a_closed_pipe_is_quiet() {
    let clone = Miniature::new();
    hand_in(&clone, "idle", STARTER);
    clone.answer("first", WRONG);
    for command in [
        "exercises",
        "exercises --json",
        "hint",
        "solution",
        "reset",
        "grade idle --format csv",
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let ended = finish(clone.command(command).stdout(writer));
        assert_eq!((ended.code, &*ended.stderr), (Some(0), ""), "{command}");
    }
    assert_eq!(clone.read(&file("first")), STARTER);
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_an_error() {
    let clone = Miniature::new();
    for command in [
        "exercises",
        "exercises --json",
        "hint",
        "solution",
        "reset",
        "grade . --format json",
        "learn",
    ] {
        let full = std::fs::File::create("/dev/full").unwrap();
        finish(clone.command(command).stdout(full)).complains(1, "cannot write the output");
    }
}

#[test]
fn a_deleted_exercise_stops_no_other_and_says_how_to_get_it_back() {
    let clone = Miniature::new();
    clone.write(".git/HEAD", "");
    std::fs::remove_dir_all(clone.path("exercises/basics/first")).unwrap();
    clone.answer("second", RIGHT);

    let remedy = "git checkout HEAD -- exercises/basics/first\n";
    clone
        .kata("exercises")
        .says(0, "second")
        .complains(0, remedy);
    clone.kata("check").says(1, "✓ second").says(1, remedy);
    clone.kata("hint second").says(0, "The idea");
    for command in ["hint first", "reset first", "solution first", "grade ."] {
        clone.kata(command).complains(1, remedy);
    }

    // Restoring the whole folder would overwrite the answer.
    std::fs::remove_file(clone.path("exercises/basics/second/about.toml")).unwrap();
    clone
        .kata("check second")
        .says(1, "-- exercises/basics/second/about.toml\n");
}
