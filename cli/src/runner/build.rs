//! Follows a build by cargo's messages, and tells errors in the code from faults of the machine.
//!
//! The messages are read as plain JSON. `cargo_metadata` has types for them, but compiling
//! it would delay a newcomer's first chart for the sake of seven fields.

use std::mem;
use std::path::{Path, PathBuf};
use std::process::Command;

use anstream::adapter::strip_str;
use serde_json::Value;

use super::process::{Job, keep};
use super::{CheckRunner, TIME_FOR_A_FIRST_BUILD};
use crate::course::answer::Answer;
use crate::course::catalogue::{Exercise, Part};
use crate::course::verdict::{Ending, Status, Verdict};
use crate::ui::failure::Failure;

const WAITING: &str = "Blocking waiting for file lock on ";

/// Errors about a library that is missing or damaged. They point at a line of the
/// source, but the cause may well be the build folder.
const LIBRARY_ERRORS: [&str; 5] = ["E0460", "E0463", "E0464", "E0514", "E0786"];

pub(crate) enum Build {
    Done { program: PathBuf, warnings: String },
    Failed(Verdict),
}

/// Sets cargo up for [`CheckRunner::follow_build`].
pub(super) fn ask_for_messages(cargo: &mut Command, answer: &Answer) {
    cargo
        .arg("--message-format=json-diagnostic-rendered-ansi")
        .arg("--color=never")
        // A quiet cargo would not say that it is waiting, nor let the tests say their names.
        .env("CARGO_TERM_QUIET", "false")
        .env("CARGO_TERM_VERBOSE", "false")
        .env("CARGO_TERM_PROGRESS_WHEN", "never")
        // Each check reads this, so new text is rebuilt whatever its file's date.
        .env("KATA_FINGERPRINT", answer.fingerprint());
}

impl CheckRunner<'_> {
    /// Reads the output of `job` until the build has succeeded, or else to its end.
    pub(super) fn follow_build(
        &mut self,
        job: &mut Job,
        exercise: &Exercise,
    ) -> Result<Build, Failure> {
        let answer = exercise.relative(Part::Answer);
        let (mut program, mut is_first_build) = (None, false);
        let (mut warnings, mut errors, mut said) = (String::new(), Vec::new(), String::new());
        while let Some(line) = job.next_line(|| self.observer.should_stop())? {
            job.allow(self.time_to_build);
            let Ok(json) = serde_json::from_str::<Value>(&line) else {
                self.explain_a_wait(job, &line);
                keep(&mut said, &line);
                continue;
            };
            if text(&json["message"]["level"]).starts_with("error") {
                errors.push(json);
            } else if files_in(&json).any(|file| file.ends_with(&answer)) {
                warnings += text(&json["message"]["rendered"]);
            } else if holds_the_answer(&json) && json["executable"].is_string() {
                program = Some(PathBuf::from(text(&json["executable"])));
            } else if json["fresh"] == false && !mem::replace(&mut is_first_build, true) {
                self.observer.first_build();
            } else if let Some(program) = program.take_if(|_| json["success"] == true) {
                return Ok(Build::Done { program, warnings });
            }
        }
        if job.status.is_some() {
            return Ok(Build::Failed(failure(&errors, &answer, &said)));
        }
        let seconds = self.time_to_build.as_secs();
        let obstacle = format!("The build was stopped after {seconds} s.");
        let verdict = Verdict::without_tests(Status::TimedOut, obstacle);
        Ok(Build::Failed(verdict.ended(Ending::Stopped)))
    }

    /// The time that cargo spends waiting for a lock is not held against the build.
    fn explain_a_wait(&mut self, job: &mut Job, line: &str) {
        let Some((_, place)) = line.split_once(WAITING) else {
            return;
        };
        job.allow(TIME_FOR_A_FIRST_BUILD);
        // Every cargo takes the package cache for a moment, which is not worth a notice.
        if !place.contains("package cache") {
            self.observer.notice(&format!(
                "Waiting for another cargo, perhaps your editor's, to release the lock on the {place}."
            ));
        }
    }
}

/// Warnings are left out, since they would push the errors off the screen.
fn failure(errors: &[Value], answer: &str, cargo_said: &str) -> Verdict {
    let rendered = String::from_iter(errors.iter().map(|it| text(&it["message"]["rendered"])));
    let is_in_the_source = |error: &&Value| {
        let code = text(&error["message"]["code"]["code"]);
        holds_the_answer(error) && !LIBRARY_ERRORS.contains(&code)
    };
    let files = Vec::from_iter(errors.iter().filter(is_in_the_source).flat_map(files_in));
    let (obstacle, ending) = if files.iter().any(|file| file.ends_with(answer)) {
        (rendered, Ending::Orderly)
    } else if !files.is_empty() {
        (rendered, Ending::ErrorsInCheck)
    } else {
        // What comes before cargo's first error is its progress.
        let from_error = cargo_said[cargo_said.find("error").unwrap_or(0)..].trim_end();
        let said = strip_str(&rendered).to_string() + from_error;
        (said, Ending::Broken)
    };
    Verdict::without_tests(Status::CompileError, obstacle).ended(ending)
}

/// A check is a test, and a racing program is an example. All else is a dependency.
fn holds_the_answer(json: &Value) -> bool {
    matches!(text(&json["target"]["kind"][0]), "test" | "example")
}

/// The files that a message of the compiler points into.
fn files_in(json: &Value) -> impl Iterator<Item = &Path> {
    let spans = json["message"]["spans"].as_array().into_iter().flatten();
    spans.map(|span| Path::new(text(&span["file_name"])))
}

fn text(json: &Value) -> &str {
    json.as_str().unwrap_or_default()
}
