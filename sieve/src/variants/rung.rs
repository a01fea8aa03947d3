//! What a rung of the ladder has to provide.
//!
//! A teaching rung implements [`Sieve`], which is about sieving and nothing else.
//! [`Teaching`] adds what they all share: cutting a range into segments, and
//! reporting progress after each.

use std::marker::PhantomData;

use crate::support::progress::{Cancelled, Progress};
use crate::support::span::Span;

pub(super) trait Sieve: 'static {
    /// The most numbers that it is asked about at once.
    const SEGMENT: u64 = 1 << 22;

    /// The memory that grows with the limit, when sieving up to `stop`.
    fn bytes(stop: u64) -> u64;

    /// Does the work that all segments up to `stop` share.
    fn up_to(stop: u64) -> Self;

    /// The primes of `segment`, rising.
    fn primes(&self, segment: Span) -> impl Iterator<Item = u64>;

    /// How many they are. A rung overrides this if it can count without listing.
    fn count(&self, segment: Span) -> u64 {
        self.primes(segment).count() as u64
    }
}

/// A rung as the list of variants holds it. The engine's rungs implement this directly.
pub(super) trait Rung: Sync {
    /// As [`Sieve::bytes`]. The engine has none, since it bounds its own memory.
    fn bytes(&self, _stop: u64) -> u64 {
        0
    }

    fn list(&self, span: Span) -> Box<dyn Iterator<Item = u64>>;

    fn count(&self, span: Span, progress: Progress) -> Result<u64, Cancelled>;
}

/// The [`Rung`] for a [`Sieve`].
pub(super) struct Teaching<S>(PhantomData<fn() -> S>);

impl<S> Teaching<S> {
    pub(super) const RUNG: Self = Self(PhantomData);
}

impl<S: Sieve> Rung for Teaching<S> {
    fn bytes(&self, stop: u64) -> u64 {
        S::bytes(stop)
    }

    fn list(&self, span: Span) -> Box<dyn Iterator<Item = u64>> {
        let sieve = S::up_to(span.stop);
        let primes_of = move |segment| sieve.primes(segment).collect::<Vec<_>>();
        Box::new(span.pieces(S::SEGMENT).flat_map(primes_of))
    }

    fn count(&self, span: Span, progress: Progress) -> Result<u64, Cancelled> {
        let sieve = S::up_to(span.stop);
        let mut count = 0;
        for segment in span.pieces(S::SEGMENT) {
            count += sieve.count(segment);
            progress.advance(segment.share_of(span))?;
        }
        Ok(count)
    }
}
