//! The same idea, tuned. This rung is the library's own engine, in `src/engine`.
//!
//! It sieves planes as [`planes`](super::planes) does, and adds a larger wheel for
//! counting, a kernel for each size of prime, and buckets for the largest primes,
//! so that it reaches the top of `u64`. `docs/engine.md` walks through it.

use super::rung::Rung;
use crate::engine::{self, Shape, SievedPrimes, Tuning};
use crate::support::progress::{Cancelled, Progress};
use crate::support::span::Span;
use crate::support::threads::Threads;

pub(super) struct Simd;

/// A race is about sieving, so no table or primality test may stand in for it.
pub(super) fn tuning() -> Tuning {
    Tuning::for_this_cpu().without_shortcuts()
}

/// For the benchmarks, and no part of the stable API: this rung's count up to a limit, at each
/// instruction set that the CPU has. They rise from `none`, which pre-sieves without vectors.
#[doc(hidden)]
#[must_use]
pub fn simd_by_instruction_set() -> Vec<(&'static str, impl Fn(u64) -> u64)> {
    let count = |tuning, span| {
        Progress::unwatched(|it| engine::count(tuning, span, Shape::PRIMES, Threads::One, it))
    };
    let counter = |(name, tuning)| (name, move |stop| count(tuning, Span::new(0, stop)));
    let tunings = tuning().by_instruction_set();
    tunings.into_iter().map(counter).collect()
}

impl Rung for Simd {
    fn list(&self, span: Span) -> Box<dyn Iterator<Item = u64>> {
        Box::new(SievedPrimes::new(tuning(), Some(span), Shape::PRIMES))
    }

    fn count(&self, span: Span, progress: Progress) -> Result<u64, Cancelled> {
        engine::count(tuning(), span, Shape::PRIMES, Threads::One, progress)
    }
}
