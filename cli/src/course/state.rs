//! The `.kata` folder, which holds the learner's progress and backups. Git ignores it.

use std::fs::{self, File, TryLockError};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::thread;
use std::time::Duration;

use super::files::{entries_of, name_of, remove};

/// Within a clone.
pub(crate) const FOLDER: &str = ".kata";

/// A file is written under a name that starts like this, and then renamed.
const DRAFT_PREFIX: &str = ".draft-";

/// A holder needs milliseconds. One that takes all these tries has been suspended.
const TRIES_FOR_THE_LOCK: u32 = 1000;
const PAUSE_BETWEEN_TRIES: Duration = Duration::from_millis(10);

/// The right to write in the folder. One `kata` at a time has it.
pub(crate) struct Lock {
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
                Ok(()) | Err(TryLockError::Error(_)) => return Ok(Self { _held: file }),
            }
        }
        Err(io::Error::other("another kata has locked it"))
    }

    /// Replaces a file by a rename, so that it is always the old one or the new, whole.
    ///
    /// Where Windows refuses the rename, the file is written in place. If that is cut short,
    /// the new contents are still whole in [`draft_of`] the file.
    pub(crate) fn replace(&self, path: &Path, contents: &[u8]) -> io::Result<()> {
        // A link is written through, and not replaced.
        let path = &fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
        let draft_path = draft_of(path);
        // Under the lock, any draft is left over from a `kata` that was killed, or found the
        // disk full.
        let neighbours = entries_of(path.parent().unwrap_or(path));
        for old_draft in neighbours.filter(|it| name_of(it).starts_with(DRAFT_PREFIX)) {
            remove(&old_draft);
        }
        let mut draft = File::create_new(&draft_path)?;
        draft.write_all(contents)?;
        draft.sync_all()?;
        if let Ok(old) = fs::metadata(path) {
            draft.set_permissions(old.permissions())?;
        }
        drop(draft);
        match fs::rename(&draft_path, path) {
            // Windows may refuse to replace a file that another program has open, and yet
            // let it be written. The draft stays until that has succeeded.
            Err(_) if cfg!(windows) => {
                fs::write(path, contents).and_then(|()| fs::remove_file(draft_path))
            }
            renamed => renamed,
        }
    }

    /// Saves `work` in `folder`, under the first free name of `NAME-1.rs`, `NAME-2.rs`, …
    pub(crate) fn back_up(&self, folder: &Path, name: &str, work: &[u8]) -> io::Result<PathBuf> {
        fs::create_dir_all(folder)?;
        let mut paths = (1_u64..).map(|number| folder.join(format!("{name}-{number}.rs")));
        let path = paths.find(|path| fs::symlink_metadata(path).is_err());
        let path = path.expect("a folder has fewer than 2^64 files");
        self.replace(&path, work).map(|()| path)
    }
}

/// Where the next contents of a file are written first.
pub(super) fn draft_of(path: &Path) -> PathBuf {
    path.with_file_name(format!("{DRAFT_PREFIX}{}", name_of(path)))
}
