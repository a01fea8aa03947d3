//! What the learner has solved, and how many hints they have seen.
//!
//! The file is only a record of checks. Losing it costs one `kata check`.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::answer::Answer;
use super::catalogue::{Course, Exercise};
use super::state::{self, Lock};
use super::verdict::{Ending, Status, Verdict};
use crate::ui::messages::{remark, warning};

const FILE: &str = "progress.json";
const VERSION: u64 = 1;

/// The file's contents. Both maps go by exercise name, and keep names that this
/// clone does not know.
#[derive(Debug, Default, Serialize, Deserialize)]
struct ProgressFile {
    version: u64,
    /// The fingerprint of the answer that passed, so that an edit undoes it.
    #[serde(default)]
    solved: BTreeMap<String, String>,
    #[serde(default)]
    hints: BTreeMap<String, usize>,
}

/// Why the file is of no use.
enum Unusable {
    Damaged,
    /// Written by a later release, and so not ours to replace.
    Newer(u64),
}

#[derive(Debug, Default)]
pub(crate) struct Progress {
    folder: PathBuf,
    record: ProgressFile,
    /// Whether the record holds changes that the file lacks.
    is_unsaved: bool,
    /// Why the file could not be used, if it could not.
    pub(crate) warning: Option<String>,
}

impl Progress {
    /// Reads the file, and warns on standard error if it cannot be used.
    pub(crate) fn load(course: &Course) -> Self {
        let mut progress = Self {
            folder: course.root.join(state::FOLDER),
            ..Self::default()
        };
        let path = progress.folder.join(FILE);
        let file = path.display();
        match read(&path) {
            Ok(record) => progress.record = record,
            Err(Unusable::Damaged) => {
                progress.warn(format!("{file} is damaged. `kata check` rebuilds it."));
            }
            Err(Unusable::Newer(version)) => progress.warn(format!(
                "{file} has format {version}, from a newer kata. It is left as it is, \
                 and this kata saves no progress."
            )),
        }
        progress
    }

    fn warn(&mut self, problem: String) {
        remark(self.warning.insert(warning(problem)));
    }

    /// Whether the exercise's file, as it is now, has passed its check.
    pub(crate) fn is_solved(&self, exercise: &Exercise) -> bool {
        let passed = self.record.solved.get(&exercise.name);
        passed.is_some_and(|it| Answer::to(exercise).is_ok_and(|now| now.fingerprint() == *it))
    }

    pub(crate) fn count_solved<'a>(&self, among: impl IntoIterator<Item = &'a Exercise>) -> usize {
        among.into_iter().filter(|it| self.is_solved(it)).count()
    }

    pub(crate) fn first_open<'a>(
        &self,
        among: impl IntoIterator<Item = &'a Exercise>,
    ) -> Option<&'a Exercise> {
        among.into_iter().find(|it| !self.is_solved(it))
    }

    /// Records how the learner's file did in its check.
    pub(crate) fn record(&mut self, exercise: &Exercise, verdict: &Verdict) {
        let (name, Some(fingerprint)) = (&exercise.name, &verdict.fingerprint) else {
            return;
        };
        // A stricter check takes a pass back. But if the same text no longer compiles, crashes
        // or is now too slow, the cause is the machine's, and the record stays.
        let is_refuted = (verdict.status, verdict.ending) == (Status::Failed, Ending::Orderly);
        if verdict.is_pass() {
            self.update(|record| drop(record.solved.insert(name.clone(), fingerprint.clone())));
        } else if is_refuted && self.record.solved.get(name) == Some(fingerprint) {
            self.update(|record| drop(record.solved.remove(name)));
        }
    }

    /// Reveals one more hint if there is one, and returns all that are revealed.
    pub(crate) fn reveal_hint<'a>(&mut self, exercise: &'a Exercise) -> &'a [String] {
        self.update(|record| {
            let seen = record.hints.entry(exercise.name.clone()).or_default();
            *seen = seen.saturating_add(1).min(exercise.hints.len());
        });
        &exercise.hints[..self.record.hints[&exercise.name]]
    }

    pub(crate) fn forget(&mut self, exercise: &Exercise) {
        self.update(|record| {
            record.solved.remove(&exercise.name);
            record.hints.remove(&exercise.name);
        });
    }

    /// Reads, changes and writes the file under a lock, since `kata` may be running in
    /// another terminal too. A file that cannot be written costs only a warning.
    fn update(&mut self, change: impl FnOnce(&mut ProgressFile)) {
        let path = self.folder.join(FILE);
        let lock = Lock::take(&self.folder);
        match read(&path) {
            Err(Unusable::Newer(_)) => return change(&mut self.record),
            Ok(record) if !self.is_unsaved => self.record = record,
            _ => {}
        }
        change(&mut self.record);
        self.record.version = VERSION;

        let text = serde_json::to_string_pretty(&self.record).expect("the keys are text") + "\n";
        let saved = lock.and_then(|lock| lock.replace(&path, text.as_bytes()));
        let file = path.display();
        match &saved {
            Ok(()) => self.warning = None,
            // The learner has been warned already.
            Err(_) if self.is_unsaved => {}
            Err(why) => self.warn(format!("progress is not saved. Cannot write {file}: {why}")),
        }
        self.is_unsaved = saved.is_err();
    }
}

fn read(path: &Path) -> Result<ProgressFile, Unusable> {
    if fs::exists(path).is_ok_and(|exists| !exists) {
        return Ok(ProgressFile::default());
    }
    // A file that was cut short while it was written in place still has its draft.
    let files = [path.to_owned(), state::draft_of(path)];
    let parse = |text: String| serde_json::from_str(text.trim_start_matches('\u{feff}'));
    let mut whole = files.iter().flat_map(fs::read_to_string).flat_map(parse);
    // A later format may have any shape, so its version is read before the rest.
    let json: Value = whole.next().unwrap_or_default();
    match json["version"].as_u64() {
        Some(VERSION) => serde_json::from_value(json).or(Err(Unusable::Damaged)),
        Some(version) if version > VERSION => Err(Unusable::Newer(version)),
        _ => Err(Unusable::Damaged),
    }
}
