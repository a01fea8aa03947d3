//! `kata history`: the stages of each kata, and the diff that each one makes.

use std::fs;
use std::io::{self, Write};

use anstyle::Style;
use clap::ValueEnum;
use diffy::{DiffOptions, Hunk, Line};
use serde::Deserialize;

use crate::course::catalogue::{Course, read_toml};
use crate::ui::failure::{Failure, cannot};
use crate::ui::style::{BOLD, CYAN, DIM, GREEN, RED};

/// List the refactoring stages, or show one stage's diff and its reason
#[derive(Debug, clap::Args)]
#[command(
    after_help = "Examples:\n  kata history\n  kata history sieve 3\n  kata history untangle"
)]
pub(crate) struct Args {
    /// The kata [default: all of them]
    #[arg(ignore_case = true)]
    kata: Option<Kata>,
    /// The stage's number or name
    #[arg(allow_negative_numbers = true)]
    stage: Option<String>,
}

#[derive(Debug, Clone, Copy, ValueEnum)]
enum Kata {
    // The aliases are the names of the course's tracks.
    #[value(alias = "refactor")]
    Sieve,
    #[value(alias = "subsets")]
    Combos,
    Strings,
    // The solution of the exercise of that name.
    Untangle,
}

/// What the katas' own `Stage` types have in common.
#[derive(Deserialize)]
struct Stage {
    name: String,
    smell: String,
    reason: String,
    source: String,
}

/// A kata's name and its stages.
type History = (&'static str, Vec<Stage>);

macro_rules! stages_of {
    ($kata:ident) => {
        $kata::stages::STAGES
            .iter()
            .map(|stage| Stage {
                name: stage.name.into(),
                smell: stage.smell.into(),
                reason: stage.reason.into(),
                source: stage.source.into(),
            })
            .collect()
    };
}

impl Kata {
    fn name_and_stages(self) -> Result<History, Failure> {
        Ok(match self {
            Self::Sieve => ("sieve", stages_of!(kata_sieve)),
            Self::Combos => ("combos", stages_of!(kata_combos)),
            Self::Strings => ("strings", stages_of!(kata_strings)),
            Self::Untangle => ("untangle", steps_of_untangle()?),
        })
    }
}

/// These are read from the clone and not built in, so that a class with a handout
/// cannot get the solution from `kata`.
fn steps_of_untangle() -> Result<Vec<Stage>, Failure> {
    /// In the file, a stage's `source` is the path of its text.
    #[derive(Deserialize)]
    struct Steps {
        stage: Vec<Stage>,
    }

    let course = Course::find()?;
    if course.is_handout {
        let reason = "the steps of untangle are its solution, and a handout has no solutions";
        return Err(Failure::Failed(reason.into()));
    }
    let folder = course.root.join("exercises/refactor/untangle/steps");
    let mut steps: Steps = read_toml(&folder.join("steps.toml"))?;
    for stage in &mut steps.stage {
        let path = folder.join(&stage.source);
        stage.source = fs::read_to_string(&path).map_err(cannot("read", &path))?;
    }
    Ok(steps.stage)
}

impl Args {
    pub(crate) fn run(self) -> Result<(), Failure> {
        let out = &mut anstream::stdout().lock();
        match (self.kata, self.stage) {
            (Some(kata), Some(stage)) => show(out, kata, &stage),
            (Some(kata), None) => Ok(list(out, [kata.name_and_stages()?])?),
            (None, _) => {
                // Outside a clone, the list is of those that are built in.
                let katas = Kata::value_variants().iter();
                Ok(list(out, katas.flat_map(|kata| kata.name_and_stages()))?)
            }
        }
    }
}

fn list(out: &mut impl Write, katas: impl IntoIterator<Item = History>) -> io::Result<()> {
    for (kata, stages) in katas {
        let width = stages.iter().map(|s| s.name.len()).max().unwrap_or(0);
        writeln!(out, "{BOLD}{kata}{BOLD:#}")?;
        for (number, Stage { name, smell, .. }) in stages.iter().enumerate() {
            writeln!(out, "  {number}  {CYAN}{name:width$}{CYAN:#}  {smell}")?;
        }
        writeln!(out)?;
    }
    writeln!(out, "{DIM}To see a change: kata history KATA STAGE{DIM:#}")
}

fn show(out: &mut impl Write, kata: Kata, wanted: &str) -> Result<(), Failure> {
    let (kata, stages) = kata.name_and_stages()?;
    let number = (0..stages.len())
        .find(|&number| wanted.parse() == Ok(number) || wanted == stages[number].name)
        .ok_or_else(|| {
            let last = stages.len().saturating_sub(1);
            Failure::Usage(format!(
                "{kata} has no stage '{wanted}': its stages are 0 to {last}"
            ))
        })?;

    let stage = &stages[number];
    writeln!(out, "{BOLD}{kata} {number}: {}{BOLD:#}", stage.name)?;
    writeln!(out, "{BOLD}Smell:{BOLD:#}  {}", stage.smell)?;
    writeln!(out, "{BOLD}Reason:{BOLD:#} {}\n", stage.reason)?;
    match stages[..number].last() {
        Some(before) => write_diff(out, &before.source, &stage.source)?,
        None => write!(out, "{}", stage.source)?,
    }
    Ok(())
}

/// A stage is short, so the diff keeps all of it as context.
fn write_diff(out: &mut impl Write, before: &str, after: &str) -> io::Result<()> {
    let patch = DiffOptions::new()
        .set_context_len(before.lines().count())
        .create_patch(before, after);
    for line in patch.hunks().iter().flat_map(Hunk::lines) {
        let (style, sign, text) = match line {
            Line::Delete(text) => (RED, '-', text),
            Line::Insert(text) => (GREEN, '+', text),
            Line::Context(text) => (Style::new(), ' ', text),
        };
        writeln!(out, "{style}{sign}{}{style:#}", text.trim_end())?;
    }
    Ok(())
}
