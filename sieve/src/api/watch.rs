//! Progress and cancellation for long work.

use std::fmt;
use std::ops::{ControlFlow, RangeBounds};

use crate::TupletKind;
use crate::api::{count, nth, tuplets};
use crate::support::progress::{Cancelled, Progress};
use crate::support::span::Span;
use crate::support::threads::Threads;
use crate::variants::{Stopped, Variant};

/// Runs long work under a hook of yours, which sees its progress and can stop it.
///
/// The hook gets an estimate of the fraction done, which rises from 0 to 1. It
/// may be called thousands of times a second, from any thread that does the
/// work but never from two at once. Once it breaks, it is not called again.
///
/// ```
/// use std::ops::ControlFlow;
/// use std::time::{Duration, Instant};
///
/// let started = Instant::now();
/// let mut watch = kata_sieve::Watch::new(|_done| match started.elapsed() {
///     elapsed if elapsed < Duration::from_millis(100) => ControlFlow::Continue(()),
///     _ => ControlFlow::Break(()),
/// });
/// assert!(watch.count_primes(..=10u64.pow(18)).is_err());
/// ```
pub struct Watch<F>(F);

#[expect(
    clippy::missing_errors_doc,
    reason = "each fails only when the hook breaks"
)]
impl<F: FnMut(f64) -> ControlFlow<()> + Send> Watch<F> {
    /// A watch that reports to `hook`. Each method fails with [`Cancelled`] if it breaks.
    pub fn new(hook: F) -> Self {
        Self(hook)
    }

    /// [`count_primes`](crate::count_primes), watched.
    pub fn count_primes(&mut self, range: impl RangeBounds<u64>) -> Result<u64, Cancelled> {
        self.run(|progress| count::count(Span::of(range), Threads::One, progress))
    }

    /// [`count_tuplets`](crate::count_tuplets), watched.
    pub fn count_tuplets(
        &mut self,
        kind: TupletKind,
        range: impl RangeBounds<u64>,
    ) -> Result<u64, Cancelled> {
        self.run(|progress| tuplets::count(kind, Span::of(range), Threads::One, progress))
    }

    /// [`nth_prime`](crate::nth_prime), watched.
    pub fn nth_prime(&mut self, n: u64) -> Result<Option<u64>, Cancelled> {
        self.run(|progress| nth::nth(n, Threads::One, progress))
    }

    /// [`par_count_primes`](crate::par_count_primes), watched.
    #[cfg(feature = "rayon")]
    pub fn par_count_primes(&mut self, range: impl RangeBounds<u64>) -> Result<u64, Cancelled> {
        self.run(|progress| count::count(Span::of(range), Threads::ALL, progress))
    }

    /// [`par_count_tuplets`](crate::par_count_tuplets), watched.
    #[cfg(feature = "rayon")]
    pub fn par_count_tuplets(
        &mut self,
        kind: TupletKind,
        range: impl RangeBounds<u64>,
    ) -> Result<u64, Cancelled> {
        self.run(|progress| tuplets::count(kind, Span::of(range), Threads::ALL, progress))
    }

    /// [`par_nth_prime`](crate::par_nth_prime), watched.
    #[cfg(feature = "rayon")]
    pub fn par_nth_prime(&mut self, n: u64) -> Result<Option<u64>, Cancelled> {
        self.run(|progress| nth::nth(n, Threads::ALL, progress))
    }

    /// [`Variant::count`], watched. A variant that sieves everything in one
    /// array reports only when it has finished.
    pub fn count_primes_by(
        &mut self,
        variant: &Variant,
        range: impl RangeBounds<u64>,
    ) -> Result<u64, Stopped> {
        self.run(|progress| variant.count_primes(Span::of(range), progress))
    }

    /// Counts the tuplets among the primes of [`Variant::list`], watched.
    pub fn count_tuplets_by(
        &mut self,
        variant: &Variant,
        kind: TupletKind,
        range: impl RangeBounds<u64>,
    ) -> Result<u64, Stopped> {
        self.run(|progress| variant.count_tuplets(kind, Span::of(range), progress))
    }

    fn run<T>(&mut self, work: impl FnOnce(Progress) -> T) -> T {
        Progress::watched(&mut self.0, work)
    }
}

impl<F> fmt::Debug for Watch<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Watch").finish_non_exhaustive()
    }
}
