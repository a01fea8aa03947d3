//! The `kata` command: it parses, calls a library, and prints.

mod commands;
mod course;
mod number;
mod runner;
mod ui;

use std::process::ExitCode;

use clap::Parser;

use commands::Command;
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

fn main() -> ExitCode {
    let outcome = match Cli::try_parse_from(number::shield_signs(std::env::args_os())) {
        Ok(cli) => cli.command.run(),
        Err(usage) if usage.use_stderr() => usage.exit(),
        // Help is output like any other, and may fail like any other.
        Err(help) => help.print().map_err(Failure::from),
    };
    outcome.map_or_else(Failure::report, |()| ExitCode::SUCCESS)
}
