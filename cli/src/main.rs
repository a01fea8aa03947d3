//! The `kata` command: it parses, calls a library, and prints.

mod commands;
mod course;
mod number;
mod runner;
mod ui;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

use commands::{CourseCommand, completions, history, primes, race};
use ui::failure::Failure;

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
    Course(CourseCommand),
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
    let outcome = match Cli::try_parse_from(number::shield_signs(std::env::args_os())) {
        Ok(cli) => cli.command.run(),
        Err(usage) if usage.use_stderr() => usage.exit(),
        // Help is output like any other, and may fail like any other.
        Err(help) => help.print().map_err(Failure::from),
    };
    outcome.map_or_else(Failure::report, |()| ExitCode::SUCCESS)
}
