//! `kata race`: every stage and variant on one limit, or the learner's own sieves.

mod chart;
mod entry;
mod library;
mod mine;

use std::io::Write;

use crate::commands::threads::Threads;
use crate::number;
use crate::ui::failure::Failure;
use crate::ui::screen::Screen;
use chart::{Bars, Chart, Group};
use entry::Entry;
use mine::Mine;

const EXAMPLES: &str = "Examples:\n  kata race\n  kata race 1e10 --json\n  kata race --mine";

/// Time every stage and variant of the sieve, and check that they agree
#[derive(Debug, clap::Args)]
#[command(after_help = format!("{}\n\n{EXAMPLES}", number::HELP))]
pub(crate) struct Args {
    /// Count the primes up to here
    #[arg(default_value = "1e8", allow_negative_numbers = true, value_parser = number::parse)]
    limit: u64,
    /// Race your own sieves from the course, in place of the stages
    #[arg(long)]
    mine: bool,
    /// Print an array of {name, count, seconds}, or {name, skipped}
    #[arg(long)]
    json: bool,
}

impl Args {
    pub(crate) fn run(self) -> Result<(), Failure> {
        let (groups, bars) = if self.mine {
            (self.race_mine()?, Bars::Speed)
        } else {
            (self.race_the_library()?, Bars::Time)
        };
        let all: Vec<&Entry> = groups.iter().flat_map(|group| &group.entries).collect();
        let verdict = agreed_count(&all);

        let out = &mut anstream::stdout().lock();
        if self.json {
            let json = serde_json::to_string_pretty(&all).expect("entries have string keys");
            writeln!(out, "{json}")?;
        } else {
            let chart = Chart::new(&groups, bars, Screen::of_stdout());
            chart.draw(out, self.limit)?;
            if let Ok(count) = verdict {
                chart.conclude(out, count)?;
            }
        }
        verdict.map(drop)
    }

    fn race_the_library(&self) -> Result<[Group; 2], Failure> {
        Ok(Threads::default().pool()?.install(|| {
            [
                Group::new("Refactoring stages", library::stages(self.limit)),
                Group::new("Variants", library::variants(self.limit)),
            ]
        }))
    }

    /// The library goes first, because its count judges the learner's.
    fn race_mine(&self) -> Result<[Group; 2], Failure> {
        let mine = Mine::find()?;
        let rungs = Threads::default()
            .pool()?
            .install(|| library::variants(self.limit));
        let primes = agreed_count(&rungs.iter().collect::<Vec<_>>())?;
        // JSON has no field for a gain, so there the starters need not run.
        let yours = mine.race(self.limit, primes, !self.json)?;
        Ok([
            Group::new(
                "The library's rungs, each with its speed against the first",
                rungs,
            ),
            Group::new(
                "Your sieves: the same, and each one's gain over its starter",
                yours,
            ),
        ])
    }
}

/// The count that all finishers share; `None` if there are none.
fn agreed_count(entries: &[&Entry]) -> Result<Option<u64>, Failure> {
    let mut counts = entries
        .iter()
        .filter_map(|entry| Some((&entry.name, entry.outcome.count()?)));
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
    use super::entry::Outcome;
    use super::*;

    #[test]
    fn a_disagreement_fails_and_names_both_sides() {
        let entry = |name: &str, count| {
            Entry::new(
                name.into(),
                Outcome::Finished {
                    count,
                    seconds: 1.0,
                },
            )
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
