//! Sieves that count the primes up to a limit: the variants with their peers, threads,
//! instruction sets and refactoring stages.

use std::convert::identity;
use std::iter;
use std::sync::LazyLock;

use katas::sieve::stages::STAGES;
use katas::sieve::variants::{VARIANTS, Variant, simd_by_instruction_set};

use super::{cores, in_pool, primesieve};
use crate::group::Axis::{self, Memory, SpeedUp};
use crate::group::{Contender, Group};

/// A file of `benches/contenders`: its name, and its `count_primes`.
pub type Entrant = (&'static str, fn(u64) -> u64);

const HALF_DECADES: &str = "1e3 3e3 1e4 3e4 1e5 3e5 1e6 3e6 1e7 3e7 1e8 3e8 1e9 3e9 1e10";
const LIMIT: &str = "the limit up to which the primes are counted";
const TIME: Axis = Axis::TimePer("number", identity);

/// The curves.
pub fn curves(entrants: &[Entrant]) -> Vec<Group> {
    let streaming = |limit| primal::StreamingSieve::prime_pi(limit as usize) as u64;
    let mut sieves = counting("sieve", HALF_DECADES)
        .with(VARIANTS.iter().map(variant))
        .by("primal", by_primal)
        .by("primal-streaming", streaming)
        .with([primesieve::contender()]);
    for &(name, count_primes) in entrants {
        sieves = sieves.by(name, count_primes);
    }

    // 1, 2, 4 and more threads, and at last all cores.
    let more = |&threads: &usize| (threads < cores()).then(|| cores().min(2 * threads));
    let count = |limit| Ok(named("parallel").count(..=limit)?);
    let pools = iter::successors(Some(1), more).map(|threads| in_pool("parallel", threads, count));
    let threads = counting("threads", "1e5 1e6 1e7 1e8 1e9").with(pools);

    let mut instruction_sets = counting("instruction-sets", "1e4 1e5 1e6 1e7 1e8 1e9");
    for (name, count) in simd_by_instruction_set() {
        instruction_sets = instruction_sets.by(&format!("simd-{name}"), count);
    }

    let stages = counting("stages", "1e3 3e3 1e4 3e4 1e5 3e5 1e6 3e6 1e7");
    let stages = stages.with(STAGES.iter().map(|stage| {
        let count = |&limit: &u64| Ok(stage.primes_up_to(limit)?.len() as u64);
        Contender::call(stage.name, identity, count).into_stage()
    }));
    vec![
        sieves.charts(LIMIT, &[TIME, Memory]),
        threads.charts(LIMIT, &[SpeedUp]),
        instruction_sets.charts(LIMIT, &[SpeedUp]),
        stages.charts(LIMIT, &[TIME, SpeedUp]),
    ]
}

/// The solution of the exercise `your_sieve` against primesieve.
pub fn your_sieve(solution: fn(u64) -> u64) -> Group {
    let group = counting("your_sieve", "1e9 1e10").with([primesieve::contender()]);
    group.by("solution", solution)
}

/// A group whose contenders count the primes up to and including the size.
pub(super) fn counting(name: &str, limits: &str) -> Group {
    // A sieve's loop ends at the square root, so its bugs show beside the squares of primes.
    let roots = (32..1100).filter(|&root| primal::is_prime(root));
    let squares = roots.flat_map(|root| root * root - 1..=root * root + 1);
    Group {
        edge_cases: (0..=1000).chain(squares).collect(),
        right_answer: Some(primes_up_to),
        ..Group::new(name, limits).at_any_size()
    }
}

/// Small counts come from a peer, so that a bug in our engine is not blamed on the other sieves.
/// Large ones come from our formula, which is quick and sieves little.
fn primes_up_to(limit: u64) -> u64 {
    static PRIMAL: LazyLock<primal::Sieve> = LazyLock::new(|| primal::Sieve::new(10_000_000));
    match limit {
        ..=10_000_000 => PRIMAL.prime_pi(limit as usize) as u64,
        _ => katas::sieve::count_primes(..=limit),
    }
}

pub(super) fn by_primal(limit: u64) -> u64 {
    primal::Sieve::new(limit as usize).prime_pi(limit as usize) as u64
}

pub(super) fn named(name: &str) -> &'static Variant {
    Variant::named(name).expect("the library has that variant")
}

pub(super) fn variant(&variant: &Variant) -> Contender {
    let is_parallel = variant.name == "parallel";
    let threads = if is_parallel { cores() } else { 1 };
    let count = move |&limit: &u64| Ok(variant.count(..=limit)?);
    Contender::call(variant.name, identity, count).on_threads(threads)
}
