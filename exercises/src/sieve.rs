//! The properties that the sieve exercises share.

use crate::{Finding, call, for_all, for_each, oracle};

/// Tries every small limit in turn, then a sample of larger ones.
pub fn for_all_limits(property: impl Fn(usize) -> Finding) -> Finding {
    for_each(0..=300, &property)?;
    for_all(300..5_000_usize, property)
}

/// The property that holds a refactoring still: the primes stay the same.
pub fn lists_the_primes(primes_up_to: impl Fn(usize) -> Vec<usize>) -> Finding {
    for_all_limits(|limit| {
        call(format!("primes_up_to({limit})"), || primes_up_to(limit))
            .gives(oracle::primes_up_to(limit))
    })
}

/// What a sieve crosses off up to `limit`, in rising order: each number once for
/// each prime factor that is no more than its root.
pub fn cross_offs(limit: usize) -> Vec<usize> {
    let hits = |number: usize| {
        (2..=number.isqrt())
            .filter(move |&factor| number.is_multiple_of(factor) && oracle::is_prime(factor))
            .map(move |_| number)
    };
    (0..=limit).flat_map(hits).collect()
}

/// Collects the numbers that `sieve` reports to its callback, in rising order.
pub fn reported_by(sieve: impl FnOnce(&mut dyn FnMut(usize)) -> usize) -> Vec<usize> {
    let mut reported = Vec::new();
    sieve(&mut |number| reported.push(number));
    reported.sort_unstable();
    reported
}
