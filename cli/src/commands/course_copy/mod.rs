//! Writes a copy of the course that builds by itself and holds no answers.
//!
//! It has the course's package and the libraries that the checks need. The rest of
//! the workspace, with the finished katas, is left out.

mod manifests;

use std::fs;
use std::path::{Path, PathBuf};

use crate::course::catalogue::{Course, Exercise, PACKAGE, Part};
use crate::course::files::{copy, entries_of, name_of};
use crate::ui::failure::Failure;

/// What is never copied from an exercise's folder. The answer is replaced by the starter.
const ANSWERS: &str = "exercise.rs solution.rs right wrong steps earlier";

/// What is copied from a package's folder. Its tests and examples may give answers away.
const PACKAGE_FILES: [&str; 3] = ["src", "build.rs", "README.md"];

pub(super) struct CourseCopy<'a> {
    pub(super) course: &'a Course,
    /// The copy has these alone.
    pub(super) exercises: &'a [&'a Exercise],
    /// Learners will read a handout, so it takes no file that the checks do not name.
    pub(super) is_handout: bool,
}

impl CourseCopy<'_> {
    pub(super) fn write(&self, to: &Path) -> Result<(), Failure> {
        let root = &self.course.root;
        let mut paths = vec![root.join("Cargo.lock")];
        for package in self.write_manifests(to)? {
            paths.extend(PACKAGE_FILES.map(|name| root.join(&package).join(name)));
        }
        for exercise in self.exercises {
            paths.extend(self.files_of(exercise.intact()?));
            let answer = to.join(exercise.relative(Part::Answer));
            copy(&exercise.path(Part::Starter), &answer)?;
        }
        paths.iter().try_for_each(|path| {
            let relative = path.strip_prefix(root).expect("it was joined to the root");
            copy(path, &to.join(relative))
        })
    }

    /// The check, the starter, and the files and folders that they need.
    fn files_of(&self, exercise: &Exercise) -> Vec<PathBuf> {
        let mut paths = vec![exercise.path(Part::Check), exercise.path(Part::Starter)];
        let code = String::from_iter(paths.iter().flat_map(fs::read_to_string));
        // A file may be named in a path, or as a module.
        let is_named = |name: &str| {
            let module = format!("mod {};", name.trim_end_matches(".rs"));
            let mentions = [format!("{name}\""), format!("{name}/"), module];
            mentions.iter().any(|it| code.contains(it))
        };
        let root = &self.course.root;
        paths.extend(entries_of(&root.join(&exercise.folder)).filter(|path| {
            let name = name_of(path);
            (!self.is_handout || is_named(&name)) && !ANSWERS.split(' ').any(|it| it == name)
        }));
        // Checks may share files that lie beside the exercises, or beside the tracks.
        let folders = [root.join(PACKAGE), root.join(PACKAGE).join(&exercise.track)];
        paths.extend(folders.iter().flat_map(|it| entries_of(it)).filter(|path| {
            is_named(&format!("../{}", name_of(path))) && !self.course.has_exercise_in(path)
        }));
        paths
    }
}

impl Course {
    /// Whether this is an exercise's folder, or one around it.
    pub(super) fn has_exercise_in(&self, folder: &Path) -> bool {
        (self.exercises.iter()).any(|it| it.path(Part::Check).starts_with(folder))
    }
}
