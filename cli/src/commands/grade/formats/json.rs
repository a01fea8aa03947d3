//! For a program: an array with an object for each learner.

use std::io::{self, Write};

use serde::Serialize;

use crate::commands::grade::gradebook::Gradebook;

#[derive(Serialize)]
struct LearnerJson<'a> {
    folder: String,
    solved: usize,
    total: usize,
    exercises: Vec<GradeJson<'a>>,
}

#[derive(Serialize)]
struct GradeJson<'a> {
    name: &'a str,
    status: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    verdict: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    same_as_solution: Option<bool>,
}

pub(super) fn write(out: &mut impl Write, book: &Gradebook) -> io::Result<()> {
    let learners = book.learners.iter().map(|learner| {
        let grades = learner.grades.iter().map(|grade| {
            let is_tried = grade.verdict.status.is_tried();
            GradeJson {
                name: &grade.exercise.name,
                status: grade.verdict.status.word(),
                verdict: is_tried.then(|| book.explain(learner, grade)),
                same_as_solution: is_tried.then(|| grade.is_same_as_solution()),
            }
        });
        LearnerJson {
            folder: learner.folder.display().to_string(),
            solved: learner.solved(),
            total: book.exercises.len(),
            exercises: grades.collect(),
        }
    });
    serde_json::to_writer_pretty(&mut *out, &Vec::from_iter(learners))?;
    writeln!(out)
}
