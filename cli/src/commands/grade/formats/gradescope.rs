//! The `results.json` of Gradescope's "Autograder Specifications", for one learner.

use std::io::{self, Write};

use serde_json::json;

use crate::commands::grade::gradebook::{Grade, Gradebook};
use crate::course::verdict::Status;

/// The service adds the tests' scores up. An ungraded answer is left out, since any score
/// for it would be false.
pub(super) fn write(out: &mut impl Write, book: &Gradebook) -> io::Result<()> {
    let (learner, total) = (&book.learners[0], book.exercises.len());
    let test = |grade: &Grade| {
        let mut output = book.explain(learner, grade);
        if !grade.verdict.is_pass() {
            let warnings = learner.warnings_about(grade.exercise);
            output.extend(warnings.flat_map(|it| ["\n", it]));
        }
        json!({
            "name": grade.exercise.name,
            "score": u8::from(grade.verdict.is_pass()),
            "max_score": 1,
            "output": output,
            "tags": [grade.exercise.track],
            "extra_data": {
                "status": grade.verdict.status.word(),
                "same_as_solution": grade.is_same_as_solution(),
            },
        })
    };
    let is_graded = |it: &&Grade| it.verdict.status != Status::Ungraded;
    let tests = Vec::from_iter(learner.grades.iter().filter(is_graded).map(test));
    let mut output = match total - tests.len() {
        0 => format!("{} of {total} solved.", learner.solved()),
        left => format!("Not complete: a fault of the machine left {left} of {total} ungraded."),
    };
    output.extend(learner.warnings.iter().flat_map(|it| ["\n", &it.text]));
    writeln!(out, "{:#}", json!({ "output": output, "tests": tests }))
}
