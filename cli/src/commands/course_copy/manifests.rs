//! Cuts the clone's `Cargo.toml` files down to what a copy of the course needs.

use std::fs;
use std::path::{Path, PathBuf};

use toml::{Table, Value};

use super::CourseCopy;
use crate::course::catalogue::{PACKAGE, read_toml};
use crate::course::files::write;
use crate::ui::failure::{Failure, cannot};

impl CourseCopy<'_> {
    /// Writes the manifests of the workspace, the course's package and each package that it
    /// depends on by a path. Returns those packages' folders, relative to the root.
    pub(super) fn write_manifests(&self, to: &Path) -> Result<Vec<PathBuf>, Failure> {
        let root =
            &fs::canonicalize(&self.course.root).map_err(cannot("find", &self.course.root))?;
        let mut clone: Table = read_toml(&root.join("Cargo.toml"))?;
        let shared = table_at(&mut clone, &["workspace", "dependencies"]).clone();
        // The names of the copied packages and of their dependencies.
        let mut names = vec!["*".to_owned()];
        let (mut waiting, mut folders) = (vec![PathBuf::from(PACKAGE)], Vec::new());
        while let Some(folder) = waiting.pop() {
            if folders.contains(&folder) {
                continue;
            }
            let mut manifest: Table = read_toml(&root.join(&folder).join("Cargo.toml"))?;
            manifest.retain(|key, _| !["bench", "example", "bin"].contains(&key));
            match folders.is_empty() {
                true => self.narrow_the_course(&mut manifest, &shared),
                false => manifest.retain(|key, _| !["test", "dev-dependencies"].contains(&key)),
            }
            write(&to.join(&folder).join("Cargo.toml"), manifest.to_string())?;

            for (name, entry) in dependencies_in(&manifest) {
                names.push(name.clone());
                let path = match entry.get("workspace").and(shared.get(name)) {
                    Some(entry) => path_of(entry).map(PathBuf::from),
                    None => path_of(entry).map(|path| folder.join(path)),
                };
                // One that lies outside the clone is not copied.
                let path = path.and_then(|path| fs::canonicalize(root.join(path)).ok());
                waiting
                    .extend(path.and_then(|path| Some(path.strip_prefix(root).ok()?.to_owned())));
            }
            let own_name = table_at(&mut manifest, &["package"]).get("name");
            names.extend(own_name.and_then(Value::as_str).map(String::from));
            folders.push(folder);
        }
        narrow_the_workspace(&mut clone, &names);
        write(&to.join("Cargo.toml"), clone.to_string())?;
        Ok(folders)
    }

    fn narrow_the_course(&self, manifest: &mut Table, shared: &Table) {
        if let Some(Value::Array(tests)) = manifest.get_mut("test") {
            let names = Vec::from_iter(self.exercises.iter().map(|it| Value::from(&*it.name)));
            tests.retain(|test| test.get("name").is_some_and(|it| names.contains(it)));
        }
        table_at(manifest, &["dev-dependencies"])
            .retain(|name, entry| path_of(shared.get(name).unwrap_or(entry)).is_none());
        let settings = table_at(manifest, &["package", "metadata", "course"]);
        settings.insert("handout".into(), self.is_handout.into());
    }
}

/// Keeps the profiles that a test is built with, and the settings of the named packages.
/// Cargo would warn of a setting for any other.
fn narrow_the_workspace(manifest: &mut Table, packages: &[String]) {
    let is_needed = |name: &str, _: &mut Value| packages.iter().any(|it| it == name);
    manifest.retain(|key, _| ["workspace", "profile"].contains(&key));
    let workspace = table_at(manifest, &["workspace"]);
    workspace.retain(|key, _| !["default-members", "exclude"].contains(&key));
    workspace.insert("members".into(), vec![PACKAGE].into());
    table_at(workspace, &["dependencies"]).retain(is_needed);

    let profiles = table_at(manifest, &["profile"]);
    profiles.retain(|name, _| ["dev", "test"].contains(&name));
    for (_, profile) in profiles {
        if let Some(Value::Table(settings)) = profile.get_mut("package") {
            settings.retain(is_needed);
        }
    }
}

/// The entries of every table of dependencies, those for one platform included.
fn dependencies_in(manifest: &Table) -> impl Iterator<Item = (&String, &Value)> {
    let platforms = manifest.get("target").into_iter().flat_map(entries);
    let tables = platforms.flat_map(|(_, it)| entries(it)).chain(manifest);
    let tables = tables.filter(|(key, _)| key.ends_with("dependencies"));
    tables.flat_map(|(_, table)| entries(table))
}

fn entries(table: &Value) -> impl Iterator<Item = (&String, &Value)> {
    table.as_table().into_iter().flatten()
}

fn path_of(dependency: &Value) -> Option<&str> {
    dependency.get("path")?.as_str()
}

/// The table under these keys. An empty one is put there if there is none.
fn table_at<'a>(table: &'a mut Table, keys: &[&str]) -> &'a mut Table {
    keys.iter().fold(table, |table, &key| {
        if !table.get(key).is_some_and(Value::is_table) {
            table.insert(key.into(), Table::new().into());
        }
        table[key].as_table_mut().expect("it is a table by now")
    })
}
