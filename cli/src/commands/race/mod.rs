//! `kata race`: every stage and variant on one limit, or the learner's own sieves.

mod chart;
mod library;
mod mine;
mod timer;
mod timing;

use std::io::Write;

use crate::commands::threads::Threads;
use crate::course::catalogue::Course;
use crate::number;
use crate::ui::failure::Failure;
use crate::ui::screen::Screen;
use chart::Chart;
use timing::{Entrant, Race};

const EXAMPLES: &str = "Examples:\n  kata race\n  kata race 1e10 --json\n  kata race --mine\n  \
    kata race --mine --only wheel";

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
    /// Race only the entries whose name has this word; may be repeated
    #[arg(long, value_name = "WORD")]
    only: Vec<String>,
    /// Print an array of {name, count, seconds}, or {name, skipped}
    #[arg(long)]
    json: bool,
    /// For `cargo bench --bench mine`: count this often, and add `samples` and `gain` to the JSON
    #[arg(long, hide = true, value_parser = clap::value_parser!(u16).range(1..=1000))]
    runs: Option<u16>,
}

impl Args {
    pub(crate) fn run(self) -> Result<(), Failure> {
        let course = self.mine.then(Course::find).transpose()?;
        // The plain JSON has no field for a gain, so there the starters need not run.
        let with_gains = !self.json || self.runs.is_some();
        let groups = match &course {
            None => [library::stages(), library::variants()],
            Some(course) => [library::variants(), mine::answers(course, with_gains)?],
        };
        let entrants = self.choose(groups.into_iter().flatten().collect())?;
        let (limit, runs) = (self.limit, self.runs.map(usize::from));
        let pool = Threads::default().pool()?;
        let entries = pool.install(|| Race { limit, runs }.run(entrants))?;

        let out = &mut anstream::stdout().lock();
        if self.json {
            let json = serde_json::to_string_pretty(&entries).expect("entries have string keys");
            return Ok(writeln!(out, "{json}")?);
        }
        Ok(Chart::new(&entries, Screen::of_stdout()).draw(out, limit)?)
    }

    /// Keeps what `--only` asks for.
    fn choose<'a>(&self, mut entrants: Vec<Entrant<'a>>) -> Result<Vec<Entrant<'a>>, Failure> {
        let has = |entrant: &Entrant, word: &str| entrant.name.contains(&word.to_lowercase());
        for word in &self.only {
            if !entrants.iter().any(|entrant| has(entrant, word)) {
                let names = Vec::from_iter(entrants.iter().map(|it| &*it.name)).join(", ");
                return Err(Failure::Usage(format!(
                    "no entry has '{word}' in its name. The entries are: {names}\n\
                     Your own sieves race only with --mine, and the stages only without."
                )));
            }
        }
        entrants.retain(|it| self.only.is_empty() || self.only.iter().any(|word| has(it, word)));
        Ok(entrants)
    }
}
