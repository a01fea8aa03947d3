//! # Do no work until it is asked for
//!
//! This function returns an iterator, but only its signature is lazy. Ask it for
//! five primes below a million, and it sieves the whole million first.
//!
//! Task: make the work grow with the primes that are *taken*, and not with the
//! limit. You can leave `sieve` as it is, and call it more than once.
//!
//! Check: `cargo test --test lazy_primes`

/// The primes up to and including the limit.
pub fn primes_up_to(limit: usize) -> impl Iterator<Item = usize> {
    sieve(limit).into_iter()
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
