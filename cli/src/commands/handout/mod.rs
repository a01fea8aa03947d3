//! `kata handout`: a course for a class, without its answers.

use std::fs;
use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use proc_macro2::TokenStream;
use walkdir::WalkDir;

use super::course_copy::{Purpose, copy, entries_of, remove, write, write_course};
use crate::course::catalogue::{Course, Exercise, PACKAGE, Part, read_toml};
use crate::course::selection::tracks_of;
use crate::runner::cargo;
use crate::runner::process::{self, interrupt};
use crate::ui::failure::{Failure, cannot};

/// These go along as they are, if the clone has them.
const ALSO_COPIED: &str = ".gitattributes .vscode/settings.json LICENSE-APACHE LICENSE-MIT";

/// For the commands that only read and write manifests.
const TIME_FOR_CARGO: Duration = Duration::from_secs(60);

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
        let absolute = std::path::absolute(folder).map_err(cannot("find", folder))?;
        let package =
            fs::canonicalize(course.root.join(PACKAGE)).map_err(cannot("find", &course.root))?;
        let nearest = absolute
            .ancestors()
            .find_map(|it| fs::canonicalize(it).ok());
        if nearest.is_some_and(|it| it.starts_with(package)) {
            return Err(refusal(
                folder,
                "it is inside the course that would be copied",
            ));
        }

        interrupt::catch();
        // Half a handout would only be refused as not empty the next time.
        write_handout(course, &exercises, &absolute).inspect_err(|_| match is_new {
            true => remove(folder),
            false => entries_of(folder).for_each(|it| remove(&it)),
        })?;

        let (count, tracks) = (exercises.len(), tracks_of(exercises).join(", "));
        let (folder, noun) = (
            folder.display(),
            if count == 1 { "exercise" } else { "exercises" },
        );
        Ok(writeln!(
            anstream::stdout(),
            "{folder} has {count} {noun}: {tracks}"
        )?)
    }
}

fn refusal(folder: &Path, reason: &str) -> Failure {
    let folder = folder.display();
    Failure::Usage(format!("cannot write a handout in {folder}: {reason}"))
}

fn write_handout(course: &Course, exercises: &[&Exercise], to: &Path) -> Result<(), Failure> {
    write_course(course, exercises, Purpose::Handout, to)?;
    for entry in WalkDir::new(to).into_iter().flatten() {
        // The libraries' own tests quote pieces of right answers.
        if entry
            .path()
            .iter()
            .skip(to.iter().count())
            .any(|folder| folder == "src")
        {
            remove_unit_tests(entry.path())?;
        }
    }
    for exercise in exercises {
        let path = Path::new(&exercise.folder).join("about.toml");
        let mut about: toml::Table = read_toml(&course.root.join(&path))?;
        // It points to things that a handout lacks.
        about.remove("onward");
        write(
            &to.join(path),
            toml::to_string_pretty(&about).expect("it was read as TOML"),
        )?;
    }
    for name in ALSO_COPIED.split(' ') {
        copy(&course.root.join(name), &to.join(name))?;
    }
    write(&to.join(".gitignore"), "/target\n/.kata\n")?;
    write(&to.join("README.md"), readme(exercises))?;

    // A handout is a workspace of its own, which cargo does not accept as a member of another.
    // Cargo is asked, since a member may be named by a pattern or as a dependency.
    let to = fs::canonicalize(to).map_err(cannot("find", to))?;
    for outer in to
        .ancestors()
        .skip(1)
        .filter(|it| it.join("Cargo.toml").exists())
    {
        if error_of_cargo(course, "metadata --no-deps", outer).contains(&*to.to_string_lossy()) {
            let outer = outer.join("Cargo.toml");
            return Err(refusal(
                &to,
                &format!(
                    "{} lists it as a member of its workspace, and a handout is a workspace of its \
                 own. Choose a folder outside, or add this one to that workspace's `exclude`",
                    outer.display()
                ),
            ));
        }
    }
    // This drops the crates that are no longer needed from the lock file, and changes no
    // version. If it fails, each learner's first build does the same.
    error_of_cargo(course, "update --workspace", &to);
    Ok(())
}

/// Runs cargo on the manifest in `folder`. The result is empty unless it runs and fails.
fn error_of_cargo(course: &Course, arguments: &str, folder: &Path) -> String {
    let mut cargo = cargo(course);
    cargo
        .args(arguments.split(' '))
        .arg("--manifest-path")
        .arg(folder.join("Cargo.toml"));
    let ended = process::run(cargo, TIME_FOR_CARGO).ok();
    let failed = ended.filter(|it| it.status.is_some_and(|status| !status.success()));
    failed.map(|it| it.text).unwrap_or_default()
}

/// Cuts the closing `#[cfg(test)] mod tests { … }` off a Rust file.
fn remove_unit_tests(path: &Path) -> Result<(), Failure> {
    /// `#`, `[cfg(test)]`, `mod`, `tests` and `{ … }`.
    const TOKENS_OF_THE_MODULE: usize = 5;

    let text = fs::read_to_string(path).unwrap_or_default();
    if let Some(start) = text.find("\n#[cfg(test)]\nmod tests {")
        && let Ok(tokens) = text[start..].parse::<TokenStream>()
        && tokens.into_iter().count() == TOKENS_OF_THE_MODULE
    {
        write(path, &text[..start])?;
    }
    Ok(())
}

fn readme(exercises: &[&Exercise]) -> String {
    let row = |it: &&Exercise| {
        let (file, goal) = (it.relative(Part::Answer), it.goal.replace('|', "\\|"));
        format!("| {} | [{}]({file}) | {goal} |\n", it.track, it.name)
    };
    let first = exercises.first().map_or("NAME", |exercise| &exercise.name);
    let rows: String = exercises.iter().map(row).collect();
    format!(
        include_str!("readme_template.txt"),
        first = first,
        rows = rows
    )
}
