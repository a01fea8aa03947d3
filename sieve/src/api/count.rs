//! Counts primes by whichever method is less work: the sieve or the formula.

use std::ops::RangeBounds;

use crate::engine::{self, Shape, Tuning};
use crate::formula;
use crate::support::progress::{Cancelled, Progress};
use crate::support::span::Span;
use crate::support::threads::Threads;
use crate::support::too_large::TooLarge;

/// How many primes are in `range`.
///
/// A wide range is counted by a formula, without finding its primes. The time
/// grows about as the 0.6th power of the range's end: under a second at 10^14, and
/// minutes near 2^64. [`Watch`](crate::Watch) shows progress and can stop it.
///
/// ```
/// assert_eq!(kata_sieve::count_primes(..=1_000_000_000), 50_847_534);
/// assert_eq!(kata_sieve::count_primes(10..20), 4);
/// ```
#[must_use]
pub fn count_primes(range: impl RangeBounds<u64>) -> u64 {
    Progress::unwatched(|progress| count(Span::of(range), Threads::One, progress))
}

/// Checks that there is enough memory to count the primes in `range` at full speed.
///
/// [`count_primes`] cannot refuse. Where memory is short it makes do with smaller tables, and can
/// take many times as long. Call this first, if you would rather say so than wait.
///
/// ```
/// assert!(kata_sieve::check_memory_to_count(..10u64.pow(15)).is_ok());
/// ```
///
/// # Errors
///
/// If the formula's tables, which take up to 100 MiB, do not fit.
pub fn check_memory_to_count(range: impl RangeBounds<u64>) -> Result<(), TooLarge> {
    let by_formula = Span::of(range).filter(|&span| prefers_formula(span));
    by_formula.map_or(Ok(()), |span| formula::check_memory(span.stop))
}

pub(crate) fn count(
    span: Option<Span>,
    threads: Threads,
    progress: Progress,
) -> Result<u64, Cancelled> {
    let Some(span) = span else {
        return progress.finish(0);
    };
    if !prefers_formula(span) {
        let tuning = Tuning::for_this_cpu();
        return engine::count(tuning, span, Shape::PRIMES, threads, progress);
    }
    let share = formula::cost(span.stop) / (formula::cost(span.stop) + formula::cost(span.start));
    let up_to_stop = formula::count_up_to(span.stop, threads, progress.part(share))?;
    let below_start = count(Span::of(..span.start), threads, progress.part(1.0 - share))?;
    Ok(up_to_stop - below_start)
}

/// The formula counts from zero, so for a range it runs twice: up to each end.
fn prefers_formula(span: Span) -> bool {
    span.width() >= formula::SMALLEST
        && formula::cost(span.stop) + formula::cost(span.start) < sieve_cost(span)
}

/// The sieve's time for `span`, in the unit of [`formula::cost`]: the time that it
/// takes for one small number.
///
/// Higher numbers take longer each. They have more sieving primes, and the larger
/// of those cross off in slower caches. A power fits the measured times to within
/// a half: a number near 10^15 takes 5 times as long as a small one, and one near
/// 10^18 about 10 times.
fn sieve_cost(span: Span) -> f64 {
    /// Up to here all sieving happens in L1, and every number costs about the same.
    const SMALL: f64 = (1u64 << 32) as f64;
    const GROWTH: f64 = 1.0 / 8.0;
    let per_number = (span.stop as f64 / SMALL).powf(GROWTH).max(1.0);
    span.width() as f64 * per_number
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sieved(start: u64, stop: u64) -> u64 {
        let (tuning, span) = (
            Tuning::for_this_cpu().without_shortcuts(),
            Span { start, stop },
        );
        Progress::unwatched(|progress| {
            engine::count(tuning, span, Shape::PRIMES, Threads::One, progress)
        })
    }

    /// The first stop at which a range from `start` is counted by formula.
    fn change_of_method(start: u64) -> u64 {
        let (mut sieve, mut formula) = (start, start + (1 << 40));
        while formula - sieve > 1 {
            let stop = sieve.midpoint(formula);
            *if prefers_formula(Span { start, stop }) {
                &mut formula
            } else {
                &mut sieve
            } = stop;
        }
        formula
    }

    #[test]
    fn the_count_is_the_same_on_both_sides_of_a_change_of_method() {
        for start in [
            0,
            2,
            3,
            1000,
            formula::SMALLEST,
            formula::SMALLEST + 1,
            1_000_000_007,
        ] {
            let change = change_of_method(start);
            let by_formula = |stop| prefers_formula(Span { start, stop });
            assert!(by_formula(change) && !by_formula(change - 1));
            let mut expected = sieved(start, change - 16);
            for stop in change - 15..change + 15 {
                expected += u64::from(crate::is_prime(stop));
                assert_eq!(count_primes(start..=stop), expected, "{start}..={stop}");
            }
        }
    }

    #[test]
    fn the_method_that_is_a_hundred_times_as_fast_is_chosen() {
        let by_formula = |start, width| prefers_formula(Span::new(start, start + width));
        assert!(!by_formula(0, 1000) && !by_formula(10u64.pow(15), 10u64.pow(6)));
        assert!(by_formula(0, 10u64.pow(11)) && by_formula(10u64.pow(15), 10u64.pow(13)));
    }
}
