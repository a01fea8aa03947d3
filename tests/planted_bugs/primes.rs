//! Sieves that are wrong on purpose.

use std::ops::RangeInclusive;

use kata_boundaries::{integers, ranges};
use proptest::prelude::*;

use crate::{Bug, bug};

pub(crate) fn bugs() -> [Bug; 4] {
    let limits = || (integers(0..=10_000_usize), 0..=10_000_usize);
    let windows = || {
        let plain =
            (any::<u32>(), 0..16_u32).prop_map(|(start, more)| start..=start.saturating_add(more));
        (ranges(integers::<u32>(..), 1..=16), plain)
    };
    [
        bug(
            "Sieve: `i * i < limit` keeps a prime's square at the limit",
            limits(),
            |limit| sieve(limit, |factor| factor * factor < limit) == right_sieve(limit),
        ),
        bug(
            "Sieve: the guard `limit <= 2` loses the prime 2",
            limits(),
            |limit| {
                let primes = if limit <= 2 {
                    vec![]
                } else {
                    right_sieve(limit)
                };
                primes == right_sieve(limit)
            },
        ),
        bug(
            "Sieve: a window that starts at 1 takes it for a prime",
            windows(),
            |window| {
                let first = if *window.start() == 0 {
                    2
                } else {
                    *window.start()
                };
                (first..=*window.end())
                    .filter(|&n| has_no_factor(n))
                    .eq(primes_in(window))
            },
        ),
        bug(
            "Sieve: `stop + 1` wraps at the top of the type",
            windows(),
            |window| {
                let numbers = *window.start().max(&2)..window.end().wrapping_add(1);
                numbers.filter(|&n| has_no_factor(n)).eq(primes_in(window))
            },
        ),
    ]
}

fn sieve(limit: usize, goes_on: impl Fn(usize) -> bool) -> Vec<usize> {
    let mut is_composite = vec![false; limit + 1];
    for factor in (2..).take_while(|&factor| goes_on(factor)) {
        (factor * factor..=limit)
            .step_by(factor)
            .for_each(|n| is_composite[n] = true);
    }
    (2..=limit).filter(|&n| !is_composite[n]).collect()
}

fn right_sieve(limit: usize) -> Vec<usize> {
    let primes = katas::sieve::primes(..=limit as u64);
    primes.map(|prime| prime as usize).collect()
}

fn has_no_factor(n: u32) -> bool {
    (2..=n.isqrt()).all(|factor| !n.is_multiple_of(factor))
}

fn primes_in(window: RangeInclusive<u32>) -> impl Iterator<Item = u32> {
    window.filter(|&n| katas::sieve::is_prime(n.into()))
}
