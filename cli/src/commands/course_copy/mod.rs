//! Writes a copy of the course that builds by itself and holds no answers.
//!
//! It has the course's package and the libraries that the checks need. The rest of
//! the workspace, with the finished katas, is left out.

mod files;
mod manifests;

use std::fs;
use std::path::Path;

use crate::course::catalogue::{Course, Exercise, PACKAGE, Part};
use crate::ui::failure::Failure;
pub(super) use files::{copy, entries_of, name_of, remove, write};

/// What is never copied from an exercise's folder. The answer is replaced by the starter.
const ANSWERS: &str = "exercise.rs solution.rs right wrong steps earlier";

/// What is copied from a package's folder. Its tests and examples may give answers away.
const PACKAGE_FILES: [&str; 3] = ["src", "build.rs", "README.md"];

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Purpose {
    Grading,
    /// Learners will read it, so it takes no file that the checks do not name.
    Handout,
}

/// Writes the copy into `to`, with these exercises alone.
pub(super) fn write_course(
    course: &Course,
    exercises: &[&Exercise],
    purpose: Purpose,
    to: &Path,
) -> Result<(), Failure> {
    let root = &course.root;
    let mut paths = vec![root.join("Cargo.lock")];
    for package in manifests::write_all(root, exercises, purpose, to)? {
        paths.extend(PACKAGE_FILES.map(|name| root.join(&package).join(name)));
    }
    for exercise in exercises {
        let (check, starter) = (
            exercise.intact()?.path(Part::Check),
            exercise.path(Part::Starter),
        );
        copy(&starter, &to.join(exercise.relative(Part::Answer)))?;

        // A file is needed if the check or the starter names it, in a path or as a module.
        let code = [&check, &starter]
            .map(|it| fs::read_to_string(it).unwrap_or_default())
            .concat();
        let is_named = |name: &str| {
            let module = format!("mod {};", name.trim_end_matches(".rs"));
            [format!("{name}\""), format!("{name}/"), module]
                .iter()
                .any(|it| code.contains(it))
        };
        paths.extend(entries_of(&root.join(&exercise.folder)).filter(|path| {
            let name = name_of(path);
            (purpose == Purpose::Grading || is_named(&name))
                && !ANSWERS.split(' ').any(|it| it == name)
        }));
        paths.extend([check, starter]);

        // Checks may share files that lie beside the exercises, or beside the tracks.
        let folders = [root.join(PACKAGE), root.join(PACKAGE).join(&exercise.track)];
        paths.extend(folders.iter().flat_map(|it| entries_of(it)).filter(|path| {
            is_named(&format!("../{}", name_of(path))) && !course.has_exercise_in(path)
        }));
    }
    for path in paths {
        let relative = path.strip_prefix(root).expect("it was joined to the root");
        copy(&path, &to.join(relative))?;
    }
    Ok(())
}

impl Course {
    /// Whether this is an exercise's folder, or one around it.
    pub(super) fn has_exercise_in(&self, folder: &Path) -> bool {
        (self.exercises.iter()).any(|it| it.path(Part::Check).starts_with(folder))
    }
}
