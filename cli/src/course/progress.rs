//! What the learner has solved, and how many hints they have seen.
//!
//! The file is only a record of checks. Losing it costs one `kata check`.

use std::collections::BTreeMap;
use std::fs;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::answer::{Answer, without_byte_order_mark};
use super::catalogue::{Course, Exercise};
use super::state::{self, Lock};
use super::verdict::Status;
use crate::ui::messages::{remark, warning};

const FILE: &str = "progress.json";
const VERSION: u64 = 1;

/// The file's contents. Both maps go by exercise name, and keep names that this
/// clone does not know.
#[derive(Debug, Default, Serialize, Deserialize)]
struct Record {
    version: u64,
    /// The fingerprint of the answer that passed, so that an edit undoes it.
    #[serde(default)]
    solved: BTreeMap<String, String>,
    #[serde(default)]
    hints: BTreeMap<String, usize>,
}

enum Stored {
    Absent,
    Readable(Record),
    Damaged,
    /// Written by a later release, and so not ours to replace.
    Newer(u64),
}

#[derive(Debug)]
pub(crate) struct Progress {
    folder: PathBuf,
    record: Record,
    /// Whether the record holds changes that the file lacks.
    is_unsaved: bool,
    /// Why the file could not be used, if it could not.
    pub(crate) warning: Option<String>,
}

impl Progress {
    /// Reads the file, and warns on standard error if it cannot be used.
    pub(crate) fn load(course: &Course) -> Self {
        let folder = state::folder_of(course);
        let path = folder.join(FILE);
        let (record, problem) = match read(&path) {
            Stored::Readable(record) => (record, None),
            Stored::Absent => (Record::default(), None),
            Stored::Damaged => (
                Record::default(),
                Some("is damaged. `kata check` rebuilds it.".into()),
            ),
            Stored::Newer(version) => {
                let problem = format!(
                    "has format {version}, from a newer kata. It is left as it is, \
                     and this kata saves no progress."
                );
                (Record::default(), Some(problem))
            }
        };
        let warning =
            problem.map(|problem: String| warning(format!("{} {problem}", path.display())));
        warning.iter().for_each(remark);
        Self {
            folder,
            record,
            is_unsaved: false,
            warning,
        }
    }

    /// Whether the exercise's file, as it is now, has passed its check.
    pub(crate) fn is_solved(&self, exercise: &Exercise) -> bool {
        self.record
            .solved
            .get(&exercise.name)
            .is_some_and(|passed| {
                Answer::to(exercise).is_ok_and(|answer| answer.fingerprint() == *passed)
            })
    }

    pub(crate) fn count_solved<'a>(
        &self,
        exercises: impl IntoIterator<Item = &'a Exercise>,
    ) -> usize {
        let solved = exercises.into_iter().filter(|it| self.is_solved(it));
        solved.count()
    }

    pub(crate) fn first_open<'a>(
        &self,
        exercises: impl IntoIterator<Item = &'a Exercise>,
    ) -> Option<&'a Exercise> {
        exercises
            .into_iter()
            .find(|exercise| !self.is_solved(exercise))
    }

    /// Records how an answer did in its check.
    pub(crate) fn note(&mut self, exercise: &Exercise, answer: &Answer, status: Status) {
        let (name, fingerprint) = (&exercise.name, answer.fingerprint());
        let has_passed_before = self.record.solved.get(name) == Some(&fingerprint);
        match status {
            Status::Passed => self.update(|record| {
                record.solved.insert(name.clone(), fingerprint);
            }),
            // The check has become stricter. If the same text no longer compiles, or
            // is now too slow, the cause is the machine's, and the record stays.
            Status::Failed if has_passed_before => self.update(|record| {
                record.solved.remove(name);
            }),
            _ => {}
        }
    }

    /// Reveals one more hint if there is one, and returns all that are revealed.
    pub(crate) fn reveal_hint<'a>(&mut self, exercise: &'a Exercise) -> &'a [String] {
        let mut revealed = 0;
        self.update(|record| {
            let seen = record.hints.entry(exercise.name.clone()).or_default();
            revealed = seen.saturating_add(1).min(exercise.hints.len());
            *seen = revealed;
        });
        &exercise.hints[..revealed]
    }

    pub(crate) fn forget(&mut self, exercise: &Exercise) {
        self.update(|record| {
            record.solved.remove(&exercise.name);
            record.hints.remove(&exercise.name);
        });
    }

    /// Reads, changes and writes the file under a lock, since `kata` may be running in
    /// another terminal too. A file that cannot be written costs only a warning.
    fn update(&mut self, change: impl FnOnce(&mut Record)) {
        let path = self.folder.join(FILE);
        let lock = Lock::take(&self.folder);
        match read(&path) {
            Stored::Newer(_) => return change(&mut self.record),
            Stored::Readable(record) if !self.is_unsaved => self.record = record,
            _ => {}
        }
        change(&mut self.record);
        self.record.version = VERSION;

        let saved = lock.and_then(|lock| write(&lock, &path, &self.record));
        self.warning = saved.err().map(|error| {
            let path = path.display();
            warning(format!(
                "your progress is not saved. Cannot write {path}: {error}"
            ))
        });
        if !self.is_unsaved {
            self.warning.iter().for_each(remark);
        }
        self.is_unsaved = self.warning.is_some();
    }
}

fn read(path: &Path) -> Stored {
    let bytes = match fs::read(path) {
        Ok(bytes) => bytes,
        Err(error) if error.kind() == ErrorKind::NotFound => return Stored::Absent,
        Err(_) => return Stored::Damaged,
    };
    // A later format may have any shape, so its version is read before the rest.
    let json: serde_json::Value =
        serde_json::from_slice(without_byte_order_mark(&bytes)).unwrap_or_default();
    match json["version"].as_u64() {
        Some(VERSION) => serde_json::from_value(json).map_or(Stored::Damaged, Stored::Readable),
        Some(version) if version > VERSION => Stored::Newer(version),
        _ => Stored::Damaged,
    }
}

fn write(lock: &Lock, path: &Path, record: &Record) -> io::Result<()> {
    let text = serde_json::to_string_pretty(record)? + "\n";
    lock.replace(path, text.as_bytes())
}
