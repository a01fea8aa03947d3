//! `kata handout`: a course for a class, without its answers.

use std::fs;
use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use proc_macro2::TokenStream;
use walkdir::WalkDir;

use super::course_copy::CourseCopy;
use crate::course::catalogue::{Course, Exercise, PACKAGE, Part, read_toml};
use crate::course::files::{copy, entries_of, remove, write};
use crate::course::selection::tracks_of;
use crate::runner::cargo;
use crate::runner::process::{Job, interrupt};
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
        let real = |path: &Path| fs::canonicalize(path).ok();
        if let Some(nearest) = absolute.ancestors().find_map(real)
            && real(&course.root.join(PACKAGE)).is_some_and(|it| nearest.starts_with(it))
        {
            return Err(refusal(folder, "it is inside the course to be copied"));
        }

        interrupt::catch();
        // Half a handout would only be refused as not empty the next time.
        write_handout(course, &exercises, &absolute).inspect_err(|_| match is_new {
            true => remove(folder),
            false => entries_of(folder).for_each(|it| remove(&it)),
        })?;

        let (count, tracks) = (exercises.len(), tracks_of(exercises).join(", "));
        let noun = if count == 1 { "exercise" } else { "exercises" };
        let summary = format!("{} has {count} {noun}: {tracks}", folder.display());
        Ok(writeln!(anstream::stdout(), "{summary}")?)
    }
}

fn refusal(folder: &Path, reason: &str) -> Failure {
    let folder = folder.display();
    Failure::Usage(format!("cannot write a handout in {folder}: {reason}"))
}

fn write_handout(course: &Course, exercises: &[&Exercise], to: &Path) -> Result<(), Failure> {
    let handout = CourseCopy {
        course,
        exercises,
        is_handout: true,
    };
    handout.write(to)?;
    // The libraries' own tests quote pieces of right answers.
    for package in entries_of(to) {
        let mut files = WalkDir::new(package.join("src")).into_iter().flatten();
        files.try_for_each(|file| remove_unit_tests(file.path()))?;
    }
    for exercise in exercises {
        let path = Path::new(&exercise.folder).join("about.toml");
        let mut about: toml::Table = read_toml(&course.root.join(&path))?;
        // It points to things that a handout lacks.
        about.remove("onward");
        let text = toml::to_string_pretty(&about).expect("it was read as TOML");
        write(&to.join(path), text)?;
    }
    for name in ALSO_COPIED.split(' ') {
        copy(&course.root.join(name), &to.join(name))?;
    }
    write(&to.join(".gitignore"), "/target\n/.kata\n")?;
    write(&to.join("README.md"), readme(exercises))?;

    // A handout is a workspace of its own, which cargo does not accept as a member of another.
    // Cargo is asked, since a member may be named by a pattern or as a dependency.
    let to = &fs::canonicalize(to).map_err(cannot("find", to))?;
    for outer in to.ancestors().skip(1).map(|it| it.join("Cargo.toml")) {
        let error = || error_of_cargo(course, ["metadata", "--no-deps"], &outer);
        if outer.exists() && error().contains(&*to.to_string_lossy()) {
            let reason = format!(
                "{} lists it as a member of its workspace, and a handout is a workspace of its \
                 own. Choose a folder outside, or take this one off that list",
                outer.display()
            );
            return Err(refusal(to, &reason));
        }
    }
    // This drops the crates that are no longer needed from the lock file, and changes no
    // version. If it fails, each learner's first build does the same.
    error_of_cargo(course, ["update", "--workspace"], &to.join("Cargo.toml"));
    Ok(())
}

/// What cargo says if it fails, or else nothing.
fn error_of_cargo(course: &Course, arguments: [&str; 2], manifest: &Path) -> String {
    let mut cargo = cargo(course);
    cargo.args(arguments).arg("--manifest-path").arg(manifest);
    let run = |mut job: Job| Some((job.finish().ok()?, job.status?));
    let ended = Job::start(cargo, TIME_FOR_CARGO).ok().and_then(run);
    let failed = ended.filter(|(_, status)| !status.success());
    failed.map(|(text, _)| text).unwrap_or_default()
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
    let template = include_str!("readme_template.txt");
    template.replace("{first}", first).replace("{rows}", &rows)
}
