//! `kata primes`: the prime library on the command line.

mod count;
mod decimal;
mod factor;
mod lines;
mod list;
mod nth;
mod options;
mod splitter;

use crate::ui::failure::Failure;

/// Count, list, find and factor primes, up to 2^64-1
#[derive(Debug, clap::Subcommand)]
#[command(after_help = "Examples:\n  kata primes count 1e10\n  kata primes list 100 200")]
pub(crate) enum Command {
    Count(count::Args),
    List(list::Args),
    Nth(nth::Args),
    Factor(factor::Args),
}

impl Command {
    pub(crate) fn run(self) -> Result<(), Failure> {
        match self {
            Self::Count(args) => args.run(),
            Self::List(args) => args.run(),
            Self::Nth(args) => args.run(),
            Self::Factor(args) => args.run(),
        }
    }
}
