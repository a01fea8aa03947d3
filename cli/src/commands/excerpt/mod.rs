//! Writes a copy of the course that builds by itself and holds no answers.
//!
//! It has the course's package and the libraries that the checks need. The rest of
//! the workspace, with the finished katas, is left out.

mod files;
mod packages;

use std::fs;
use std::path::Path;

use toml::{Table, Value};

use crate::course::catalogue::{Course, Exercise, PACKAGE, Part, read_toml};
use crate::course::likeness::EARLIER_STARTERS;
use crate::ui::failure::Failure;
pub(crate) use files::{copy, write};
use files::{names_in, remove_unit_tests};
use packages::{Packages, path_of, profiles};

/// What is never copied from an exercise's folder. The answer is replaced by the starter.
const ANSWERS: [&str; 5] = [
    "exercise.rs",
    "solution.rs",
    "right",
    "wrong",
    EARLIER_STARTERS,
];

/// What is copied from a package's folder. Its tests and examples may give answers away.
const PACKAGE_FILES: [&str; 3] = ["src", "build.rs", "README.md"];

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Purpose {
    Grading,
    /// Learners will read it, so it takes no file that the checks do not name.
    Handout,
}

pub(crate) struct Excerpt<'a> {
    pub(crate) course: &'a Course,
    pub(crate) exercises: &'a [&'a Exercise],
    pub(crate) purpose: Purpose,
}

impl Excerpt<'_> {
    /// Writes the copy into `to`, which must be empty.
    pub(crate) fn write(&self, to: &Path) -> Result<(), Failure> {
        let root = &self.course.root;
        let clone: Table = read_toml(&root.join("Cargo.toml"))?;
        let workspace = clone.get("workspace").and_then(Value::as_table);
        let mut workspace = workspace.cloned().unwrap_or_default();
        let shared = take_table(&mut workspace, "dependencies");

        // Each package may bring in more, by the paths of its dependencies.
        let mut copied = Packages::default();
        let mut waiting = vec![PACKAGE.to_owned()];
        while let Some(folder) = waiting.pop() {
            if !copied.folders.contains(&folder) {
                let manifest = self.write_package(&folder, &shared, to)?;
                waiting.extend(copied.add(folder, &manifest, &shared));
            }
        }
        for exercise in self.exercises {
            self.write_exercise(exercise.intact()?, to)?;
        }

        workspace.remove("default-members");
        workspace.remove("exclude");
        workspace.insert("members".into(), vec![PACKAGE].into());
        workspace.insert("dependencies".into(), copied.shared_dependencies.into());
        let mut manifest = Table::from_iter([("workspace".to_owned(), workspace.into())]);
        manifest.extend(profiles(&clone, &copied.names));
        write(&to.join("Cargo.toml"), manifest.to_string())?;
        copy(&root.join("Cargo.lock"), &to.join("Cargo.lock"))
    }

    /// Copies a package's library, and returns the manifest that was written for it.
    fn write_package(&self, folder: &str, shared: &Table, to: &Path) -> Result<Table, Failure> {
        let (from, to) = (self.course.root.join(folder), to.join(folder));
        let mut manifest: Table = read_toml(&from.join("Cargo.toml"))?;
        manifest.retain(|key, _| !["bench", "example", "bin"].contains(&key));
        if folder == PACKAGE {
            self.narrow_the_course(&mut manifest, shared);
            for name in self.shared_files(&from)? {
                copy(&from.join(&name), &to.join(&name))?;
            }
        } else {
            manifest.retain(|key, _| !["test", "dev-dependencies"].contains(&key));
        }
        for name in PACKAGE_FILES {
            copy(&from.join(name), &to.join(name))?;
        }
        if self.purpose == Purpose::Handout {
            // The tests of the source rules quote pieces of right answers.
            remove_unit_tests(&to.join("src"))?;
        }
        write(&to.join("Cargo.toml"), manifest.to_string())?;
        Ok(manifest)
    }

    fn narrow_the_course(&self, manifest: &mut Table, shared: &Table) {
        if let Some(Value::Array(tests)) = manifest.get_mut("test") {
            tests.retain(|test| {
                let name = test.get("name").and_then(Value::as_str);
                self.exercises.iter().any(|it| name == Some(&it.name))
            });
        }
        if let Some(Value::Table(dependencies)) = manifest.get_mut("dev-dependencies") {
            dependencies.retain(|name, entry| path_of(shared.get(name).unwrap_or(entry)).is_none());
        }
        let settings = manifest.get_mut("package");
        let settings = settings.and_then(|it| it.get_mut("metadata")?.get_mut("course"));
        if let (Some(Value::Table(settings)), Purpose::Handout) = (settings, self.purpose) {
            settings.insert("handout".into(), true.into());
        }
    }

    /// The files beside the tracks and beside the exercises that checks may share, by
    /// their paths within the package.
    fn shared_files(&self, package: &Path) -> Result<Vec<String>, Failure> {
        let tracks = self.course.tracks();
        let mut paths = names_in(package)?;
        paths.retain(|name| !tracks.contains(&&**name) && name != "target");
        for track in tracks.iter().filter(|track| package.join(track).is_dir()) {
            let names = names_in(&package.join(track))?.into_iter();
            let others = names.map(|name| format!("{track}/{name}"));
            paths.extend(others.filter(|path| !package.join(path).join("about.toml").exists()));
        }
        paths.retain(|path| {
            self.exercises
                .iter()
                .any(|it| is_named_by(it, &format!("../{}", last_part(path))))
        });
        Ok(paths)
    }

    fn write_exercise(&self, exercise: &Exercise, to: &Path) -> Result<(), Failure> {
        let (from, to) = (
            self.course.root.join(&exercise.folder),
            to.join(&exercise.folder),
        );
        for name in names_in(&from)? {
            let is_needed = self.purpose == Purpose::Grading
                || [Part::Check, Part::Starter]
                    .map(Part::file_name)
                    .contains(&&*name)
                || is_named_by(exercise, &name);
            if is_needed && !ANSWERS.contains(&&*name) {
                copy(&from.join(&name), &to.join(&name))?;
            }
        }
        copy(
            &exercise.path(Part::Starter),
            &to.join(Part::Answer.file_name()),
        )?;

        if self.purpose == Purpose::Handout {
            let mut about: Table = read_toml(&from.join("about.toml"))?;
            // It points to things that a handout lacks.
            about.remove("onward");
            let text = toml::to_string_pretty(&about).expect("it was read as TOML");
            write(&to.join("about.toml"), text)?;
        }
        Ok(())
    }
}

/// Whether the check or the starter names this file or folder, in a path or as a module.
fn is_named_by(exercise: &Exercise, name: &str) -> bool {
    let module = name.strip_suffix(".rs").unwrap_or(name);
    let mentions = [
        format!("{name}\""),
        format!("{name}/"),
        format!("mod {module};"),
    ];
    [Part::Check, Part::Starter].into_iter().any(|part| {
        let text = fs::read_to_string(exercise.path(part)).unwrap_or_default();
        mentions.iter().any(|mention| text.contains(mention))
    })
}

fn last_part(path: &str) -> &str {
    path.rsplit('/').next().unwrap_or(path)
}

fn take_table(table: &mut Table, key: &str) -> Table {
    match table.remove(key) {
        Some(Value::Table(inner)) => inner,
        _ => Table::new(),
    }
}
