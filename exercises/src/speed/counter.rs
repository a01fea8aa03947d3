//! Checks a learner's `count_primes` by what it does: its count, its memory and the
//! numbers that it reports as crossed off.

use std::sync::LazyLock;

use super::figures::{grouped, measured};
use crate::{Fault, Finding, call, correct, ensure, for_each, memory};

/// What a sieve calls with each number that it crosses off.
pub type Report<'a> = &'a mut dyn FnMut(usize);

/// The checks know the primes up to here.
const LARGEST_LIMIT: usize = 1_000_000;

static PRIMES: LazyLock<Vec<usize>> = LazyLock::new(|| correct::by_flags(LARGEST_LIMIT));

/// The smallest prime factor of a composite number, and `None` for any other.
fn smallest_factor(number: usize) -> Option<usize> {
    let primes = PRIMES.iter().copied();
    let mut up_to_root = primes.take_while(|prime| prime * prime <= number);
    up_to_root.find(|&prime| number.is_multiple_of(prime))
}

fn largest_factor(number: usize) -> usize {
    smallest_factor(number).map_or(number, |factor| largest_factor(number / factor))
}

fn different_factors(number: usize) -> usize {
    smallest_factor(number).map_or(1, |factor| {
        let rest = number / factor;
        different_factors(rest) + usize::from(!rest.is_multiple_of(factor))
    })
}

/// How many primes there are up to `limit`, which is a million at most.
pub fn prime_count(limit: usize) -> usize {
    assert!(limit <= LARGEST_LIMIT, "{limit} is too large to check");
    PRIMES.partition_point(|&prime| prime <= limit)
}

/// Every limit up to `every_one_to`, and then each of `edges` with its two neighbours.
pub fn limits(every_one_to: usize, edges: &[usize]) -> impl Iterator<Item = usize> {
    (0..=every_one_to).chain(edges.iter().flat_map(|edge| edge - 1..=edge + 1))
}

/// The most bytes of the heap that `code` holds at once.
pub fn bytes_held<T>(code: impl FnOnce() -> T) -> usize {
    memory::measure(code).1.peak_bytes
}

/// The furthest that any number is below an earlier one. A sieve cannot go back by
/// more than the numbers that it holds flags for.
pub fn longest_step_back(numbers: impl IntoIterator<Item = usize>) -> usize {
    let mut highest = 0;
    let step_back = |number: usize| {
        highest = number.max(highest);
        highest - number
    };
    numbers.into_iter().map(step_back).max().unwrap_or(0)
}

/// A `count_primes`, with any argument between the limit and `report` filled in.
#[derive(Debug)]
pub struct Counter<F> {
    count: F,
    /// That argument, as a verdict shows it.
    argument: String,
}

impl<F: Fn(usize, Report) -> usize> Counter<F> {
    /// For a function that takes a limit and `report`.
    pub fn new(count: F) -> Self {
        let argument = String::new();
        Self { count, argument }
    }

    /// For a function that `count` also passes a segment's length.
    pub fn in_segments(len: usize, count: F) -> Self {
        let argument = format!(", {len}");
        Self { count, argument }
    }

    /// The call with this limit, as a verdict shows it.
    pub fn text(&self, limit: usize) -> String {
        format!("count_primes({limit}{})", self.argument)
    }

    /// Finds fault with the first of `limits` at which the count is wrong.
    pub fn counts(&self, limits: impl IntoIterator<Item = usize>) -> Finding {
        for_each(limits, |limit| {
            let expected = prime_count(limit);
            call(self.text(limit), || (self.count)(limit, &mut |_| {})).gives(expected)
        })
    }

    /// The most bytes that a count holds at once, or a fault if that is over `budget`.
    pub fn bytes(&self, limit: usize, budget: usize) -> Result<usize, Fault> {
        let count = || bytes_held(|| (self.count)(limit, &mut |_| {}));
        let call = call(self.text(limit), count).within_bytes(budget)?;
        call.returned().copied()
    }

    /// Finds fault unless a count is right and within `budget` bytes. Otherwise shows
    /// its bytes beside those of `starter`.
    pub fn saves_bytes(
        &self,
        limit: usize,
        budget: usize,
        starter: &Counter<impl Fn(usize, Report) -> usize>,
    ) -> Finding {
        let bytes = self.bytes(limit, budget)?;
        self.counts([limit])?;
        let what = format!("bytes to count to {}", grouped(limit));
        measured(&what, bytes, starter.bytes(limit, usize::MAX)?);
        Ok(())
    }

