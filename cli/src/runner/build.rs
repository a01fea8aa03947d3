//! Has cargo build a check, and tells errors in the code from faults of the machine.

use std::path::{Path, PathBuf};
use std::process::ExitStatus;
use std::time::Duration;

use anstream::adapter::strip_str;
use serde::Deserialize;

use super::{Examiner, TIME_FOR_A_FIRST_BUILD};
use crate::course::answer::Answer;
use crate::course::catalogue::{Exercise, Part};
use crate::runner::process::{Halt, Job};
use crate::ui::failure::Failure;

/// How often cargo's last words are read. Most of its locks are held more briefly,
/// and are not worth a notice.
const GLANCE: Duration = Duration::from_secs(1);

const WAITING: &str = "Blocking waiting for file lock on ";

/// Errors about a library that is missing or damaged. They point at a line of the
/// source, but the cause may well be the build folder.
const LIBRARY_ERRORS: [&str; 5] = ["E0460", "E0463", "E0464", "E0514", "E0786"];

pub(crate) enum Build {
    Done {
        program: PathBuf,
        warnings: String,
    },
    /// The compiler found errors in the source.
    Rejected {
        errors: String,
        /// False if they are all in the check, as when a function has been renamed.
        is_in_the_answer: bool,
    },
    /// The build failed in some other way: in cargo, a dependency or the linker.
    Broken(String),
    TimedOut,
}

/// A line of cargo's JSON, about one of the things that it builds.
#[derive(Deserialize)]
struct Message {
    target: Target,
    executable: Option<PathBuf>,
    message: Option<Diagnostic>,
}

#[derive(Deserialize)]
struct Target {
    src_path: PathBuf,
}

#[derive(Deserialize)]
struct Diagnostic {
    level: String,
    rendered: String,
    code: Option<Code>,
    spans: Vec<Span>,
}

#[derive(Deserialize)]
struct Code {
    code: String,
}

#[derive(Deserialize)]
struct Span {
    file_name: PathBuf,
}

impl Diagnostic {
    fn is_error(&self) -> bool {
        self.level.starts_with("error")
    }

    fn is_about_the_source(&self) -> bool {
        let code = self.code.as_ref().map_or("", |code| &code.code);
        !self.spans.is_empty() && !LIBRARY_ERRORS.contains(&code)
    }

    fn points_into(&self, file: &str) -> bool {
        self.spans.iter().any(|span| span.file_name.ends_with(file))
    }
}

impl Examiner<'_> {
    /// Builds the check of `answer`, which must be in its place in the workspace.
    pub(crate) fn build(&mut self, exercise: &Exercise, answer: &Answer) -> Result<Build, Halt> {
        let mut cargo = self.setting.cargo_test(self.course);
        cargo
            .args(["--no-run", "--test", &exercise.name])
            .args([
                "--message-format=json-diagnostic-rendered-ansi",
                "--color=never",
            ])
            // A quiet cargo would not say that it is waiting.
            .env("CARGO_TERM_QUIET", "false")
            .env("CARGO_TERM_VERBOSE", "false")
            .env("CARGO_TERM_PROGRESS_WHEN", "never")
            // Each check reads this, so new text is rebuilt whatever its file's date.
            .env("KATA_FINGERPRINT", answer.fingerprint());

        let mut job = Job::start(cargo, |line| line.starts_with('{'))?;
        let Some(status) = self.wait_for_cargo(&mut job)? else {
            return Ok(Build::TimedOut);
        };
        let output = job.end();
        let json = output.stdout.notable_lines();
        let messages = json.lines().flat_map(serde_json::from_str).collect();
        Ok(interpret(exercise, status, messages, &output.stderr.text()))
    }

    /// The time that cargo spends waiting for a lock is not held against the build.
    fn wait_for_cargo(&mut self, job: &mut Job) -> Result<Option<ExitStatus>, Halt> {
        let (mut working, mut blocked) = (Duration::ZERO, Duration::ZERO);
        while working < self.time_to_build {
            if let Some(status) = job.wait(GLANCE, &mut || self.observer.should_stop())? {
                return Ok(Some(status));
            }
            let said = job.output.stderr.text();
            let Some((_, place)) = said.lines().last().and_then(|it| it.split_once(WAITING)) else {
                working += GLANCE;
                continue;
            };
            if blocked.is_zero() {
                let notice = format!(
                    "Waiting for another cargo, perhaps your editor's, to release the lock \
                     on the {place}."
                );
                self.observer.notice(&notice);
            }
            blocked += GLANCE;
            if blocked > TIME_FOR_A_FIRST_BUILD {
                let message = format!("another cargo does not release the lock on the {place}");
                return Err(Failure::Failed(message).into());
            }
        }
        Ok(None)
    }
}

fn interpret(
    exercise: &Exercise,
    status: ExitStatus,
    messages: Vec<Message>,
    stderr: &str,
) -> Build {
    let (check, answer) = (
        exercise.relative(Part::Check),
        exercise.relative(Part::Answer),
    );
    let (ours, others): (Vec<_>, Vec<_>) = messages
        .iter()
        .partition(|message| message.target.src_path.ends_with(Path::new(&check)));
    let diagnostics = || ours.iter().filter_map(|it| it.message.as_ref());

    let program = ours.iter().find_map(|message| message.executable.clone());
    if let Some(program) = program.filter(|_| status.success()) {
        let warnings = render(diagnostics().filter(|it| it.points_into(&answer)));
        return Build::Done { program, warnings };
    }

    // Warnings are left out, since they would push the errors off the screen.
    let errors = || diagnostics().filter(|it| it.is_error());
    if errors().any(Diagnostic::is_about_the_source) {
        return Build::Rejected {
            errors: render(errors()),
            is_in_the_answer: errors()
                .any(|it| it.is_about_the_source() && it.points_into(&answer)),
        };
    }

    let others = others.iter().filter_map(|it| it.message.as_ref());
    let compiler = render(others.filter(|it| it.is_error()).chain(errors()));
    // What comes before cargo's first error is its progress.
    let cargo = stderr.find("error").map_or(stderr, |at| &stderr[at..]);
    let said = format!("{}{cargo}", strip_str(&compiler));
    Build::Broken(match said.trim_end() {
        "" => format!("Nothing. It ended with {status}, and built no test from {check}."),
        said => said.to_owned(),
    })
}

fn render<'a>(diagnostics: impl Iterator<Item = &'a Diagnostic>) -> String {
    diagnostics.map(|it| it.rendered.as_str()).collect()
}
