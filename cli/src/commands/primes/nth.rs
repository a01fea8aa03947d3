//! `kata primes nth`.

use std::io::{self, Write};

use crate::commands::threads::Threads;
use crate::number;
use crate::ui::failure::Failure;
use crate::ui::progress::ProgressBar;

/// Find the Nth prime; the first is 2
#[derive(Debug, clap::Args)]
#[command(after_help = format!("{}\n\nExample:\n  kata primes nth 1e9", number::HELP))]
pub(crate) struct Args {
    /// Which prime, counting from 1
    #[arg(allow_negative_numbers = true, value_parser = number::parse)]
    n: u64,
    #[command(flatten)]
    threads: Threads,
}

impl Args {
    pub(super) fn run(self) -> Result<(), Failure> {
        let Self { n, threads } = self;
        let pool = threads.pool()?;
        kata_sieve::check_memory_for_nth(n)
            .map_err(|why| Failure::Failed(format!("cannot find prime number {n}: {why}")))?;
        let prime = ProgressBar::show("counting", |progress| {
            pool.install(|| progress.watch().par_nth_prime(n))
        });
        match prime.map_err(|why| Failure::Failed(why.to_string()))? {
            Some(prime) => Ok(writeln!(io::stdout(), "{prime}")?),
            None if n == 0 => Err(Failure::Usage(
                "there is no prime number 0: the first prime, 2, is number 1".into(),
            )),
            None => Err(Failure::Usage(format!(
                "prime number {n} is too large: it is beyond 2^64-1"
            ))),
        }
    }
}
