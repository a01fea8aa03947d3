//! A temporary copy of the teacher's course, in which one answer at a time is checked.

use std::ffi::OsString;
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::time::Duration;

use crate::course::answer::Answer;
use crate::course::catalogue::{Course, Exercise, PACKAGE, Part};
use crate::course::verdict::{Ending, Verdict};
use crate::runner::Halt;
use crate::runner::{CheckRunner, CleanEnv, Mode, Observer};
use crate::ui::failure::Failure;
use crate::ui::messages::cannot;

/// With the dependencies built, one answer takes about a second.
const TIME_TO_BUILD_AN_ANSWER: Duration = Duration::from_secs(60);

/// Built libraries, which nothing changes in place. They are nearly all of the space.
const SHARED_BETWEEN_DESKS: [&str; 6] = ["rlib", "rmeta", "so", "dylib", "dll", "a"];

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

pub(super) struct Desk<'a> {
    pub(super) course: &'a Course,
    pub(super) insulation: &'a CleanEnv,
    pub(super) workspace: PathBuf,
}

/// One try at checking an answer.
pub(super) struct Attempt {
    pub(super) verdict: Verdict,
    pub(super) doubt: Option<Doubt>,
}

/// A reason why a red verdict may not be the answer's doing.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Doubt {
    /// The compiler's errors are all in the check, which may itself be broken.
    Check,
    /// A crash, a time limit or an error of the system, which a second try may not repeat.
    Machine,
    /// The build ran out of disk or memory, which is never a grade.
    Shortage,
}

impl Desk<'_> {
    /// Builds the dependencies with a starter, so that neither their time nor a
    /// fault in the teacher's set-up is held against a learner.
    pub(super) fn warm_up(
        &self,
        exercise: &Exercise,
        observer: &mut dyn Observer,
    ) -> Result<(), Halt> {
        let starter = read(exercise, Part::Starter)?;
        self.put_in_place(exercise, &starter)?;
        let verdict = self.examiner(observer).run(exercise, &starter)?;
        if verdict.obstacle.is_empty() {
            return Ok(());
        }
        Err(self.fault(exercise, Part::Starter, &verdict))
    }

    /// Another desk like this one, with the dependencies built. Cargo locks a build
    /// folder, so desks cannot share one. They share its large files by hard links.
    pub(super) fn twin(&self, workspace: PathBuf) -> io::Result<Self> {
        mirror(&self.workspace, &workspace)
            .inspect_err(|_| drop(fs::remove_dir_all(&workspace)))?;
        Ok(Self { workspace, ..*self })
    }

    pub(super) fn attempt(
        &self,
        exercise: &Exercise,
        answer: &Answer,
        observer: &mut dyn Observer,
    ) -> Result<Attempt, Halt> {
        self.put_in_place(exercise, answer)?;
        let scratch = Mode::scratch_folder(&self.workspace);
        fs::create_dir_all(&scratch).map_err(cannot("make", &scratch))?;
        let folders = [
            scratch,
            self.workspace.join(PACKAGE),
            self.workspace.join(&exercise.folder),
        ];
        let before = folders.each_ref().map(|folder| names_in(folder));

        let mut examiner = self.examiner(observer);
        examiner.time_to_build = TIME_TO_BUILD_AN_ANSWER;
        let verdict = examiner.run(exercise, answer)?;

        // The next answer finds nothing that this one has left.
        for (folder, before) in folders.iter().zip(before) {
            remove_all_but(folder, &before);
        }
        let doubt = doubt_about(&verdict);
        Ok(Attempt { verdict, doubt })
    }

    /// Shows that the machine and the check work: the solution passes. Without
    /// a solution, it is enough that the starter builds.
    pub(super) fn prove(
        &self,
        exercise: &Exercise,
        observer: &mut dyn Observer,
    ) -> Result<(), Halt> {
        let Ok(solution) = read(exercise, Part::Solution) else {
            return self.warm_up(exercise, observer);
        };
        let Attempt { verdict, .. } = self.attempt(exercise, &solution, observer)?;
        self.put_in_place(exercise, &read(exercise, Part::Starter)?)?;
        if verdict.is_pass() {
            Ok(())
        } else {
            Err(self.fault(exercise, Part::Solution, &verdict))
        }
    }

    fn fault(&self, exercise: &Exercise, part: Part, verdict: &Verdict) -> Halt {
        let said = anstream::adapter::strip_str(&verdict.obstacle).to_string() + &verdict.report;
        let (file, place) = (exercise.relative(part), self.workspace.display());
        let advice = if is_shortage(&said) {
            "\nThe machine has run out of disk space or memory. TMPDIR chooses the disk."
        } else {
            ""
        };
        Halt::Failed(Failure::Failed(format!(
            "your own copy of {file} does not work in {place}, so the fault is in this machine \
             or this clone:\n{}{advice}",
            said.trim_end()
        )))
    }

    fn examiner<'a>(&'a self, observer: &'a mut dyn Observer) -> CheckRunner<'a> {
        CheckRunner::new(
            self.course,
            Mode::InCopy(&self.workspace, self.insulation),
            observer,
        )
    }

    fn put_in_place(&self, exercise: &Exercise, answer: &Answer) -> Result<(), Failure> {
        let path = self.workspace.join(exercise.relative(Part::Answer));
        fs::write(&path, answer.bytes()).map_err(cannot("write", &path))
    }
}

