//! Follows the manifests, to find which packages and settings a copy needs.

use std::path::Path;

use toml::{Table, Value};

/// The packages that have been copied, and what they need.
#[derive(Default)]
pub(super) struct Packages {
    pub(super) folders: Vec<String>,
    /// Their own names, and those of their dependencies.
    pub(super) names: Vec<String>,
    pub(super) shared_dependencies: Table,
}

impl Packages {
    /// Notes a package, and returns the folders of its dependencies in the workspace.
    pub(super) fn add(&mut self, folder: String, manifest: &Table, shared: &Table) -> Vec<String> {
        let own_name = manifest
            .get("package")
            .and_then(|it| it.get("name")?.as_str());
        self.names.extend(own_name.map(str::to_owned));

        let mut folders = Vec::new();
        for (name, entry) in dependencies_in(manifest) {
            self.names.push(name.clone());
            match shared
                .get(name)
                .filter(|_| entry.get("workspace").is_some())
            {
                Some(entry) => {
                    self.shared_dependencies.insert(name.clone(), entry.clone());
                    folders.extend(path_of(entry).and_then(|path| inside_the_clone("", path)));
                }
                None => {
                    folders.extend(path_of(entry).and_then(|path| inside_the_clone(&folder, path)));
                }
            }
        }
        self.folders.push(folder);
        folders
    }
}

/// The entries of every table of dependencies, those for one platform included.
fn dependencies_in(manifest: &Table) -> Vec<(&String, &Value)> {
    let mut entries = Vec::new();
    for (key, value) in manifest {
        match value.as_table() {
            Some(table) if key.ends_with("dependencies") => entries.extend(table),
            Some(platforms) if key == "target" => {
                let platforms = platforms.values().filter_map(Value::as_table);
                entries.extend(platforms.flat_map(dependencies_in));
            }
            _ => {}
        }
    }
    entries
}

pub(super) fn path_of(dependency: &Value) -> Option<&str> {
    dependency.get("path")?.as_str()
}

/// Joins two relative paths. `None` if the result lies outside the clone.
fn inside_the_clone(folder: &str, path: &str) -> Option<String> {
    let mut parts = Vec::new();
    for part in folder.split('/').chain(path.split('/')) {
        match part {
            "" | "." => {}
            ".." => drop(parts.pop()?),
            name => parts.push(name),
        }
    }
    Path::new(path).is_relative().then(|| parts.join("/"))
}

/// The profiles that a test is built with. Cargo warns of a setting for a package
/// that is not there, so those go.
pub(super) fn profiles(clone: &Table, packages: &[String]) -> Option<(String, Value)> {
    let mut profiles = clone.get("profile")?.as_table()?.clone();
    profiles.retain(|name, _| ["dev", "test"].contains(&name));
    for (_, profile) in &mut profiles {
        if let Some(Value::Table(overrides)) = profile.get_mut("package") {
            overrides.retain(|name, _| name == "*" || packages.iter().any(|it| it == name));
        }
    }
    Some(("profile".into(), profiles.into()))
}
