//! Times one count of one sieve.
//!
//! The clock has to be read in the process that counts. The library's sieves count in `kata`,
//! and a learner's in a program of its own, so `race/src/lib.rs` compiles this file too.

use std::hint::black_box;
use std::time::Instant;

/// What `sieve` returns for `limit`, and the seconds that it takes.
pub(crate) fn timed<L, C>(sieve: impl FnOnce(L) -> C, limit: L) -> (C, f64) {
    let started = Instant::now();
    // The compiler may neither count ahead for a limit that it knows, nor after the clock stops.
    let count = black_box(sieve(black_box(limit)));
    (count, started.elapsed().as_secs_f64())
}
