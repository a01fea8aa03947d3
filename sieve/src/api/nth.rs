//! The nth prime: estimate it, count the primes to there, and close the gap.
//!
//! The estimate is off by about the square root of the answer, which can be
//! millions of primes. So the gap is closed in two steps: a jump over as many
//! numbers as should hold the missing primes, which the sieve counts, and then a
//! short walk from prime to prime.

use std::ops::{Bound, RangeBounds};

use crate::api::count::{check_memory_to_count, count};
use crate::engine::{Shape, SievedPrimes, Tuning};
use crate::support::progress::{Cancelled, Progress};
use crate::support::span::Span;
use crate::support::threads::Threads;
use crate::support::too_large::TooLarge;

/// π(2^64): the number of the last prime in `u64`.
const PRIMES_IN_U64: u64 = 425_656_284_035_217_743;
/// This near to either end, walking from the end beats counting.
const NEAR_FIRST: u64 = 5000;
const NEAR_LAST: u64 = 1_000_000_000;

/// The `n`th prime, where the first is 2. `None` for 0, and past the last
/// prime in `u64`.
///
/// It takes about as long as [`count_primes`](crate::count_primes) to the answer.
///
/// ```
/// assert_eq!(kata_sieve::nth_prime(1), Some(2));
/// assert_eq!(kata_sieve::nth_prime(1_000_000_000), Some(22_801_763_489));
/// assert_eq!(kata_sieve::nth_prime(0), None);
/// ```
#[must_use]
pub fn nth_prime(n: u64) -> Option<u64> {
    Progress::unwatched(|progress| nth(n, Threads::One, progress))
}

/// [`check_memory_to_count`] for [`nth_prime`], which counts the primes up to about its answer.
///
/// # Errors
///
/// If the formula's tables do not fit.
pub fn check_memory_for_nth(n: u64) -> Result<(), TooLarge> {
    let is_counted = (NEAR_FIRST + 1..=PRIMES_IN_U64 - NEAR_LAST).contains(&n);
    check_memory_to_count(..=if is_counted { estimate(n) } else { 0 })
}

pub(crate) fn nth(n: u64, threads: Threads, progress: Progress) -> Result<Option<u64>, Cancelled> {
    match n {
        0 => progress.finish(None),
        _ if n > PRIMES_IN_U64 => progress.finish(None),
        _ if n <= NEAR_FIRST => Position::START.walk_to(n, progress),
        _ if n > PRIMES_IN_U64 - NEAR_LAST => Position::END.walk_to(n, progress),
        _ => {
            let number = estimate(n);
            let pi = count(Span::of(..=number), threads, progress.part(0.97))?;
            let nearer = Position { number, pi }.jump_towards(n, threads, progress.part(0.02))?;
            nearer.walk_to(n, progress.part(0.01))
        }
    }
}

/// A number, and how many primes are at most that number.
#[derive(Clone, Copy)]
struct Position {
    number: u64,
    pi: u64,
}

impl Position {
    const START: Self = Self { number: 0, pi: 0 };
    const END: Self = Self {
        number: u64::MAX,
        pi: PRIMES_IN_U64,
    };

    /// Moves to where the `n`th prime should be, given that the primes near x are
    /// ln x apart on average. A jump over k primes misses by about √k of them.
    fn jump_towards(self, n: u64, threads: Threads, progress: Progress) -> Result<Self, Cancelled> {
        let distance = (self.pi.abs_diff(n) as f64 * (self.number as f64).ln()) as u64;
        let primes_between = |low, high| count(Span::of(above(low, high)), threads, progress);
        if self.pi < n {
            let number = self.number.saturating_add(distance);
            let pi = self.pi + primes_between(self.number, number)?;
            Ok(Self { number, pi })
        } else {
            let number = self.number.saturating_sub(distance);
            let pi = self.pi - primes_between(number, self.number)?;
            Ok(Self { number, pi })
        }
    }

