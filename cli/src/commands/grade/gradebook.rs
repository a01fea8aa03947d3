//! What each learner handed in, and what it came to.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use super::hand_in::{Found, HandIn, is_no_answer};
use crate::course::answer::Answer;
use crate::course::catalogue::{Course, Exercise, PACKAGE, Part};
use crate::course::verdict::{Status, Verdict};
use crate::ui::messages::{remark, warning};

pub(super) struct Gradebook<'a> {
    pub(super) course: &'a Course,
    /// Those that are graded, in the order of the course.
    pub(super) exercises: Vec<&'a Exercise>,
    pub(super) learners: Vec<Learner>,
    pub(super) papers: Vec<Paper<'a>>,
}

/// An answer that has to be checked. Learners with identical files share one.
pub(super) struct Paper<'a> {
    pub(super) exercise: &'a Exercise,
    pub(super) answer: Answer,
    /// Empty until it has been checked.
    pub(super) verdict: OnceLock<Verdict>,
    is_same_as_solution: bool,
}

pub(super) struct Learner {
    pub(super) folder: PathBuf,
    /// One for each exercise that is graded.
    entries: Vec<Entry>,
}

enum Entry {
    /// The file alone settles it.
    Settled(Verdict),
    Paper {
        /// Its place among the papers.
        place: usize,
        /// Whether it is the `starter.rs` that lies beside it, from whichever release.
        is_own_starter: bool,
    },
}

/// One learner's result in one exercise.
pub(super) struct Grade<'a> {
    pub(super) exercise: &'a Exercise,
    pub(super) status: Status,
    /// `None` if grading stopped before it came to this answer.
    pub(super) verdict: Option<&'a Verdict>,
    pub(super) is_same_as_solution: bool,
}

impl<'a> Gradebook<'a> {
    /// Reads every answer, and warns of whatever the teacher should look into.
    pub(super) fn collect(
        course: &'a Course,
        exercises: Vec<&'a Exercise>,
        folders: Vec<PathBuf>,
    ) -> Self {
        let mut pile = Pile::default();
        let mut learners = Vec::new();
        for folder in folders {
            let hand_in = HandIn::search(&folder, &exercises);
            let entries = exercises
                .iter()
                .map(|it| pile.enter(&hand_in, it))
                .collect();
            if let Some(path) = hand_in.nameless_answer(&course.exercises) {
                remark(warning(format!(
                    "cannot tell which exercise {} answers. Name it NAME.rs, or NAME/exercise.rs",
                    path.display()
                )));
            } else if exercises
                .iter()
                .all(|it| matches!(hand_in.find(it), Found::Nowhere))
            {
                remark(warning(format!(
                    "{} holds no {PACKAGE}/TRACK/NAME/exercise.rs, and no NAME.rs",
                    folder.display()
                )));
            }
            learners.push(Learner { folder, entries });
        }
        Self {
            course,
            exercises,
            learners,
            papers: pile.papers,
        }
    }

    /// A file that equals the learner's own `starter.rs` is untouched, even if this
    /// clone does not know that release. But a learner may have worked in the wrong
    /// file and copied it over, so it has been checked first, and a pass stands.
    pub(super) fn recognise_own_starters(&mut self) {
        for entry in self.learners.iter_mut().flat_map(|it| &mut it.entries) {
            if let Entry::Paper {
                place,
                is_own_starter: true,
            } = *entry
                && self.papers[place]
                    .verdict
                    .get()
                    .is_some_and(|it| !it.is_pass())
            {
                *entry = Entry::Settled(Verdict::new(Status::Untouched));
            }
        }
    }

