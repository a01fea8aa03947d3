//! The everyday calls on primes, each against the sibling or the peer that a user would
//! otherwise choose. A ratio far below 1 is a cliff.

use std::hint::black_box;
use std::iter;

use katas::sieve::{self, FactorTable, PrimeTable, next_prime, primes};

use super::sieve::{by_primal, named, variant};
use crate::group::{Contender, Group};

const LIMITS: &str = "3e3 1e4 4e4 2e5 2e6 2e7";

/// The rows of `cargo bench --bench importing`.
pub fn tables() -> Vec<Group> {
    let [wheel, simd] = ["wheel", "simd"].map(named);
    let by_wheel = Group::new("simd-vs-wheel", LIMITS).with([wheel, simd].map(variant));
    let by_peer = Group::new("simd-vs-primal", LIMITS).by("primal", by_primal);
    let groups = [
        by_wheel,
        by_peer.with([variant(simd)]),
        Group::new("collect", LIMITS)
            .by("primal", |n| {
                digest(primes_in(&primal_sieve(n), n).collect())
            })
            .by("primes", |n| digest(primes(..=n).collect()))
            .by("from_iter", |n| digest(Vec::from_iter(primes(..=n)))),
        Group::new("table-new", LIMITS)
            .by("primal", by_primal)
            .by("PrimeTable", |n| table(n).count_up_to(n).unwrap()),
        table_sum(),
        Group::new("jump", "1e5 1e7 1e9")
            .by("nth_prime", |n| sieve::nth_prime(n + 1).unwrap())
            .by("nth", |n| primes(..).nth(n as usize).unwrap())
            .by("skip", |n| primes(..).skip(n as usize).take(1).sum()),
        primality("is_prime-numbers", |x| (x..x + 100_000).collect()),
        primality("is_prime-primes", |x| primes(x..x + 100_000).collect()),
    ];
    let takes = [20, 150, 600, 3000].map(take);
    let groups = groups.into_iter().chain(takes).chain(factoring());
    groups.map(Group::at_any_size).collect()
}

/// The rows of `cargo bench --bench peers` that are calls, and no programs.
pub fn iterators() -> Vec<Group> {
    let theirs = || primal::Primes::all().map(|prime| prime as u64);
    let sum_by_loop = |limit| {
        let mut sum = 0;
        for prime in primes(..=limit) {
            sum += prime;
        }
        sum
    };
    vec![
        Group::new("library-sum", "1e9")
            .by("primal", move |n| theirs().take_while(|&p| p <= n).sum())
            .by("sum", |n| primes(..=n).sum())
            .by("for", sum_by_loop),
        Group::new("library-first", "25")
            .by("primal", move |n| theirs().take(n as usize).sum())
            .by("primes", |n| primes(black_box(0)..).take(n as usize).sum()),
    ]
}

/// Takes `count` primes from each of ten starts near a height. With one start, the CPU would
/// learn the branches by heart.
fn take(count: usize) -> Group {
    let starts = |height: u64| (height..).step_by(100_003).take(10);
    let chain = |start| iter::successors(next_prime(start), |&prime| next_prime(prime));
    let chained = move |start| chain(start).take(count).fold(0, u64::wrapping_add);
    let iterated = move |start| primes(start + 1..).take(count).fold(0, u64::wrapping_add);
    Group::new(&format!("take-{count}"), "1e6 3e7 5e9 7e11")
        .by("next_prime", move |x| {
            starts(x).map(chained).fold(0, u64::wrapping_add)
        })
        .by("primes", move |x| {
            starts(x).map(iterated).fold(0, u64::wrapping_add)
        })
}

/// Tests the numbers that `window` gives for a height.
fn primality(name: &str, window: fn(u64) -> Vec<u64>) -> Group {
    fn count(numbers: &[u64], test: impl Fn(u64) -> bool) -> u64 {
        numbers.iter().filter(|&&number| test(number)).count() as u64
    }
    let theirs = |all: &Vec<u64>| Ok(count(all, |number| machine_prime::is_prime(number)));
    Group::new(name, "1e3 3e7 5e9 7e11 1.8e19").with([
        Contender::call("machine-prime", window, theirs),
        Contender::call("is_prime", window, |all| Ok(count(all, sieve::is_prime))),
    ])
}

/// Sums the primes of a table that is built already.
fn table_sum() -> Group {
    let theirs = |(sieve, limit): &_| Ok(primes_in(sieve, *limit).sum());
    let ours = |table: &PrimeTable| Ok(table.primes(..=table.limit()).unwrap().sum());
    Group::new("table-sum", "1e8").with([
        Contender::call("primal", |limit| (primal_sieve(limit), limit), theirs),
        Contender::call("PrimeTable", table, ours),
    ])
}

/// Factors the 50,000 numbers from a height on, and all numbers up to a limit. The checksum is
/// the sum of the primes, each as often as it divides.
fn factoring() -> [Group; 2] {
    fn checksum(powers: impl Iterator<Item = (u64, u32)>) -> u64 {
        powers.map(|(prime, times)| prime * u64::from(times)).sum()
    }
    // primal needs only the primes up to the square root.
    let theirs = |first: u64, last: u64| {
        let sieve = primal_sieve(last.isqrt() + 1);
        let powers = (first..=last).flat_map(|n| sieve.factor(n as usize).unwrap());
        checksum(powers.map(|(prime, times)| (prime as u64, times as u32)))
    };
    let by_factorize = |x| (x..=x + 49_999).map(|n| checksum(sieve::factorize(n).powers()));
    let by_table = |limit| {
        let table = FactorTable::new(limit).unwrap();
        checksum((1..=limit).flat_map(|n| table.factorize(n).unwrap().powers()))
    };
    let some = Group::new("factorize", "1e7").by("primal", move |x| theirs(x, x + 49_999));
    let all = Group::new("factor-all", "1e7").by("primal", move |limit| theirs(1, limit));
    let some = some.by("factorize", move |x| by_factorize(x).sum());
    [some, all.by("FactorTable", by_table)]
}

fn table(limit: u64) -> PrimeTable {
    PrimeTable::new(limit).unwrap()
}

fn primal_sieve(limit: u64) -> primal::Sieve {
    primal::Sieve::new(limit as usize)
}

fn primes_in(sieve: &primal::Sieve, limit: u64) -> impl Iterator<Item = u64> {
    let primes = sieve.primes_from(0).map(|prime| prime as u64);
    primes.take_while(move |&prime| prime <= limit)
}

/// A checksum that does not read all the primes again.
fn digest(primes: Vec<u64>) -> u64 {
    let primes = black_box(primes);
    primes.len() as u64 + primes.last().unwrap_or(&0)
}
