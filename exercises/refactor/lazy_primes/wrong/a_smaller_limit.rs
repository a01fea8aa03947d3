//! Fails `the_primes_do_not_run_out_early`.

/// The primes up to and including the limit.
pub fn primes_up_to(limit: usize) -> impl Iterator<Item = usize> {
    sieve(limit.min(10_000)).into_iter()
}

/// The primes up to and including `limit`, all at once.
fn sieve(limit: usize) -> Vec<usize> {
    let mut is_prime = vec![true; limit + 1];
    for factor in 2..=limit.isqrt() {
        if is_prime[factor] {
            let multiples = is_prime[factor * factor..].iter_mut().step_by(factor);
            multiples.for_each(|multiple| *multiple = false);
        }
    }
    (2..=limit).filter(|&number| is_prime[number]).collect()
}
