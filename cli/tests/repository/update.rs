//! The manual's way to update a clone, on a small repository of its own.
#![cfg(unix)]

use std::path::Path;
use std::process::Command;

/// A release with four exercises, and a learner's clone of it. In the next release
/// every lesson has changed, and the update script has arrived.
const TWO_RELEASES: &str = r#"
release() {
    for name in committed edited both untouched; do
        mkdir -p "exercises/t/$name"
        printf '//! Lesson %s\n\n\n\nstarter\n' "$1" >"exercises/t/$name/starter.rs"
        cp "exercises/t/$name/starter.rs" "exercises/t/$name/exercise.rs"
    done
    echo "$1" >README.md
    git add --all && git commit --quiet --message "Release $1"
}
answer() { echo "$2" >>"exercises/t/$1/exercise.rs"; }
update() { git fetch --quiet && git show "@{upstream}:scripts/update" | sh; }

git init --quiet course && cd course
echo /.kata >.gitignore
release 1
git clone --quiet . ../clone
mkdir scripts && cp "$SCRIPT" scripts/update
release 2
cd ../clone
mkdir .kata && echo progress >.kata/progress.json
"#;

/// Runs `steps` in the learner's clone. The first that fails ends the test.
fn in_a_clone(steps: &str) {
    let folder = tempfile::TempDir::with_prefix("a clone é ").unwrap();
    let script = Path::new(env!("CARGO_MANIFEST_DIR")).join("../scripts/update");
    let output = Command::new("sh")
        .args(["-eux", "-c", &format!("{TWO_RELEASES}{steps}")])
        .current_dir(folder.path())
        .env_clear()
        .env("PATH", std::env::var_os("PATH").unwrap())
        .env("SCRIPT", script)
        .envs(["GIT_AUTHOR_NAME", "GIT_COMMITTER_NAME"].map(|name| (name, "learner")))
        .envs(["GIT_AUTHOR_EMAIL", "GIT_COMMITTER_EMAIL"].map(|name| (name, "")))
        .output()
        .unwrap();
    assert!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
}

#[test]
fn every_answer_is_kept_byte_for_byte_whether_or_not_it_is_committed() {
    for commit in ["true", "git commit --quiet --all --message Mine"] {
        in_a_clone(&format!(
            "answer committed mine; answer both first; {commit}
            answer edited mine; answer both second
            cp -R exercises ../before
            (unset GIT_AUTHOR_NAME GIT_AUTHOR_EMAIL GIT_COMMITTER_NAME GIT_COMMITTER_EMAIL; update)
            for name in committed edited both; do
                cmp ../before/t/$name/exercise.rs exercises/t/$name/exercise.rs
                grep 'Lesson 2' exercises/t/$name/starter.rs
            done
            grep 'Lesson 2' exercises/t/untouched/exercise.rs
            grep progress .kata/progress.json
            update | grep 'up to date'"
        ));
    }
}

#[test]
fn a_conflict_in_another_file_leaves_the_clone_as_it_was() {
    for commit in ["true", "git commit --quiet --all --message Mine"] {
        in_a_clone(&format!(
            "echo mine >README.md; {commit}
            answer edited mine
            cp -R exercises ../before
            if update; then exit 1; fi
            diff -r ../before exercises
            grep -x mine README.md
            test ! -e .git/MERGE_HEAD"
        ));
    }
}
