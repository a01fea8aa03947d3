//! The `--threads` option, and the pool that it asks for.

use std::num::NonZero;
use std::thread;

use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::number;
use crate::ui::failure::Failure;

#[derive(Debug, Default, clap::Args)]
pub(crate) struct Threads {
    /// Use at most N threads; 0, like any N above the cores, means one a core
    #[arg(long, value_name = "N", default_value = "0", allow_negative_numbers = true, value_parser = number::parse)]
    threads: u64,
}

impl Threads {
    pub(crate) fn pool(&self) -> Result<ThreadPool, Failure> {
        let cores = thread::available_parallelism().map_or(1, NonZero::get);
        // More threads than cores would only take more memory.
        let threads = match self.threads {
            0 => cores,
            wanted => wanted.min(cores as u64) as usize,
        };
        let pool = ThreadPoolBuilder::new().num_threads(threads).build();
        pool.map_err(|error| Failure::Failed(format!("cannot start {threads} threads: {error}")))
    }
}
