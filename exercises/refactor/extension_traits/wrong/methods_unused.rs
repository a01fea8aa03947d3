//! Fails `the_top_function_is_one_chain`.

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
            // Smaller multiples have a smaller factor, which has crossed them off.
            let multiples = is_prime[factor * factor..].iter_mut().step_by(factor);
            multiples.for_each(|multiple| *multiple = false);
        }
    }
    is_prime
}

fn collect_primes(is_prime: &[bool]) -> Vec<usize> {
    (0..is_prime.len()).filter(|&n| is_prime[n]).collect()
}

pub trait Limit {
    /// A flag for each number up to this one, true from 2 on.
    fn candidates(self) -> Vec<bool>;
}

impl Limit for usize {
    fn candidates(self) -> Vec<bool> {
        set_up(self)
    }
}

pub trait Candidates {
    fn without_composites(self) -> Self;
    fn into_primes(self) -> Vec<usize>;
}

impl Candidates for Vec<bool> {
    fn without_composites(self) -> Self {
        cross_off(self)
    }

    fn into_primes(self) -> Vec<usize> {
        collect_primes(&self)
    }
}
