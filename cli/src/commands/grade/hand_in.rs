//! The files in one learner's folder, and which of them answers an exercise.

use std::io::ErrorKind::{FileTooLarge, InvalidInput, NotFound};
use std::path::{Path, PathBuf};

use walkdir::{DirEntry, WalkDir};

use crate::course::answer::Answer;
use crate::course::catalogue::{Exercise, PACKAGE, Part};
use crate::course::files::name_of;
use crate::course::verdict::Status;

/// What tools and systems leave in a folder. It is nobody's work, so it gets no warning.
const LITTER: &str = ".git .jj .kata .idea .vscode node_modules __MACOSX .DS_Store Thumbs.db \
    desktop.ini .gitignore Cargo.lock";

/// Folders in which a file with an answer's name is not the answer.
const NOT_FOR_ANSWERS: [&str; 5] = ["target", "right", "wrong", "earlier", "backups"];

/// Where a package keeps its own code, such as a library's `src/masks.rs`.
const PACKAGE_CODE: [&str; 4] = ["src", "tests", "benches", "examples"];

/// One learner's folder.
pub(super) struct HandIn<'a> {
    folder: &'a Path,
    /// Everything but folders and litter, sorted. A link is listed, and not followed.
    pub(super) files: Vec<PathBuf>,
    /// The error from each folder that could not be read. Any answer might be in one.
    pub(super) unreadable: Vec<walkdir::Error>,
}

impl<'a> HandIn<'a> {
    pub(super) fn list(folder: &'a Path) -> Self {
        let (mut files, mut unreadable) = (Vec::new(), Vec::new());
        let walk = WalkDir::new(folder).min_depth(1).sort_by_file_name();
        for entry in walk.into_iter().filter_entry(|entry| !is_litter(entry)) {
            match entry {
                Ok(entry) if entry.file_type().is_dir() => {}
                Ok(entry) => files.push(entry.into_path()),
                Err(error) => unreadable.push(error),
            }
        }
        Self {
            folder,
            files,
            unreadable,
        }
    }

    /// The files that could be the answer: none, one, or several that differ.
    ///
    /// An answer is `NAME/exercise.rs` or a loose `NAME.rs`, at any depth. An edited file
    /// in the place where a clone has it wins over all others.
    pub(super) fn answers_to(&self, exercise: &Exercise) -> Vec<PathBuf> {
        let named = |name: &str| {
            let files = self.files.iter().filter(|it| is_named(it, name));
            Vec::from_iter(files.filter(|it| self.may_be_an_answer(it)).cloned())
        };
        let loose = named(&format!("{}.rs", exercise.name));
        let mut in_folders = named(Part::Answer.file_name());
        in_folders.retain(|path| is_in_folder_of(exercise, path));

        // The folder may be a clone, or a bare `exercises` folder.
        let in_clone = exercise.relative(Part::Answer);
        let usual = [&in_clone, &in_clone[PACKAGE.len() + 1..]].map(|it| self.folder.join(it));
        if let Some(path) = usual.into_iter().find(|path| path.exists()) {
            if !is_starter(&path, exercise) {
                return vec![path];
            }
            in_folders = vec![path];
        }
        // A clone has every exercise, so its starter does not compete with a loose file.
        if matches!(&in_folders[..], [only] if !loose.is_empty() && is_starter(only, exercise)) {
            in_folders.clear();
        }
        let mut answers = [in_folders, loose].concat();
        answers.dedup_by_key(|path| Answer::read(path).ok());
        answers
    }

    /// Reads the answer that [`Self::answers_to`] has found. The error is the status of an
    /// exercise with nothing to check.
    pub(super) fn read(
        &self,
        exercise: &Exercise,
        files: &[PathBuf],
        mut warn: impl FnMut(String),
    ) -> Result<Answer, Status> {
        let names = Vec::from_iter(files.iter().map(|it| self.show(it))).join(", ");
        let mut answer = match files {
            [] if self.unreadable.is_empty() => return Err(Status::Missing),
            [] => return Err(Status::Ungraded),
            [path] => Answer::read(path).map_err(|error| {
                warn(format!("Cannot read {names}: {error}"));
                // A broken link, or a file that `read` refuses. Any other error is the machine's.
                match error.kind() {
                    NotFound | FileTooLarge | InvalidInput => Status::Missing,
                    _ => Status::Ungraded,
                }
            })?,
            _ => {
                warn(format!(
                    "It is ambiguous which of these is the answer, so none is graded: {names}"
                ));
                return Err(Status::Missing);
            }
        };
        // A file is often saved again on its way to the teacher, which should cost no grade.
        if let Some((encoding, converted)) = answer.converted() {
            warn(format!(
                "{names} is saved as {encoding}. It is converted to UTF-8 for grading."
            ));
            answer = converted;
        }
        match answer.is_starter_of(exercise) {
            true => Err(Status::Untouched),
            false => Ok(answer),
        }
    }

    /// Whether the file is in a place where answers are looked for.
    fn may_be_an_answer(&self, file: &Path) -> bool {
        let is_for_other_files = |folder: &Path| {
            let name = &*name_of(folder);
            let is_code = PACKAGE_CODE.contains(&name) && is_beside_a_manifest(folder);
            is_code || name.starts_with('.') || NOT_FOR_ANSWERS.contains(&name)
        };
        let mut folders = self.ancestors(file);
        folders.all(|it| it == self.folder || !is_for_other_files(it))
    }

    /// The folders around a file, from the nearest up to the learner's own.
    pub(super) fn ancestors<'b>(&self, file: &'b Path) -> impl Iterator<Item = &'b Path> {
        let folders = file.ancestors().skip(1);
        folders.take_while(|it| it.starts_with(self.folder))
    }

    /// A path as the learner knows it, with nothing in it that could upset a terminal.
    pub(super) fn show(&self, path: &Path) -> String {
        let path = path.strip_prefix(self.folder).unwrap_or(path);
        path.to_string_lossy().replace(char::is_control, "?")
    }
}

fn is_litter(entry: &DirEntry) -> bool {
    let name = name_of(entry.path());
    // On some disks and in archives, macOS keeps the attributes of `a.rs` in `._a.rs`.
    LITTER.split(' ').any(|litter| litter == name)
        || name.starts_with("._")
        || (name == "target" && is_beside_a_manifest(entry.path()))
}

fn is_beside_a_manifest(path: &Path) -> bool {
    path.with_file_name("Cargo.toml").exists()
}

pub(super) fn is_starter(path: &Path, exercise: &Exercise) -> bool {
    Answer::read(path).is_ok_and(|answer| answer.is_starter_of(exercise))
}

pub(super) fn is_in_folder_of(exercise: &Exercise, path: &Path) -> bool {
    path.parent().is_some_and(|it| is_named(it, &exercise.name))
}

pub(super) fn is_archive(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default();
    let mut kinds = "zip tar gz tgz bz2 xz zst 7z rar".split(' ');
    kinds.any(|kind| extension.eq_ignore_ascii_case(kind))
}

/// Case makes no difference, and nor does `-` for `_`.
pub(super) fn is_named(path: &Path, name: &str) -> bool {
    let plain = |name: &str| name.to_lowercase().replace('-', "_");
    plain(&name_of(path)) == plain(name)
}
