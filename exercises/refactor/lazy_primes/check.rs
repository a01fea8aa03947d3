mod exercise;

use course::{Advise, Verdict, call, for_each, sieve};
use exercise::primes_up_to;

course::exercise!();

#[test]
fn the_first_primes_cost_little_whatever_the_limit() -> Verdict {
    for_each([1_000_000, usize::MAX], |limit| {
        let first_five = || Vec::from_iter(primes_up_to(limit).take(5));
        call(format!("primes_up_to({limit}).take(5)"), first_five)
            .within_bytes(100_000)?
            .gives(vec![2, 3, 5, 7, 11])
    })
    .advise("Sieve a little, and sieve further only when those primes run out.")
}

#[test]
fn the_primes_stay_the_same() -> Verdict {
    sieve::lists_the_primes(|limit| primes_up_to(limit).collect())
        .advise("Yield each prime once, and stop at the limit.")
}

#[test]
fn the_primes_do_not_run_out_early() -> Verdict {
    call("primes_up_to(200_000).count()", || {
        primes_up_to(200_000).count()
    })
    .gives(17_984)
    .advise("Keep going for as long as the caller does, up to the limit.")
}
