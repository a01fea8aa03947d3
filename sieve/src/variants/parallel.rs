//! Every core. No piece of the `simd` sieve depends on another, so rayon's
//! threads each take the next one, and the counts add up. To list in order, the
//! threads sieve one block each and hand them over together.

use super::rung::Rung;
use super::simd::tuning;
use crate::engine::{self, Batch, Order, Shape, blocks_on_pool};
use crate::support::progress::{Cancelled, Progress};
use crate::support::span::Span;
use crate::support::threads::Threads;

pub(super) struct Parallel;

impl Rung for Parallel {
    fn list(&self, span: Span) -> Box<dyn Iterator<Item = u64>> {
        let batches = blocks_on_pool(tuning(), Some(span), Order::Rising).flatten();
        Box::new(Batch::below_wheel(Shape::PRIMES, Some(span)).chain(batches.flatten()))
    }

    fn count(&self, span: Span, progress: Progress) -> Result<u64, Cancelled> {
        engine::count(tuning(), span, Shape::PRIMES, Threads::ALL, progress)
    }
}
