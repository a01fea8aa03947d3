//! Finds the learners' folders, and the answers in them.

use std::collections::VecDeque;
use std::fs;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use crate::course::answer::Answer;
use crate::course::catalogue::{Exercise, PACKAGE, Part};
use crate::ui::failure::Failure;
use crate::ui::messages::{remark, warning};

/// Folders that hold no learner's answer, though they may have a file of the same name.
const NOT_SEARCHED: [&str; 7] = [
    "target",
    "right",
    "wrong",
    "earlier",
    "node_modules",
    "__MACOSX",
    "backups",
];

/// Where a package keeps its own code, such as a library's `src/masks.rs`.
const PACKAGE_CODE: [&str; 4] = ["src", "tests", "benches", "examples"];

/// Far more than a hand-in has. The search goes level by level, so it ends at the deepest.
const MOST_FOLDERS: usize = 5000;

/// The folders that the arguments name. Patterns are expanded, since shells on
/// Windows leave that to the program.
pub(super) fn folders(arguments: &[PathBuf]) -> Result<Vec<PathBuf>, Failure> {
    let mut folders = Vec::new();
    for path in arguments.iter().flat_map(|argument| expand(argument)) {
        let refuse = |error| Failure::Usage(format!("cannot grade {}: {error}", path.display()));
        if fs::metadata(&path).map_err(refuse)?.is_dir() {
            folders.push(path);
            continue;
        }
        let is_archive = |it: &_| {
            ["zip", "tar", "gz", "tgz", "7z", "rar"]
                .iter()
                .any(|kind| it == *kind)
        };
        let advice = if path.extension().is_some_and(is_archive) {
            " Unpack it first."
        } else {
            ""
        };
        remark(warning(format!(
            "{} is not a folder, so it is not graded.{advice}",
            path.display()
        )));
    }
    if folders.is_empty() {
        return Err(Failure::Usage("there is no folder to grade".into()));
    }
    Ok(folders)
}

/// Like a shell, this leaves out hidden files, and keeps a pattern that matches nothing.
fn expand(argument: &Path) -> Vec<PathBuf> {
    let pattern = argument.to_str().filter(|_| !argument.exists());
    let matches = pattern.and_then(|pattern| glob::glob(pattern).ok());
    let is_hidden =
        |path: &PathBuf| name_of(path).starts_with('.') && !name_of(argument).starts_with('.');
    // A folder that cannot be searched is kept, to be reported with its error.
    let matches = matches
        .into_iter()
        .flatten()
        .map(|it| it.unwrap_or_else(|error| error.path().to_owned()));
    let matches: Vec<_> = matches.filter(|path| !is_hidden(path)).collect();
    if matches.is_empty() {
        vec![argument.to_owned()]
    } else {
        matches
    }
}

/// The Rust files in a learner's folder.
pub(super) struct HandIn<'a> {
    folder: &'a Path,
    files: Vec<PathBuf>,
    /// The first folder that could not be read, in which any answer might be.
    pub(super) unreadable: Option<String>,
}