    /// Steps from prime to prime, up or down, as far as the `n`th.
    fn walk_to(self, n: u64, progress: Progress) -> Result<Option<u64>, Cancelled> {
        const STEPS_PER_REPORT: u64 = 1 << 16;
        let upwards = self.pi < n;
        // The first step up reaches prime number `pi + 1`, and the first step
        // down reaches prime number `pi`.
        let (span, steps) = if upwards {
            (Span::of(above(self.number, u64::MAX)), n - self.pi)
        } else {
            (Span::of(..=self.number), self.pi - n + 1)
        };
        let mut primes = SievedPrimes::new(Tuning::for_this_cpu(), span, Shape::PRIMES);
        let mut reached = None;
        for step in 1..=steps {
            reached = if upwards {
                primes.next()
            } else {
                primes.next_back()
            };
            if step % STEPS_PER_REPORT == 0 {
                progress.advance(STEPS_PER_REPORT as f64 / steps as f64)?;
            }
        }
        progress.advance((steps % STEPS_PER_REPORT) as f64 / steps as f64)?;
        Ok(reached)
    }
}

/// The numbers above `low`, up to and including `high`.
fn above(low: u64, high: u64) -> impl RangeBounds<u64> {
    (Bound::Excluded(low), Bound::Included(high))
}

/// Solves li(x) − li(√x) / 2 = n, the leading terms of Riemann's estimate of
/// π(x), by Newton's method. About half of the digits come out right.
fn estimate(n: u64) -> u64 {
    let n = n as f64;
    let improve = |x: f64, _| x - (li(x) - li(x.sqrt()) / 2.0 - n) * x.ln();
    (0..8).fold(n * n.ln(), improve) as u64
}

/// The logarithmic integral: γ + ln ln x + Σ (ln x)^k / (k · k!).
fn li(x: f64) -> f64 {
    const EULER_GAMMA: f64 = 0.577_215_664_901_532_9;
    let log = x.ln();
    let terms = (1..160).map(f64::from).scan(1.0, |power, k| {
        *power *= log / k;
        Some(*power / k)
    });
    EULER_GAMMA + log.ln() + terms.sum::<f64>()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tests::oracle;

    #[test]
    fn the_estimate_is_within_a_few_square_roots() {
        let last = (PRIMES_IN_U64 - NEAR_LAST, u64::MAX - 44_361_419_555);
        for (n, prime) in [
            (1_000_000, 15_485_863),
            (10u64.pow(12), 29_996_224_275_833),
            last,
        ] {
            assert!(estimate(n).abs_diff(prime) < 2 * prime.isqrt(), "{n}");
        }
    }

    #[test]
    fn the_gap_is_closed_from_below_at_or_above_the_answer() {
        let primes = oracle::primes(0..=200);
        for number in 2..=200 {
            let pi = primes.partition_point(|&prime| prime <= number) as u64;
            for (n, &prime) in (1..).zip(&primes) {
                let found = Progress::unwatched(|progress| {
                    let nearer = Position { number, pi }.jump_towards(n, Threads::One, progress)?;
                    nearer.walk_to(n, progress)
                });
                assert_eq!(found, Some(prime), "prime {n}, from {number}");
            }
        }
    }

    #[test]
    fn the_answer_is_right_on_both_sides_of_the_first_estimate() {
        let primes = oracle::primes(0..=100_000);
        for n in NEAR_FIRST - 100..NEAR_FIRST + 100 {
            assert_eq!(nth_prime(n), Some(primes[n as usize - 1]), "{n}");
        }
    }

    #[test]
    fn a_jump_leaves_a_short_walk() {
        let start = Position {
            number: 10u64.pow(12),
            pi: 37_607_912_018,
        };
        for n in [start.pi - 100_000, start.pi + 100_000] {
            let end = Progress::unwatched(|progress| start.jump_towards(n, Threads::One, progress));
            assert!(end.pi.abs_diff(n) < 1000, "{} for {n}", end.pi);
        }
    }

    #[test]
    fn li_has_its_known_values() {
        assert!((li(2.0) - 1.045_163_780_117).abs() < 1e-9);
        assert!((li(1e6) - 78_627.549_159).abs() < 1e-5);
    }
}
