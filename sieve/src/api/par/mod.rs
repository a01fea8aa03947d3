//! The rayon forms. They run on the current pool: the global one, or the one
//! whose `install` they are called in. For an iterator, that is where it is read.

mod batches;
mod iter;

use std::ops::RangeBounds;

pub use batches::{par_map_primes, par_map_tuplets};
pub use iter::{ParPrimes, par_primes};

use crate::TupletKind;
use crate::api::{count, nth, tuplets};
pub use crate::engine::Order;
use crate::support::progress::Progress;
use crate::support::span::Span;
use crate::support::threads::Threads;

/// [`count_primes`](crate::count_primes) on rayon's threads.
///
/// ```
/// assert_eq!(kata_sieve::par_count_primes(..=1_000_000_000), 50_847_534);
/// ```
#[must_use]
pub fn par_count_primes(range: impl RangeBounds<u64>) -> u64 {
    Progress::unwatched(|progress| count::count(Span::of(range), Threads::ALL, progress))
}

/// [`count_tuplets`](crate::count_tuplets) on rayon's threads.
///
/// ```
/// use kata_sieve::{TupletKind, par_count_tuplets};
///
/// assert_eq!(par_count_tuplets(TupletKind::Twin, ..=1_000_000), 8169);
/// ```
#[must_use]
pub fn par_count_tuplets(kind: TupletKind, range: impl RangeBounds<u64>) -> u64 {
    Progress::unwatched(|progress| tuplets::count(kind, Span::of(range), Threads::ALL, progress))
}

/// [`nth_prime`](crate::nth_prime) on rayon's threads.
///
/// ```
/// assert_eq!(kata_sieve::par_nth_prime(1_000_000), Some(15_485_863));
/// ```
#[must_use]
pub fn par_nth_prime(n: u64) -> Option<u64> {
    Progress::unwatched(|progress| nth::nth(n, Threads::ALL, progress))
}
