//! `kata race`: every stage and variant on one limit.

mod chart;
mod runner;

use std::io::Write;

use serde::Serialize;

use crate::failure::Failure;
use crate::number;
use crate::threads::Threads;

/// Time every stage and variant of the sieve, and check that they agree
#[derive(Debug, clap::Args)]
#[command(after_help = format!("{}\n\nExamples:\n  kata race\n  kata race 1e10 --json", number::HELP))]
pub(crate) struct Args {
    /// Count the primes up to here
    #[arg(default_value = "1e8", allow_negative_numbers = true, value_parser = number::parse)]
    limit: u64,
    /// Print an array of {name, count, seconds}, or {name, skipped}
    #[arg(long)]
    json: bool,
}

#[derive(Debug, Serialize)]
struct Entry {
    name: String,
    #[serde(flatten)]
    outcome: Outcome,
}

#[derive(Debug, Serialize)]
#[serde(untagged)]
enum Outcome {
    Finished { count: u64, seconds: f64 },
    Skipped { skipped: String },
}

impl Entry {
    fn count(&self) -> Option<u64> {
        match self.outcome {
            Outcome::Finished { count, .. } => Some(count),
            Outcome::Skipped { .. } => None,
        }
    }
}

impl Args {
    pub(crate) fn run(self) -> Result<(), Failure> {
        let (stages, variants) = Threads::default()
            .pool()?
            .install(|| (runner::stages(self.limit), runner::variants(self.limit)));
        let all: Vec<&Entry> = stages.iter().chain(&variants).collect();
        let verdict = agreed_count(&all);

        let out = &mut anstream::stdout().lock();
        if self.json {
            let json = serde_json::to_string_pretty(&all).expect("entries have string keys");
            writeln!(out, "{json}")?;
        } else {
            chart::draw(
                out,
                self.limit,
                [("Refactoring stages", &stages), ("Variants", &variants)],
            )?;
            if let Ok(count) = verdict {
                chart::conclude(out, &all, count)?;
            }
        }
        verdict.map(drop)
    }
}

/// The count that all finishers share; `None` if there are none.
fn agreed_count(entries: &[&Entry]) -> Result<Option<u64>, Failure> {
    let mut counts = entries
        .iter()
        .filter_map(|entry| Some((&entry.name, entry.count()?)));
    let Some((first, count)) = counts.next() else {
        return Ok(None);
    };
    match counts.find(|&(_, other)| other != count) {
        None => Ok(Some(count)),
        Some((name, other)) => Err(Failure::Failed(format!(
            "the counts disagree: {first} finds {count} primes, and {name} finds {other}"
        ))),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_disagreement_fails_and_names_both_sides() {
        let entry = |name: &str, count| Entry {
            name: name.into(),
            outcome: Outcome::Finished {
                count,
                seconds: 1.0,
            },
        };
        let (a, b, c) = (entry("a", 4), entry("b", 4), entry("c", 5));
        assert!(matches!(agreed_count(&[&a, &b]), Ok(Some(4))));
        let Err(Failure::Failed(message)) = agreed_count(&[&a, &b, &c]) else {
            panic!("4 and 5 passed as equal");
        };
        assert_eq!(
            message,
            "the counts disagree: a finds 4 primes, and c finds 5"
        );
    }
}
