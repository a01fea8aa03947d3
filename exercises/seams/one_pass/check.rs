mod exercise;

use course::{Advise, Finding, Verdict, call, for_each, oracle};
use exercise::summarise;

course::exercise!();

fn agrees(primes: &[u64]) -> Finding {
    let figures = || {
        let summary = summarise(primes.iter().copied());
        (summary.count, summary.sum, summary.largest_gap)
    };
    let sum = primes.iter().copied().map(u128::from).sum();
    let largest_gap = primes.windows(2).map(|pair| pair[1] - pair[0]).max();
    call(format!("count, sum and largest gap of {primes:?}"), figures).gives((
        primes.len(),
        sum,
        largest_gap,
    ))
}

#[test]
fn all_three_figures_see_the_whole_stream() -> Verdict {
    let primes = Vec::from_iter(
        oracle::primes_up_to(150)
            .into_iter()
            .map(|prime| prime as u64),
    );
    for_each(
        (1..=primes.len()).flat_map(|len| primes.windows(len)),
        agrees,
    )
    .and_then(|()| agrees(&[]))
    .and_then(|()| agrees(&[u64::MAX - 82, u64::MAX - 58]))
    .advise("Update the count, the sum and the gap together, as each prime goes by.")
}

#[test]
fn the_stream_is_not_stored() -> Verdict {
    let primes = (0..50_000).filter(|&number| oracle::is_prime(number));
    call("summarise(the primes below 50_000).count", || {
        summarise(primes.map(|prime| prime as u64)).count
    })
    .within_bytes(1000)
    .and_then(|call| call.gives(5133))
    .advise("Remember the prime before this one, and no others.")
}