    /// The numbers that a count reports, in its own order. A sieve may finish its last
    /// byte or segment, so those beyond the limit are left out.
    pub fn cross_offs(&self, limit: usize) -> Result<Vec<usize>, Fault> {
        let mut numbers = Vec::new();
        let count = || (self.count)(limit, &mut |number| numbers.push(number));
        call(self.text(limit), count).returned()?;
        numbers.retain(|&number| number <= limit);
        Ok(numbers)
    }

    /// Shows how many cross-offs a count reports, beside those of `starter`.
    pub fn show_cross_offs(
        &self,
        limit: usize,
        starter: &Counter<impl Fn(usize, Report) -> usize>,
    ) -> Finding {
        let what = format!("single cross-offs to count to {}", grouped(limit));
        let (now, before) = (self.cross_offs(limit)?, starter.cross_offs(limit)?);
        measured(&what, now.len(), before.len());
        Ok(())
    }

    /// Finds fault unless the cross-offs are the work of the primes from `first_prime`
    /// on, in a table without the multiples of the primes in `wheel`.
    ///
    /// The order is free, and so is how often a number with several factors is reported.
    pub fn crosses_off_by(&self, first_prime: usize, wheel: &[usize], limit: usize) -> Finding {
        let text = self.text(limit);
        let mut is_reported = vec![false; limit + 1];
        for number in self.cross_offs(limit)? {
            let objection = match smallest_factor(number) {
                None => "is not composite".to_owned(),
                Some(factor) if wheel.contains(&factor) => format!("is a multiple of {factor}"),
                Some(_) if largest_factor(number) < first_prime => {
                    format!("has no prime factor from {first_prime} on")
                }
                Some(_) => {
                    is_reported[number] = true;
                    continue;
                }
            };
            return Err(Fault(format!("{text} reports {number}, which {objection}")));
        }

        let is_due = |&number: &usize| smallest_factor(number) >= Some(first_prime);
        let missed = (0..limit + 1).filter(is_due).find(|&it| !is_reported[it]);
        let fault = |number| Fault(format!("{text} never reports the composite {number}"));
        missed.map(fault).map_or(Ok(()), Err)
    }

    /// Finds fault if a number is reported more often than it has different prime factors.
    pub fn sieves_by_primes_alone(&self, limit: usize) -> Finding {
        let mut numbers = self.cross_offs(limit)?;
        numbers.sort_unstable();
        for_each(numbers.chunk_by(usize::eq), |reports| {
            let (number, times) = (reports[0], reports.len());
            ensure!(
                times <= different_factors(number),
                "{} reports {number} {times} times, more than once for each prime that divides it",
                self.text(limit)
            );
            Ok(())
        })
    }

    /// Finds fault with an answer that takes one number after another. A sieve takes one
    /// factor after another, so its reports go back again and again.
    pub fn sweeps(&self, limit: usize) -> Finding {
        ensure!(
            longest_step_back(self.cross_offs(limit)?) > 0,
            "{} takes the numbers one by one, and no factor sweeps a table",
            self.text(limit)
        );
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::oracle;

    #[test]
    fn factors_and_counts_are_the_known_ones() {
        for number in 2..2000 {
            assert_eq!(smallest_factor(number).is_none(), oracle::is_prime(number));
        }
        assert_eq!((smallest_factor(1001), largest_factor(1001)), (Some(7), 13));
        assert_eq!([7, 2401, 539, 1001].map(different_factors), [1, 1, 2, 3]);
        assert_eq!(
            [0, 2, 961, LARGEST_LIMIT].map(prime_count),
            [0, 1, 162, 78_498]
        );
    }

    #[test]
    fn a_step_back_is_from_the_highest_number_so_far() {
        assert_eq!(longest_step_back([4, 10, 9, 6, 12]), 4);
        assert_eq!(longest_step_back([4, 4, 6]), 0);
    }

    #[test]
    fn cross_offs_may_come_in_any_order_but_none_may_be_missing_or_extra() {
        let judge = |numbers: &[usize]| {
            let report_all = |_, report: Report| numbers.iter().copied().map(report).count();
            Counter::new(report_all).crosses_off_by(3, &[2], 20)
        };
        assert_eq!(judge(&[15, 9, 15, 21]), Ok(()));
        assert!(judge(&[9]).unwrap_err().0.ends_with("the composite 15"));
        assert!(
            judge(&[9, 12, 15])
                .unwrap_err()
                .0
                .ends_with("a multiple of 2")
        );
        assert!(judge(&[3, 9, 15]).unwrap_err().0.ends_with("not composite"));
    }
}
