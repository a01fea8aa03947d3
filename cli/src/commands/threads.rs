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
        pool_of_at_most(NonZero::new(self.threads).map_or(u64::MAX, NonZero::get))
    }
}

/// It has no more threads than there are cores, since those would only take more memory.
pub(crate) fn pool_of_at_most(threads: u64) -> Result<ThreadPool, Failure> {
    let cores = thread::available_parallelism().map_or(1, NonZero::get);
    let threads = threads.min(cores as u64) as usize;
    // The stack has Rust's usual size, stated so that `RUST_MIN_STACK` does not apply.
    let pool = ThreadPoolBuilder::new().num_threads(threads);
    let pool = pool.stack_size(2 << 20).build();
    pool.map_err(|error| Failure::Failed(format!("cannot start {threads} threads: {error}")))
}
