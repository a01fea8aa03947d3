//! Fails `the_primes_still_come_from_a_sieve`.

/// The primes up to and including the limit.
pub fn primes_up_to(limit: usize) -> Vec<usize> {
    let candidates = set_up(limit);
    let is_prime = cross_off(candidates);
    collect_primes(&is_prime)
}

fn set_up(limit: usize) -> Vec<bool> {
    (0..=limit).map(|number| number >= 2).collect()
}

fn cross_off(mut is_prime: Vec<bool>) -> Vec<bool> {
    let limit = is_prime.len() - 1;
    for factor in 2..=limit.isqrt() {
        if is_prime[factor] {
            (factor + 1..=limit)
                .filter(|number| number.is_multiple_of(factor))
                .for_each(|multiple| is_prime[multiple] = false);
        }
    }
    is_prime
}

fn collect_primes(is_prime: &[bool]) -> Vec<usize> {
    (0..is_prime.len()).filter(|&n| is_prime[n]).collect()
}
