//! The `kata` command: it parses, calls a library, and prints.

use clap::Parser;

/// Algorithm katas: race sieves, read refactorings, count primes, take the course
#[derive(Debug, Parser)]
#[command(name = "kata", version)]
struct Cli {}

fn main() {
    Cli::parse();
}
