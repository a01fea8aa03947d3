//! Runs each `$` line in the manual's `console` blocks, and compares its output.
//! The commands of the released manual run too.
#![cfg(unix)]

#[path = "../../../tests/manual/pages.rs"]
mod pages;

use std::fs;
use std::path::Path;
use std::process::Command;

const RELEASED: &str = "tests/released/37a6463.md";

/// A line `...` stands for any number of lines.
fn matches(shown: &[&str], real: &[&str], is_released: bool) -> bool {
    // A later release may add advice to an error.
    let agrees = |shown: &str, real: &str| {
        real == shown || (is_released && shown.starts_with("error:") && real.starts_with(shown))
    };
    match shown.split_first() {
        None => real.is_empty(),
        Some((&"...", rest)) => {
            (0..=real.len()).any(|skip| matches(rest, &real[skip..], is_released))
        }
        Some((line, rest)) => {
            real.first().is_some_and(|first| agrees(line, first))
                && matches(rest, &real[1..], is_released)
        }
    }
}

#[test]
fn the_commands_in_the_manual_print_what_it_shows() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let mut commands = 0;
    let released = (
        RELEASED.into(),
        fs::read_to_string(root.join(RELEASED)).unwrap(),
    );
    for (path, page) in pages::pages(&root).into_iter().chain([released]) {
        for (_, block) in pages::blocks(&page, "console") {
            for example in format!("\n{block}").split("\n$ ").skip(1) {
                let lines = example.lines().collect::<Vec<_>>();
                let script = format!("exec 2>&1; kata() {{ \"$0\" \"$@\"; }}; {}", lines[0]);
                let mut shell = Command::new("sh");
                shell.args(["-c", &script, env!("CARGO_BIN_EXE_kata")]);
                let output = shell
                    .current_dir(&root)
                    .env_remove("CLICOLOR_FORCE")
                    .output();
                let real = String::from_utf8(output.unwrap().stdout).unwrap();
                assert!(
                    matches(
                        &lines[1..],
                        &real.lines().collect::<Vec<_>>(),
                        path == RELEASED
                    ),
                    "{path}: `{}` prints:\n{real}",
                    lines[0]
                );
                commands += 1;
            }
        }
    }
    assert!(commands > 10);
}
