//! `kata handout`: a course for a class, without its answers.

use std::fs;
use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use crate::commands::excerpt::{Excerpt, Purpose, copy, write};
use crate::course::catalogue::{Course, Exercise, PACKAGE, Part};
use crate::course::selection::tracks_of;
use crate::runner::cargo;
use crate::runner::process::{self, interrupt};
use crate::ui::failure::Failure;
use crate::ui::messages::cannot;

/// These go along as they are, if the clone has them.
const ALSO_COPIED: [&str; 4] = [
    ".gitattributes",
    ".vscode/settings.json",
    "LICENSE-APACHE",
    "LICENSE-MIT",
];

const TIME_TO_TRIM_THE_LOCK_FILE: Duration = Duration::from_secs(60);

/// Write a copy of the course for a class, without its solutions
///
/// The copy stands alone: it has the starters, their checks and hints, and a
/// README. It has no solutions, no finished katas and no git history. Your own
/// answers stay out of it too. `kata grade` in your clone grades what comes back.
#[derive(Debug, clap::Args)]
#[command(
    after_help = "Examples:\n  kata handout ../course\n  kata handout ../week-3 --track strings"
)]
pub(crate) struct Args {
    /// Where to write it: a folder that is empty, or does not exist yet
    #[arg(value_name = "DIR")]
    folder: PathBuf,
    /// Hand out only this track. May be given several times
    #[arg(long = "track", value_name = "TRACK")]
    tracks: Vec<String>,
}

impl Args {
    pub(super) fn run(self, course: &Course) -> Result<(), Failure> {
        let exercises = course.exercises_of_tracks(&self.tracks)?;
        let folder = &self.folder;
        let is_new = match fs::read_dir(folder).map(|mut entries| entries.next().is_none()) {
            Ok(true) => false,
            Err(error) if error.kind() == ErrorKind::NotFound => true,
            Ok(false) => return Err(refusal(folder, "it is not empty")),
            Err(error) => return Err(refusal(folder, &error.to_string())),
        };
        let package = fs::canonicalize(course.root.join(PACKAGE)).ok();
        let absolute = std::path::absolute(folder).map_err(cannot("find", folder))?;
        let nearest = absolute
            .ancestors()
            .find_map(|it| fs::canonicalize(it).ok());
        if nearest
            .zip(package)
            .is_some_and(|(it, package)| it.starts_with(package))
        {
            return Err(refusal(
                folder,
                "it is inside the course that would be copied",
            ));
        }

        interrupt::catch();
        fs::create_dir_all(folder).map_err(cannot("make", folder))?;
        if let Err(failure) = write_handout(course, &exercises, &absolute) {
            // Half a handout would only be refused as not empty the next time.
            empty(folder);
            if is_new {
                let _ = fs::remove_dir(folder);
            }
            return Err(failure);
        }

        let (count, tracks) = (exercises.len(), tracks_of(exercises).join(", "));
        let noun = if count == 1 { "exercise" } else { "exercises" };
        let out = &mut anstream::stdout();
        Ok(writeln!(
            out,
            "{} has {count} {noun}: {tracks}",
            folder.display()
        )?)
    }
}

fn refusal(folder: &Path, reason: &str) -> Failure {
    Failure::Usage(format!(
        "cannot write a handout in {}: {reason}",
        folder.display()
    ))
}

fn write_handout(course: &Course, exercises: &[&Exercise], to: &Path) -> Result<(), Failure> {
    let purpose = Purpose::Handout;
    Excerpt {
        course,
        exercises,
        purpose,
    }
    .write(to)?;
    for name in ALSO_COPIED {
        copy(&course.root.join(name), &to.join(name))?;
    }
    write(&to.join(".gitignore"), "/target\n/.kata\n")?;
    write(&to.join("README.md"), readme(exercises))?;

    // This drops the crates that are no longer needed, and changes no version. If
    // it fails, each learner's first build does the same.
    let mut trim = cargo(course);
    trim.args(["update", "--workspace", "--manifest-path"]);
    trim.arg(to.join("Cargo.toml"));
    let _ = process::run(trim, TIME_TO_TRIM_THE_LOCK_FILE);
    Ok(())
}

fn empty(folder: &Path) {
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        let _ = fs::remove_file(entry.path()).or_else(|_| fs::remove_dir_all(entry.path()));
    }
}

fn readme(exercises: &[&Exercise]) -> String {
    let row = |it: &&Exercise| {
        let (file, goal) = (it.relative(Part::Answer), it.goal.replace('|', "\\|"));
        format!("| {} | [{}]({file}) | {goal} |\n", it.track, it.name)
    };
    let first = exercises.first().map_or("NAME", |exercise| &exercise.name);
    let rows: String = exercises.iter().map(row).collect();
    format!(
        "\
# Katas: exercises in Rust

Each exercise is one file, `exercise.rs`, with its lesson on top. Edit that file until its check is
green. You need Rust 1.89 or later.

```sh
cargo test --test {first}
```

The test is red, and says what is wrong and which file to edit. The first run downloads and builds
the dependencies. Each exercise has three hints in its `about.toml`.

If you have the `kata` command, `kata learn` checks each save, and shows hints and your progress.
`kata check` checks all that you have edited.

| Track | Exercise | Goal |
|---|---|---|
{rows}
To hand in your work, send the `exercises` folder. Only the `exercise.rs` files in it are graded.

This is a handout from the Katas course. The solutions, the finished libraries and the manual are
left out, so pass over any lesson's pointer to them, or to `kata race --mine`.
"
    )
}
