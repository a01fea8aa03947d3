//! What is measured against what. The first contender of a group is the one to beat.

pub mod combos;
pub mod importing;
pub mod mine;
pub mod peers;
mod primesieve;
pub mod sieve;
pub mod strings;

use crate::group::{Contender, Failure};

pub(crate) fn cores() -> usize {
    std::thread::available_parallelism().map_or(1, usize::from)
}

/// A contender `NAME-THREADS`, which does `work` in a pool of that many threads.
fn in_pool(name: &str, threads: usize, work: fn(u64) -> Result<u64, Failure>) -> Contender {
    let pool = move || rayon::ThreadPoolBuilder::new().num_threads(threads).build();
    let prepare = move |size| (size, pool().expect("the system starts threads"));
    let work = move |(size, pool): &(u64, rayon::ThreadPool)| pool.install(|| work(*size));
    Contender::call(&format!("{name}-{threads}"), prepare, work).on_threads(threads)
}
