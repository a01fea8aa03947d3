//! Lists, copies, writes and removes files, with errors that name them.

use std::borrow::Cow;
use std::fs;
use std::path::{Path, PathBuf};

use walkdir::WalkDir;

use crate::ui::failure::{Failure, cannot};

/// What is directly in a folder. One that cannot be read has nothing.
pub(crate) fn entries_of(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    entries.map(|entry| entry.path())
}

pub(crate) fn name_of(path: &Path) -> Cow<'_, str> {
    path.file_name().unwrap_or_default().to_string_lossy()
}

/// Copies a file or a folder, if it is there. It copies contents and not permissions,
/// since the clone may be read-only.
pub(crate) fn copy(from: &Path, to: &Path) -> Result<(), Failure> {
    let walk = WalkDir::new(from).follow_links(true).into_iter();
    for entry in walk.filter(|_| from.exists()) {
        let entry = entry.map_err(|error| cannot("read", from)(error.into()))?;
        let path = entry.path();
        if path.is_file() {
            let copy = PathBuf::from_iter(to.iter().chain(path.iter().skip(from.iter().count())));
            write(&copy, fs::read(path).map_err(cannot("read", path))?)?;
        }
    }
    Ok(())
}

/// Writes a file, and the folders above it. A file that has these contents already keeps
/// its date, so that cargo does not build it again.
pub(crate) fn write(path: &Path, contents: impl AsRef<[u8]>) -> Result<(), Failure> {
    if fs::read(path).is_ok_and(|old| old == contents.as_ref()) {
        return Ok(());
    }
    let folders = path.parent().map_or(Ok(()), fs::create_dir_all);
    let written = folders.and_then(|()| fs::write(path, contents));
    written.map_err(cannot("write", path))
}

/// Removes a file or a folder, as far as it can.
pub(crate) fn remove(path: &Path) {
    let _ = fs::remove_file(path).or_else(|_| fs::remove_dir_all(path));
}