/// Where an exercise's answer is.
pub(super) enum Found<'a> {
    Nowhere,
    At(&'a Path),
    /// Several files differ, and each could be meant.
    Ambiguous(Vec<&'a Path>),
}

impl<'a> HandIn<'a> {
    pub(super) fn search(folder: &'a Path, exercises: &[&Exercise]) -> Self {
        let mut hand_in = Self {
            folder,
            files: Vec::new(),
            unreadable: None,
        };
        let mut waiting = VecDeque::from([folder.to_owned()]);
        for _ in 0..MOST_FOLDERS {
            let Some(next) = waiting.pop_front() else {
                break;
            };
            if let Err(error) = hand_in.look_into(&next, &mut waiting) {
                let problem = format!("Cannot read {}: {error}", next.display());
                hand_in.unreadable.get_or_insert(problem);
            }
        }
        // The search follows no link to a folder, which could lead round in a circle.
        let usual = exercises
            .iter()
            .flat_map(|exercise| usual_places(folder, exercise));
        hand_in.files.extend(usual.filter(|path| path.exists()));
        hand_in.files.sort();
        hand_in.files.dedup();
        hand_in
    }

    fn look_into(&mut self, folder: &Path, waiting: &mut VecDeque<PathBuf>) -> io::Result<()> {
        let is_package = folder.join("Cargo.toml").exists();
        for entry in fs::read_dir(folder)? {
            let (entry, path) = entry.map(|entry| (entry.file_type(), entry.path()))?;
            let name = name_of(&path);
            if name.starts_with('.') {
                continue;
            }
            if entry?.is_dir() {
                let is_code = is_package && PACKAGE_CODE.contains(&&*name);
                if !is_code && !NOT_SEARCHED.contains(&&*name) {
                    waiting.push_back(path);
                }
            } else if name.to_lowercase().ends_with(".rs") {
                self.files.push(path);
            }
        }
        Ok(())
    }

    /// An answer is `NAME/exercise.rs` or a loose `NAME.rs`, at any depth.
    pub(super) fn find(&self, exercise: &Exercise) -> Found<'_> {
        let files = || self.files.iter().map(PathBuf::as_path);
        let mut in_folders: Vec<_> = files()
            .filter(|path| is_in_its_folder(path, exercise))
            .collect();
        let loose: Vec<_> = files()
            .filter(|path| is_named(path, &format!("{}.rs", exercise.name)))
            .collect();

        let is_untouched = |path| Answer::read(path).is_ok_and(|it| it.is_starter_of(exercise));
        let usual = usual_places(self.folder, exercise);
        if let Some(path) = usual
            .iter()
            .find_map(|usual| files().find(|path| path == usual))
        {
            if !is_untouched(path) {
                return Found::At(path);
            }
            in_folders = vec![path];
        }
        // A clone has every exercise, so its starter does not compete with a loose file.
        if matches!(in_folders[..], [only] if !loose.is_empty() && is_untouched(only)) {
            in_folders.clear();
        }

        let candidates = [in_folders, loose].concat();
        let text = |path| Answer::read(path).ok();
        match candidates[..] {
            [] => Found::Nowhere,
            [first, ..] if candidates.iter().all(|&other| text(other) == text(first)) => {
                Found::At(first)
            }
            _ => Found::Ambiguous(candidates),
        }
    }

    /// An `exercise.rs` that has lost its folder, and with it its name.
    pub(super) fn nameless_answer(&self, all: &[Exercise]) -> Option<&Path> {
        let files = self.files.iter().map(PathBuf::as_path);
        let mut answers = files.filter(|path| is_named(path, Part::Answer.file_name()));
        answers.find(|path| !all.iter().any(|exercise| is_in_its_folder(path, exercise)))
    }
}

/// Whether a file that cannot be read is the learner's doing, and not the machine's.
pub(super) fn is_no_answer(error: &io::Error) -> bool {
    use ErrorKind::{FileTooLarge, InvalidInput, NotFound};
    matches!(error.kind(), NotFound | FileTooLarge | InvalidInput)
}

/// In a clone, and in a bare `exercises` folder.
fn usual_places(folder: &Path, exercise: &Exercise) -> [PathBuf; 2] {
    let in_clone = exercise.relative(Part::Answer);
    let in_package = &in_clone[PACKAGE.len() + 1..];
    [folder.join(&in_clone), folder.join(in_package)]
}

fn is_in_its_folder(path: &Path, exercise: &Exercise) -> bool {
    let is_in_folder = path
        .parent()
        .is_some_and(|folder| is_named(folder, &exercise.name));
    is_in_folder && is_named(path, Part::Answer.file_name())
}

fn is_named(path: &Path, name: &str) -> bool {
    name_of(path)
        .replace('-', "_")
        .eq_ignore_ascii_case(&name.replace('-', "_"))
}

fn name_of(path: &Path) -> String {
    path.file_name()
        .unwrap_or_default()
        .to_string_lossy()
        .into_owned()
}
