//! Copies and writes files, with errors that name them.

use std::fs;
use std::path::Path;

use proc_macro2::TokenStream;

use crate::ui::failure::Failure;
use crate::ui::messages::cannot;

pub(super) fn names_in(folder: &Path) -> Result<Vec<String>, Failure> {
    let name = |entry: fs::DirEntry| entry.file_name().to_string_lossy().into_owned();
    let names = fs::read_dir(folder).and_then(|entries| entries.map(|it| it.map(name)).collect());
    names.map_err(cannot("read", folder))
}

/// Copies a file or a folder, if it is there. It copies contents and not permissions,
/// since the clone may be read-only.
pub(crate) fn copy(from: &Path, to: &Path) -> Result<(), Failure> {
    if from.is_dir() {
        for name in names_in(from)? {
            copy(&from.join(&name), &to.join(&name))?;
        }
    } else if from.is_file() {
        write(to, fs::read(from).map_err(cannot("read", from))?)?;
    }
    Ok(())
}

/// Writes a file, and the folders above it.
pub(crate) fn write(path: &Path, contents: impl AsRef<[u8]>) -> Result<(), Failure> {
    let folders = path.parent().map_or(Ok(()), fs::create_dir_all);
    let written = folders.and_then(|()| fs::write(path, contents));
    written.map_err(cannot("write", path))
}

/// Cuts the closing `#[cfg(test)] mod tests { … }` off each Rust file below `path`.
pub(super) fn remove_unit_tests(path: &Path) -> Result<(), Failure> {
    /// `#`, `[cfg(test)]`, `mod`, `tests` and `{ … }`.
    const TOKENS_OF_THE_MODULE: usize = 5;

    if path.is_dir() {
        let mut names = names_in(path)?.into_iter();
        return names.try_for_each(|name| remove_unit_tests(&path.join(name)));
    }
    let text = fs::read_to_string(path).unwrap_or_default();
    let Some(start) = text.find("\n#[cfg(test)]\nmod tests {") else {
        return Ok(());
    };
    let rest = text[start..].parse::<TokenStream>();
    if rest.is_ok_and(|tokens| tokens.into_iter().count() == TOKENS_OF_THE_MODULE) {
        write(path, &text[..start])?;
    }
    Ok(())
}
