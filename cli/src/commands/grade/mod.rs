//! `kata grade`: many learners' answers against one teacher's checks.

mod desk;
mod feedback;
mod gradebook;
mod hall;
mod hand_in;
mod report;

use std::fs;
use std::path::PathBuf;

use crate::course::catalogue::Course;
use crate::course::verdict::Status;
use crate::ui::failure::Failure;
use crate::ui::messages::{cannot, remark, warning};
use gradebook::Gradebook;
use report::Format;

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
}

impl Args {
    pub(super) fn run(self, course: &Course) -> Result<(), Failure> {
        // A mistake in the command should not wait behind minutes of grading.
        let exercises = course.exercises_of_tracks(&self.tracks)?;
        let folders = hand_in::folders(&self.folders)?;
        if self.format == Format::Gradescope && folders.len() > 1 {
            return Err(Failure::Usage(format!(
                "--format gradescope takes one DIR, and there are {}",
                folders.len()
            )));
        }
        for exercise in &exercises {
            exercise.intact()?;
        }
        if let Some(folder) = &self.feedback {
            fs::create_dir_all(folder).map_err(cannot("make", folder))?;
            tempfile::tempfile_in(folder).map_err(cannot("write in", folder))?;
        }

        let mut book = Gradebook::collect(course, exercises, folders);
        let fault = hall::grade(course, &book.exercises, &book.papers).err();
        book.recognise_own_starters();
        match fault {
            Some(fault) if book.papers.iter().all(|it| it.verdict.get().is_none()) => {
                return Err(Failure::Failed(format!("{fault}\nNo answer was graded.")));
            }
            _ => {}
        }

        // Neither of these is given up because the other has failed.
        let pages = self
            .feedback
            .map(|folder| feedback::write_pages(&folder, &book));
        let report = self.format.write(&mut anstream::stdout().lock(), &book);
        if self.format != Format::Json {
            point_out_solutions(&book);
        }
        account_for_the_ungraded(&book, fault)?;
        pages.transpose()?;
        Ok(report?)
    }
}

/// The JSON has a field for this. The other formats keep their columns.
fn point_out_solutions(book: &Gradebook) {
    for learner in &book.learners {
        let same = book
            .grades(learner)
            .filter(|grade| grade.is_same_as_solution);
        let names: Vec<_> = same.map(|grade| &*grade.exercise.name).collect();
        if !names.is_empty() {
            let (folder, names) = (learner.label(), names.join(", "));
            remark(format!(
                "note: {folder} has the same code as the published solution in: {names}"
            ));
        }
    }
}

fn account_for_the_ungraded(book: &Gradebook, fault: Option<Failure>) -> Result<(), Failure> {
    let mut count = 0;
    for learner in &book.learners {
        for grade in book
            .grades(learner)
            .filter(|it| it.status == Status::Ungraded)
        {
            count += 1;
            if let Some(verdict) = grade.verdict {
                let (folder, name) = (learner.label(), &grade.exercise.name);
                remark(warning(format!(
                    "{folder}: {name} is ungraded. {}",
                    verdict.obstacle
                )));
            }
        }
    }
    if count == 0 {
        return Ok(());
    }
    let cause = fault.map_or(String::new(), |fault| format!("{fault}\n"));
    let answers = if count == 1 {
        "answer is"
    } else {
        "answers are"
    };
    Err(Failure::Failed(format!(
        "{cause}The report is not complete: {count} {answers} `ungraded`. Its other results hold."
    )))
}
