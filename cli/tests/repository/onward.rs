//! The `kata history` commands that a pass points to.

use std::fs;
use std::process::Command;

#[test]
fn every_stage_that_an_exercise_points_to_exists() {
    let root = concat!(env!("CARGO_MANIFEST_DIR"), "/..");
    let files = walkdir::WalkDir::new(format!("{root}/exercises")).max_depth(3);
    let mut commands = 0;
    for file in files
        .into_iter()
        .flatten()
        .filter(|it| it.file_name() == "about.toml")
    {
        let about: toml::Table = fs::read_to_string(file.path()).unwrap().parse().unwrap();
        let onward = about.get("onward").and_then(|it| it.as_str()).unwrap_or("");
        if let Some((_, arguments)) = onward.split_once(": kata history ") {
            let mut kata = Command::new(env!("CARGO_BIN_EXE_kata"));
            kata.current_dir(root)
                .arg("history")
                .args(arguments.split(' '));
            assert!(kata.output().unwrap().status.success(), "{onward}");
            commands += 1;
        }
    }
    assert!(commands > 10);
}
