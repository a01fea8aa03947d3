//! The `kata` command: it parses, calls a library, and prints.

mod completions;
mod course;
mod failure;
mod history;
mod number;
mod primes;
mod progress;
mod race;
mod style;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

use failure::Failure;

/// Algorithm katas: race sieves, read refactorings, count primes, take the course
#[derive(Debug, Parser)]
#[command(
    name = "kata",
    version,
    after_help = "Examples:\n  kata race\n  kata learn"
)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Debug, Subcommand)]
enum Command {
    Race(race::Args),
    History(history::Args),
    #[command(subcommand)]
    Primes(primes::Command),
    #[command(flatten)]
    Course(course::Command),
    Completions(completions::Args),
}

impl Command {
    fn run(self) -> Result<(), Failure> {
        match self {
            Self::Race(args) => args.run(),
            Self::History(args) => args.run(),
            Self::Primes(command) => command.run(),
            Self::Course(command) => command.run(),
            Self::Completions(args) => args.run(),
        }
    }
}

fn main() -> ExitCode {
    match Cli::parse().command.run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => failure.report(),
    }
}
