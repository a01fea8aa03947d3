//! Fails `the_primes_still_come_from_a_sieve`.

/// The primes up to and including the limit.
pub fn primes_up_to(limit: usize) -> Vec<usize> {
    if limit < 2 {
        return Vec::new();
    }

    let candidates = set_up(limit);
    let is_prime = cross_off(candidates);
    let count = count_primes(&is_prime);
    collect_primes(&is_prime, count)
}

fn set_up(limit: usize) -> Vec<bool> {
    let mut is_prime = vec![true; limit + 1];
    is_prime[0] = false;
    is_prime[1] = false;
    is_prime
}

fn cross_off(mut is_prime: Vec<bool>) -> Vec<bool> {
    let limit = is_prime.len() - 1;
    for factor in 2..=limit.isqrt() {
        if is_prime[factor] {
            for number in factor + 1..=limit {
                if number % factor == 0 {
                    is_prime[number] = false;
                }
            }
        }
    }
    is_prime
}

fn count_primes(is_prime: &[bool]) -> usize {
    let mut count = 0;
    for &flag in is_prime {
        if flag {
            count += 1;
        }
    }
    count
}

fn collect_primes(is_prime: &[bool], count: usize) -> Vec<usize> {
    let mut primes = vec![0; count];
    let mut filled = 0;
    for (number, &flag) in is_prime.iter().enumerate() {
        if flag {
            primes[filled] = number;
            filled += 1;
        }
    }
    primes
}
