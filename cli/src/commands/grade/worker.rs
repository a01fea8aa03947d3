//! A temporary copy of the teacher's course, in which one answer at a time is checked.
//!
//! Cargo locks a build folder, so workers cannot share one. The dependencies are built once,
//! in a template, and each worker is a copy of that. No learner's code runs in the template,
//! which is why `--cache` can keep it.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::time::Duration;

use anstream::adapter::strip_str;
use walkdir::WalkDir;

use super::gradebook::Submission;
use crate::commands::check::StandardError;
use crate::commands::course_copy::CourseCopy;
use crate::course::answer::Answer;
use crate::course::catalogue::{Course, Exercise, PACKAGE, Part};
use crate::course::files::{entries_of, name_of, remove};
use crate::course::verdict::{Ending, Status, Verdict};
use crate::runner::{CheckRunner, CleanEnv, Mode, SCRATCH};
use crate::ui::failure::{Failure, cannot};

/// With the dependencies built, one answer takes about a second.
const TIME_TO_BUILD_AN_ANSWER: Duration = Duration::from_secs(60);

/// Built libraries are nearly all of a build folder, and nothing changes them in place.
/// So workers share them by hard links.
const LIBRARIES: [&str; 6] = [".rlib", ".rmeta", ".so", ".dylib", ".dll", ".a"];

/// What the system says when it has run out of something. A linker that maps its output
/// into memory meets a full disk as a bus error, and is terminated with that signal.
const SHORTAGES: [&str; 11] = [
    "terminated with signal",
    "SIGBUS",
    "File too large",
    "No space left",
    "not enough space",
    "quota exceeded",
    "Cannot allocate memory",
    "Resource temporarily unavailable",
    "Too many open files",
    "SIGKILL",
    "SIGXFSZ",
];

pub(super) struct Worker<'a> {
    course: &'a Course,
    clean_env: &'a CleanEnv,
    workspace: PathBuf,
    /// `None` for the template, whose build gets as long as a first one needs.
    time_to_build: Option<Duration>,
}

impl<'a> Worker<'a> {
    /// Writes the template in `cache`, and makes a worker in each of `folders`.
    ///
    /// The dependencies are built with a starter, so that neither their time nor a fault in
    /// the teacher's set-up is held against a learner.
    pub(super) fn set_up(
        copy: &CourseCopy<'a>,
        clean_env: &'a CleanEnv,
        cache: &Path,
        folders: impl Iterator<Item = PathBuf>,
    ) -> Result<Vec<Self>, Failure> {
        let workspace = std::path::absolute(cache.join("kata-grade"));
        let template = Self {
            course: copy.course,
            clean_env,
            workspace: workspace.map_err(cannot("find", cache))?,
            time_to_build: None,
        };
        // Runs that share a cache take turns here, if its file system has locks.
        fs::create_dir_all(cache).map_err(cannot("make", cache))?;
        let lock =
            File::create(cache.join("kata-grade.lock")).map_err(cannot("write in", cache))?;
        let _ = lock.lock();

        copy.write(&template.workspace)?;
        if let Some(exercise) = copy.exercises.first() {
            template.try_own(exercise, Part::Starter)?;
        }
        let worker = |folder: PathBuf| {
            copy_with_dates(&template.workspace, &folder).map_err(cannot("write", &folder))?;
            Ok(Self {
                workspace: folder,
                time_to_build: Some(TIME_TO_BUILD_AN_ANSWER),
                ..template
            })
        };
        folders.map(worker).collect()
    }

    pub(super) fn check(&self, (exercise, answer): &Submission) -> Result<Verdict, Failure> {
        let path = self.workspace.join(exercise.relative(Part::Answer));
        let scratch = self.workspace.join(SCRATCH);
        fs::create_dir_all(&scratch).map_err(cannot("make", &scratch))?;
        let package = self.workspace.join(PACKAGE);
        let folders = [package, scratch, self.workspace.join(&exercise.folder)];
        let files = || folders.iter().flat_map(|folder| entries_of(folder));
        let before = Vec::from_iter(files().filter(|it| *it != path));
        fs::write(&path, answer.bytes()).map_err(cannot("write", &path))?;

        let mode = Mode::InCopy(&self.workspace, self.clean_env);
        let observer = &mut StandardError;
        let mut runner = CheckRunner::new(self.course, mode, observer);
        runner.time_to_build = self.time_to_build.unwrap_or(runner.time_to_build);
        let mut verdict = runner.run(exercise, answer)?;
        // The next answer finds neither this one, nor any file that it has written.
        for file in files().filter(|it| !before.contains(it)) {
            remove(&file);
        }
        // These are the compiler's words for a missing `mod` file, and for any other file.
        if verdict.obstacle.contains("E0583") || verdict.obstacle.contains("couldn't read") {
            let advice = "An answer is one file. Move the code of your other files into it.\n\n";
            verdict.obstacle.insert_str(0, advice);
        }
        Ok(verdict)
    }

    /// Shows that the machine and the check work. A handout has no solution to try.
    pub(super) fn run_control(&self, exercise: &Exercise) -> Result<(), Failure> {
        match exercise.path(Part::Solution).exists() {
            true => self.try_own(exercise, Part::Solution),
            false => self.try_own(exercise, Part::Starter),
        }
    }

    /// Fails unless the teacher's starter builds, or their solution passes.
    fn try_own(&self, exercise: &Exercise, part: Part) -> Result<(), Failure> {
        let path = exercise.path(part);
        let answer = Answer::read(&path).map_err(cannot("read", &path))?;
        let verdict = self.check(&(exercise, answer))?;
        let has_run = verdict.status != Status::CompileError && verdict.ending != Ending::Broken;
        if verdict.is_pass() || (matches!(part, Part::Starter) && has_run) {
            return Ok(());
        }
        let mut said = strip_str(&verdict.obstacle).to_string() + &verdict.report;
        if is_shortage(&said) {
            said += "\nThe machine has run out of disk space or memory. TMPDIR chooses the disk.";
        }
        let (file, place) = (exercise.relative(part), self.workspace.display());
        let said = said.trim_end();
        Err(Failure::Failed(format!(
            "your own copy of {file} does not work in {place}, so the fault is in this machine \
             or this clone:\n{said}"
        )))
    }
}

pub(super) fn is_shortage(said: &str) -> bool {
    SHORTAGES.iter().any(|words| said.contains(words))
}

/// Copies a folder. The dates are kept, since cargo uses them to tell what is built.
fn copy_with_dates(from: &Path, to: &Path) -> io::Result<()> {
    for entry in WalkDir::new(from) {
        let entry = entry?;
        let (path, metadata) = (entry.path(), entry.metadata()?);
        let copy = to.join(path.strip_prefix(from).expect("the walk starts there"));
        let is_library = LIBRARIES.iter().any(|it| name_of(path).ends_with(it));
        if metadata.is_dir() {
            fs::create_dir(copy)?;
        } else if !is_library || fs::hard_link(path, &copy).is_err() {
            fs::copy(path, &copy)?;
            let file = File::options().write(true).open(copy)?;
            file.set_modified(metadata.modified()?)?;
        }
    }
    Ok(())
}