    pub(super) fn grades<'b>(&'b self, learner: &'b Learner) -> impl Iterator<Item = Grade<'b>> {
        self.exercises
            .iter()
            .zip(&learner.entries)
            .map(|(exercise, entry)| {
                let (verdict, is_same_as_solution) = match entry {
                    Entry::Settled(verdict) => (Some(verdict), false),
                    Entry::Paper { place, .. } => {
                        let paper = &self.papers[*place];
                        (paper.verdict.get(), paper.is_same_as_solution)
                    }
                };
                Grade {
                    exercise,
                    status: verdict.map_or(Status::Ungraded, |verdict| verdict.status),
                    verdict,
                    is_same_as_solution,
                }
            })
    }

    pub(super) fn count(&self, learner: &Learner, status: Status) -> usize {
        self.grades(learner)
            .filter(|it| it.status == status)
            .count()
    }
}

impl Learner {
    /// The folder as it was typed, with nothing in it that could upset a terminal.
    pub(super) fn label(&self) -> String {
        self.folder
            .display()
            .to_string()
            .replace(char::is_control, "?")
    }
}

impl Grade<'_> {
    /// For an answer that was not judged, why not.
    pub(super) fn reason(&self) -> &str {
        match (self.status, self.verdict) {
            (Status::Ungraded, _) => "Not graded, because of a fault that is not in your answer.",
            (Status::Untouched, _) => "The file is still the starter.",
            (_, Some(verdict)) if !verdict.obstacle.is_empty() => &verdict.obstacle,
            _ => "No file was handed in.",
        }
    }
}

/// The distinct answers so far.
#[derive(Default)]
struct Pile<'a> {
    papers: Vec<Paper<'a>>,
    places: HashMap<(&'a str, Answer), usize>,
}

impl<'a> Pile<'a> {
    fn enter(&mut self, hand_in: &HandIn, exercise: &'a Exercise) -> Entry {
        let settled = |status, reason: &str| Entry::Settled(Verdict::without_tests(status, reason));
        let path = match (hand_in.find(exercise), &hand_in.unreadable) {
            (Found::At(path), _) => path,
            (Found::Nowhere, Some(problem)) => return settled(Status::Ungraded, problem),
            (Found::Nowhere, None) => return settled(Status::Missing, ""),
            (Found::Ambiguous(paths), _) => {
                let paths: Vec<_> = paths
                    .iter()
                    .map(|path| path.display().to_string())
                    .collect();
                let reason = format!(
                    "It is ambiguous which of these is the answer to {}, so none is graded:\n    {}",
                    exercise.name,
                    paths.join("\n    ")
                );
                remark(warning(&reason));
                return settled(Status::Missing, &reason);
            }
        };
        match Answer::read(path) {
            Ok(answer) => self.add(exercise, in_utf_8(answer, path), path),
            Err(error) => {
                let reason = format!("Cannot read {}: {error}", path.display());
                if !is_no_answer(&error) {
                    return settled(Status::Ungraded, &reason);
                }
                remark(warning(&reason));
                settled(Status::Missing, &reason)
            }
        }
    }

    fn add(&mut self, exercise: &'a Exercise, answer: Answer, path: &Path) -> Entry {
        if answer.is_starter_of(exercise) {
            return Entry::Settled(Verdict::new(Status::Untouched));
        }
        let is_own_starter = answer.is_starter_at(&path.with_file_name(Part::Starter.file_name()));
        let place = *self
            .places
            .entry((&exercise.name, answer.clone()))
            .or_insert_with(|| {
                self.papers.push(Paper {
                    exercise,
                    is_same_as_solution: answer.is_solution_of(exercise),
                    answer,
                    verdict: OnceLock::new(),
                });
                self.papers.len() - 1
            });
        Entry::Paper {
            place,
            is_own_starter,
        }
    }
}

/// A file is often saved again on its way to the teacher, which should cost no grade.
fn in_utf_8(answer: Answer, path: &Path) -> Answer {
    let Some((encoding, converted)) = answer.converted() else {
        return answer;
    };
    remark(warning(format!(
        "{} is saved as {encoding}. It is converted to UTF-8 for grading.",
        path.display()
    )));
    converted
}
