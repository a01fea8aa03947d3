//! The arguments that `count` and `list` share.

use std::num::NonZero;
use std::ops::RangeInclusive;
use std::thread;

use kata_sieve::TupletKind;
use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::failure::Failure;
use crate::number;

#[derive(Debug, clap::Args)]
pub(super) struct Options {
    /// The ends of the range, both included; START is 0 if left out
    #[arg(value_name = "[START] STOP", required = true, allow_negative_numbers = true, value_parser = number::parse)]
    ends: Vec<u64>,
    /// Use at most N threads; 0, like any N above the cores, means one a core
    #[arg(long, value_name = "N", default_value = "0", allow_negative_numbers = true, value_parser = number::parse)]
    pub(super) threads: u64,
    /// Look for K primes in a row, from twins (2) to sextuplets (6)
    #[arg(long, value_name = "K", allow_negative_numbers = true, value_parser = tuplet_kind)]
    pub(super) tuplets: Option<TupletKind>,
}

impl Options {
    pub(super) fn range(&self) -> Result<RangeInclusive<u64>, Failure> {
        match self.ends[..] {
            [stop] => Ok(0..=stop),
            [start, stop] if start <= stop => Ok(start..=stop),
            [start, stop] => Err(Failure::Usage(format!(
                "START ({start}) is above STOP ({stop})"
            ))),
            _ => Err(Failure::Usage(format!(
                "expected [START] STOP, but got {} numbers",
                self.ends.len()
            ))),
        }
    }
}

fn tuplet_kind(size: &str) -> Result<TupletKind, &'static str> {
    let kind = size.trim().parse().ok().and_then(TupletKind::of_size);
    kind.ok_or("a tuplet has 2 to 6 primes")
}

/// More threads than cores would only take more memory.
pub(crate) fn thread_pool(wanted: u64) -> Result<ThreadPool, Failure> {
    let cores = thread::available_parallelism().map_or(1, NonZero::get);
    let threads =
        NonZero::new(wanted).map_or(cores, |wanted| wanted.get().min(cores as u64) as usize);
    let pool = ThreadPoolBuilder::new().num_threads(threads).build();
    pool.map_err(|error| Failure::Failed(format!("cannot start {threads} threads: {error}")))
}
