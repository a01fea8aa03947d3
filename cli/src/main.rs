//! The `kata` command: it parses, calls a library, and prints.

mod course;
mod failure;
mod history;
mod style;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

use failure::Failure;

/// Algorithm katas: race sieves, read refactorings, count primes, take the course
#[derive(Debug, Parser)]
#[command(name = "kata", version)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Debug, Subcommand)]
enum Command {
    History(history::Args),
    #[command(flatten)]
    Course(course::Command),
}

impl Command {
    fn run(self) -> Result<(), Failure> {
        match self {
            Self::History(args) => args.run(),
            Self::Course(command) => command.run(),
        }
    }
}

fn main() -> ExitCode {
    match Cli::parse().command.run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => failure.report(),
    }
}
