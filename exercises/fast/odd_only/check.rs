mod exercise;

use course::{Advise, Verdict, call, oracle, sieve};
use exercise::count_primes;

course::exercise!();

#[test]
fn only_odd_numbers_are_crossed_off() -> Verdict {
    sieve::for_all_limits(|limit| {
        let mut expected = sieve::cross_offs(limit);
        expected.retain(|number| number % 2 == 1);
        let reported = || sieve::reported_by(|report| count_primes(limit, report));
        call(format!("what count_primes({limit}) crosses off"), reported).gives(expected)
    })
    .advise("Cross off the odd multiples of each odd prime, from its square on.")
}

#[test]
fn the_table_is_half_the_size() -> Verdict {
    call("count_primes(100_000)", || {
        count_primes(100_000, &mut |_| {})
    })
    .within_bytes(51_000)
    .and_then(|call| call.gives(9592))
    .advise("Give the even numbers no flags at all.")
}

#[test]
fn the_count_stays_the_same() -> Verdict {
    sieve::for_all_limits(|limit| {
        call(format!("count_primes({limit})"), || {
            count_primes(limit, &mut |_| {})
        })
        .gives(oracle::primes_up_to(limit).len())
    })
    .advise("Mind the two odd ones out: 1 is not prime, and 2 is.")
}
