//! The program that checks contenders, and counts their memory. See `kata_lab::probe`.

use std::alloc::System;

use cap::Cap;
use kata_lab::suites::{combos, importing, mine, sieve, strings};

include!(concat!(env!("OUT_DIR"), "/contenders.rs"));

#[allow(unreachable_pub, reason = "a solution is written as a library")]
#[path = "../exercises/fast/your_sieve/solution.rs"]
mod solution;

/// A contender gets 3 GB. The library's own sieves refuse from 2 GB on.
#[global_allocator]
static HEAP: Cap<System> = Cap::new(System, 3_000_000_000);

fn main() {
    let mut groups = vec![mine::table(), sieve::your_sieve(solution::count_primes)];
    groups.extend(sieve::curves(CONTENDERS));
    groups.extend(combos::curves().into_iter().chain(combos::tables()));
    groups.extend(strings::curves().into_iter().chain(strings::tables()));
    groups.extend(importing::tables());
    groups.extend(importing::iterators());
    kata_lab::probe::serve(&groups, &HEAP);
}
