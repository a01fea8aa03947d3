//! Turns the arguments of `kata grade` into one folder for each learner.

use std::fs;
use std::path::{Path, PathBuf};

use super::hand_in::is_archive;
use crate::course::files::name_of;
use crate::ui::failure::Failure;
use crate::ui::messages::print_warning;

/// The folders among the arguments. A file among them gets a warning.
pub(super) fn named_by(arguments: &[PathBuf]) -> Result<Vec<PathBuf>, Failure> {
    let mut folders = Vec::new();
    for path in arguments.iter().flat_map(|argument| expand(argument)) {
        let name = path.display();
        let refuse = |error| Failure::Usage(format!("cannot grade {name}: {error}"));
        if fs::metadata(&path).map_err(refuse)?.is_dir() {
            folders.push(path);
            continue;
        }
        let advice = match is_archive(&path) {
            true => "Unpack it first.",
            false => "Each learner's files go in a folder of their own.",
        };
        print_warning(format!(
            "{name} is not a folder, so it is not graded. {advice}"
        ));
    }
    if folders.is_empty() {
        return Err(Failure::Usage("there is no folder to grade".into()));
    }
    Ok(folders)
}

/// Expands a pattern such as `class/*`, since shells on Windows leave that to the program.
/// Like a shell, it leaves out hidden files, and keeps a pattern that matches nothing.
fn expand(argument: &Path) -> Vec<PathBuf> {
    let pattern = argument.to_str().filter(|_| !argument.exists());
    let matches = pattern.and_then(|pattern| glob::glob(pattern).ok());
    let is_hidden = |path: &Path| name_of(path).starts_with('.');
    let mut paths: Vec<_> = (matches.into_iter().flatten())
        // A folder that cannot be searched is kept, so that its error is reported.
        .map(|found| found.unwrap_or_else(|error| error.path().to_owned()))
        .filter(|path| is_hidden(argument) || !is_hidden(path))
        .collect();
    if paths.is_empty() {
        paths.push(argument.to_owned());
    }
    paths
}
