//! Each learner's grades and warnings: all that a format or a feedback page shows.

use std::fmt;
use std::path::PathBuf;

use anstream::adapter::strip_str;

use super::hand_in::HandIn;
use super::unused::{Warning, warning_about};
use crate::commands::show::{COMPILER_LINES, verdict_text};
use crate::course::answer::Answer;
use crate::course::catalogue::{Course, Exercise, PACKAGE, Part};
use crate::course::verdict::{Status, Verdict};
use crate::ui::messages::print_warning;

pub(super) struct Gradebook<'a> {
    pub(super) course: &'a Course,
    /// Those that are graded, in the order of the course.
    pub(super) exercises: &'a [&'a Exercise],
    pub(super) learners: Vec<Learner<'a>>,
}

pub(super) struct Learner<'a> {
    pub(super) folder: PathBuf,
    /// One for each exercise that is graded.
    pub(super) grades: Vec<Grade<'a>>,
    pub(super) warnings: Vec<Warning<'a>>,
}

/// One learner's result in one exercise.
pub(super) struct Grade<'a> {
    pub(super) exercise: &'a Exercise,
    /// `Ungraded` until the answer has been checked.
    pub(super) verdict: Verdict,
    /// `None` if there is nothing to check.
    answer: Option<Answer>,
    /// The files that could be the answer. It is graded only if there is one.
    files: Vec<PathBuf>,
}

/// An answer that has to be checked. Learners with identical files share one.
pub(super) type Submission<'a> = (&'a Exercise, Answer);

impl<'a> Gradebook<'a> {
    /// The distinct answers that wait for a verdict.
    pub(super) fn submissions(&self) -> Vec<Submission<'a>> {
        let mut distinct = Vec::new();
        for grade in self.learners.iter().flat_map(|it| &it.grades) {
            let submission = grade.answer.clone().map(|it| (grade.exercise, it));
            distinct.extend(submission.filter(|it| !distinct.contains(it)));
        }
        distinct
    }

    /// Gives the verdict to everyone who handed in this answer.
    pub(super) fn record(&mut self, (exercise, answer): &Submission, verdict: &Verdict) {
        for grade in self.learners.iter_mut().flat_map(|it| &mut it.grades) {
            if grade.exercise == *exercise && grade.answer.as_ref() == Some(answer) {
                // The starter beside it may be from a release that this clone does not know.
                // But a learner may have worked in that file and copied it, so a pass stands.
                let starter = grade.files[0].with_file_name(Part::Starter.file_name());
                grade.verdict = match answer.is_starter_at(&starter) && !verdict.is_pass() {
                    true => Verdict::without_tests(Status::Untouched, ""),
                    false => verdict.clone(),
                };
            }
        }
    }

    /// What to tell the learner about a grade, without colour. For an answer that was
    /// checked, it is what `kata check` shows.
    pub(super) fn explain(&self, learner: &Learner, grade: &Grade) -> String {
        let has_warning = learner.warnings_about(grade.exercise).next().is_some();
        let reason = match grade.verdict.status {
            Status::Ungraded => "Not graded, because of a fault that is not in your answer.",
            Status::Untouched => "The file is still the starter.",
            Status::Missing if has_warning => "No file could be graded as the answer.",
            Status::Missing => "No file was handed in.",
            _ => &verdict_text(self.course, grade.exercise, &grade.verdict, COMPILER_LINES),
        };
        strip_str(reason).to_string()
    }
}

impl<'a> Learner<'a> {
    /// Reads the answers in a folder, and shows the teacher the warnings about it.
    pub(super) fn read(course: &'a Course, exercises: &[&'a Exercise], folder: PathBuf) -> Self {
        let hand_in = HandIn::list(&folder);
        let (mut grades, mut warnings) = (Vec::new(), Vec::new());
        let mut warn = |exercise, text| warnings.push(Warning { exercise, text });
        for &exercise in exercises {
            let files = hand_in.answers_to(exercise);
            let answer = hand_in.read(exercise, &files, |text| warn(Some(exercise), text));
            let status = *answer.as_ref().err().unwrap_or(&Status::Ungraded);
            grades.push(Grade {
                exercise,
                verdict: Verdict::without_tests(status, ""),
                answer: answer.ok(),
                files,
            });
        }
        for error in &hand_in.unreadable {
            warn(None, format!("Cannot read a folder: {error}"));
        }
        let answers = Vec::from_iter(grades.iter().map(|it| (it.exercise, &it.files[..])));
        let files = hand_in.files.iter();
        warnings.extend(files.filter_map(|it| warning_about(it, course, &hand_in, &answers)));

        let learner = Self {
            folder,
            grades,
            warnings,
        };
        for Warning { text, .. } in &learner.warnings {
            print_warning(format!("{learner}: {text}"));
        }
        if learner.grades.iter().all(|it| it.files.is_empty()) {
            let places = format!("{PACKAGE}/TRACK/NAME/exercise.rs, and no NAME.rs");
            print_warning(format!("{learner} holds no {places}"));
        }
        learner
    }

    pub(super) fn grades_with(&self, status: Status) -> impl Iterator<Item = &Grade<'a>> {
        (self.grades.iter()).filter(move |it| it.verdict.status == status)
    }

    pub(super) fn solved(&self) -> usize {
        self.grades_with(Status::Passed).count()
    }

    /// The warnings that may explain the grade in this exercise.
    pub(super) fn warnings_about(&self, exercise: &Exercise) -> impl Iterator<Item = &str> {
        let applies = move |it: &&Warning| it.exercise.is_none_or(|it| it == exercise);
        self.warnings.iter().filter(applies).map(|it| &*it.text)
    }
}

/// The folder as it was typed, with nothing in it that could upset a terminal.
impl fmt::Display for Learner<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.folder.to_string_lossy().replace(char::is_control, "?"))
    }
}

impl Grade<'_> {
    /// Whether the answer is the published solution, apart from comments and layout.
    pub(super) fn is_same_as_solution(&self) -> bool {
        let answer = self.answer.as_ref();
        self.verdict.status.is_tried() && answer.is_some_and(|it| it.is_solution_of(self.exercise))
    }
}
