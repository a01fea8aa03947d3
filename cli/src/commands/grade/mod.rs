//! `kata grade`: checks many learners' answers against the teacher's copy of the course.
//!
//! | Step | Module |
//! |---|---|
//! | Turn the arguments into one folder for each learner | [`folders`] |
//! | Find the answer to each exercise in a folder | [`hand_in`] |
//! | Warn of every other file in it | [`unused`] |
//! | Keep each learner's grades and warnings | [`gradebook`] |
//! | Check the distinct answers in parallel, and retry what the machine may have caused | [`queue`] |
//! | Check one answer in a temporary copy of the course | [`worker`] |
//! | Write the gradebook. **A new format goes here** | [`formats`] |
//! | Write a page for each learner | [`feedback`] |

mod feedback;
mod folders;
mod formats;
mod gradebook;
mod hand_in;
mod queue;
mod unused;
mod worker;

use std::fs;
use std::path::PathBuf;

use crate::course::catalogue::Course;
use crate::course::verdict::Status;
use crate::ui::failure::{Failure, cannot};
use crate::ui::messages::{print_warning, remark};
use formats::Format;
use gradebook::{Gradebook, Learner};

/// Grade learners' folders. This runs their code, unsandboxed
///
/// Run it inside your own clone. Only the answers are taken from each folder, and
/// they are checked in a temporary copy of your checks, so no folder is changed
/// and edited checks gain nothing.
///
/// The learners' code runs unsandboxed, with all your rights: it can read and
/// change your files, and use the network. Grade code that you do not trust in a
/// container or a virtual machine.
///
/// The exit code is 1 if a fault of the machine left any answer ungraded.
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:\n  kata grade ../class/*\n  \
    kata grade ../class/* --format csv > grades.csv\n  \
    kata grade ../class/* --track strings --feedback ../feedback")]
pub(crate) struct Args {
    /// A learner's clone or handout, or any folder that holds their answers
    #[arg(value_name = "DIR", required = true)]
    folders: Vec<PathBuf>,
    /// Grade only this track. May be given several times
    #[arg(long = "track", value_name = "TRACK")]
    tracks: Vec<String>,
    /// Also write a page of verdicts for each learner, into this folder
    #[arg(long, value_name = "DIR")]
    feedback: Option<PathBuf>,
    /// The form of the report
    #[arg(long, default_value = "table", ignore_case = true)]
    format: Format,
    /// Keep the checks' built dependencies in this folder, for later runs to use
    #[arg(long, value_name = "DIR")]
    cache: Option<PathBuf>,
}

impl Args {
    pub(super) fn run(self, course: &Course) -> Result<(), Failure> {
        // A mistake in the command should not wait behind minutes of grading.
        let exercises = course.exercises_of_tracks(&self.tracks)?;
        let folders = folders::named_by(&self.folders)?;
        if let (Format::Gradescope, count @ 2..) = (self.format, folders.len()) {
            let message = format!("--format gradescope takes one DIR, and there are {count}");
            return Err(Failure::Usage(message));
        }
        for exercise in &exercises {
            exercise.intact()?;
        }
        if let Some(folder) = &self.feedback {
            fs::create_dir_all(folder).map_err(cannot("make", folder))?;
            tempfile::tempfile_in(folder).map_err(cannot("write in", folder))?;
        }

        let read = |folder| Learner::read(course, &exercises, folder);
        let mut book = Gradebook {
            course,
            exercises: &exercises,
            learners: folders.into_iter().map(read).collect(),
        };
        let fault = queue::check_all(&mut book, self.cache.as_deref()).err();
        let mut grades = book.learners.iter().flat_map(|it| &it.grades);
        if let (Some(fault), false) = (&fault, grades.any(|it| it.verdict.status.is_tried())) {
            return Err(Failure::Failed(format!("{fault}\nNo answer was graded.")));
        }

        // The pages and the report are both written, even if one of them fails.
        let pages = self.feedback.map(|it| feedback::write_pages(&it, &book));
        let report = self.format.write(&mut anstream::stdout().lock(), &book);
        if self.format != Format::Json {
            note_copies_of_solutions(&book);
        }
        fail_if_incomplete(&book, fault)?;
        pages.transpose()?;
        Ok(report?)
    }
}

/// The table and the CSV have no field for this. Gradescope's results have one, in their extra
/// data, which a teacher would not look at unprompted.
fn note_copies_of_solutions(book: &Gradebook) {
    for learner in &book.learners {
        let copies = learner.grades.iter().filter(|it| it.is_same_as_solution());
        let names = Vec::from_iter(copies.map(|grade| &*grade.exercise.name)).join(", ");
        if !names.is_empty() {
            remark(format!(
                "note: {learner} has the same code as the published solution in: {names}"
            ));
        }
    }
}

/// `fault` is what stopped the queue, if anything did.
fn fail_if_incomplete(book: &Gradebook, fault: Option<Failure>) -> Result<(), Failure> {
    let mut count = 0;
    for learner in &book.learners {
        for grade in learner.grades_with(Status::Ungraded) {
            count += 1;
            let (name, cause) = (&grade.exercise.name, &grade.verdict.obstacle);
            if !cause.is_empty() {
                print_warning(format!("{learner}: {name} is ungraded. {cause}"));
            }
        }
    }
    let cause = fault.map_or(String::new(), |fault| format!("{fault}\n"));
    let answers = match count {
        0 => return Ok(()),
        1 => "1 answer is".into(),
        _ => format!("{count} answers are"),
    };
    Err(Failure::Failed(format!(
        "{cause}The report is not complete: {answers} `ungraded`. Its other results hold."
    )))
}
