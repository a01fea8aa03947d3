//! The `.kata` folder, which holds the learner's progress and backups. Git ignores it.

use std::fs::{self, File, TryLockError};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::thread;
use std::time::Duration;

use tempfile::NamedTempFile;

use super::catalogue::Course;

/// A file is written under a name that starts like this, and then renamed.
const DRAFT_PREFIX: &str = ".draft-";

/// A holder needs milliseconds. One that takes all these tries has been suspended.
const TRIES_FOR_THE_LOCK: u32 = 1000;
const PAUSE_BETWEEN_TRIES: Duration = Duration::from_millis(10);

pub(crate) fn folder_of(course: &Course) -> PathBuf {
    course.root.join(".kata")
}

/// The right to write in the folder. One `kata` at a time has it.
pub(crate) struct Lock {
    folder: PathBuf,
    _held: File,
}

impl Lock {
    pub(crate) fn take(folder: &Path) -> io::Result<Self> {
        fs::create_dir_all(folder)?;
        let file = File::create(folder.join("lock"))?;
        for _ in 0..TRIES_FOR_THE_LOCK {
            match file.try_lock() {
                Err(TryLockError::WouldBlock) => thread::sleep(PAUSE_BETWEEN_TRIES),
                // Some network folders have no locks, and are better used without.
                Ok(()) | Err(TryLockError::Error(_)) => {
                    remove_drafts(folder);
                    let folder = folder.to_owned();
                    return Ok(Self {
                        folder,
                        _held: file,
                    });
                }
            }
        }
        Err(io::Error::other("another kata has locked it"))
    }

    /// Replaces a file by a rename, so that it is always the old one or the new, whole.
    pub(crate) fn replace(&self, path: &Path, contents: &[u8]) -> io::Result<()> {
        // A link is written through, and not replaced.
        let path = &fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
        let replace_from = |folder: &Path| {
            let draft = write_draft(folder, contents)?;
            if let Ok(old) = fs::metadata(path) {
                draft.as_file().set_permissions(old.permissions())?;
            }
            draft.persist(path).map(drop).map_err(|failed| failed.error)
        };
        match (replace_from(&self.folder), path.parent()) {
            (Err(error), Some(beside)) if error.kind() == ErrorKind::CrossesDevices => {
                remove_drafts(beside);
                replace_from(beside)
            }
            (result, _) => result,
        }
    }

    /// Saves `work` under the first free name of `backups/NAME-1.rs`, `NAME-2.rs`, …
    pub(crate) fn back_up(&self, name: &str, work: &[u8]) -> io::Result<PathBuf> {
        let backups = self.folder.join("backups");
        fs::create_dir_all(&backups)?;
        remove_drafts(&backups);
        let mut draft = write_draft(&backups, work)?;

        let mut number = 1_u64;
        loop {
            let path = backups.join(format!("{name}-{number}.rs"));
            match draft.persist_noclobber(&path) {
                Ok(_) => return Ok(path),
                Err(taken) if taken.error.kind() == ErrorKind::AlreadyExists => draft = taken.file,
                Err(other) => return Err(other.error),
            }
            number += 1;
        }
    }
}

fn write_draft(folder: &Path, contents: &[u8]) -> io::Result<NamedTempFile> {
    // Unlike a usual temporary file, this one gets the permissions of any new file.
    let mut draft = tempfile::Builder::new()
        .prefix(DRAFT_PREFIX)
        .make_in(folder, |path| File::create_new(path))?;
    draft.as_file_mut().write_all(contents)?;
    draft.as_file().sync_all()?;
    Ok(draft)
}

/// Under the lock, any draft is left over from a `kata` that was killed.
fn remove_drafts(folder: &Path) {
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        if entry
            .file_name()
            .to_string_lossy()
            .starts_with(DRAFT_PREFIX)
        {
            let _ = fs::remove_file(entry.path());
        }
    }
}