fn read(exercise: &Exercise, part: Part) -> Result<Answer, Failure> {
    let path = exercise.path(part);
    Answer::read(&path).map_err(cannot("read", &path))
}

fn doubt_about(verdict: &Verdict) -> Option<Doubt> {
    // These are how Rust prints an error of the system.
    let is_system_error = ["os error", "Os {"]
        .iter()
        .any(|it| verdict.report.contains(it));
    match verdict.ending {
        Ending::Orderly => is_system_error.then_some(Doubt::Machine),
        Ending::ErrorsInCheck => Some(Doubt::Check),
        Ending::Broken if is_shortage(&verdict.obstacle) => Some(Doubt::Shortage),
        Ending::Broken | Ending::Crashed | Ending::Stopped => Some(Doubt::Machine),
    }
}

fn is_shortage(said: &str) -> bool {
    SHORTAGES.iter().any(|words| said.contains(words))
}

/// Copies a folder. The dates are kept, since cargo goes by them.
fn mirror(from: &Path, to: &Path) -> io::Result<()> {
    let metadata = fs::metadata(from)?;
    if metadata.is_dir() {
        fs::create_dir(to)?;
        for entry in fs::read_dir(from)? {
            let name = entry?.file_name();
            mirror(&from.join(&name), &to.join(&name))?;
        }
        return Ok(());
    }
    let is_library = SHARED_BETWEEN_DESKS
        .iter()
        .any(|kind| from.extension().is_some_and(|it| it == *kind));
    let is_build_script = from.file_name().is_some_and(|name| {
        name.to_string_lossy()
            .replace('-', "_")
            .starts_with("build_script_build")
            && from.extension().is_none_or(|it| it == "exe")
    });
    if is_library || is_build_script {
        return fs::hard_link(from, to);
    }
    fs::copy(from, to)?;
    File::options()
        .write(true)
        .open(to)?
        .set_modified(metadata.modified()?)
}

fn names_in(folder: &Path) -> Vec<OsString> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    entries.map(|entry| entry.file_name()).collect()
}

fn remove_all_but(folder: &Path, kept: &[OsString]) {
    for name in names_in(folder).iter().filter(|name| !kept.contains(name)) {
        let path = folder.join(name);
        let _ = fs::remove_file(&path).or_else(|_| fs::remove_dir_all(&path));
    }
}
