//! `kata hint`: the idea, then the place, then the input.

use std::io::Write;

use super::Choice;
use crate::course::catalogue::Course;
use crate::course::progress::Progress;
use crate::ui::failure::Failure;
use crate::ui::messages::PROSE_WIDTH;
use crate::ui::style::{BOLD, YELLOW};

/// As wide as `Hint 1/3: `.
const INDENT: &str = "          ";

/// Show one more of an exercise's three hints
#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:\n  kata hint\n  kata hint guard_clause")]
pub(crate) struct Args {
    #[command(flatten)]
    choice: Choice,
}

impl Args {
    pub(super) fn run(self, course: &Course) -> Result<(), Failure> {
        let mut progress = Progress::load(course);
        let exercise = self.choice.among(course, &progress)?;
        let hints = progress.reveal_hint(exercise);

        let out = &mut anstream::stdout().lock();
        writeln!(out, "{BOLD}{}{BOLD:#}: {}\n", exercise.name, exercise.goal)?;
        for (hint, number) in hints.iter().zip(1..) {
            let lines = textwrap::wrap(hint, PROSE_WIDTH - INDENT.len());
            let text = lines.join(&format!("\n{INDENT}"));
            writeln!(out, "{YELLOW}Hint {number}/3:{YELLOW:#} {text}")?;
        }
        Ok(())
    }
}
