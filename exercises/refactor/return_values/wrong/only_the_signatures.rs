//! Fails `each_step_returns_its_result`.

/// The primes up to and including the limit.
pub fn primes_up_to(limit: usize) -> Vec<usize> {
    if limit < 2 {
        return Vec::new();
    }

    let mut is_prime = Vec::new();
    let mut count = 0;
    let mut primes = Vec::new();
    set_up(limit, &mut is_prime);
    cross_off(&mut is_prime);
    count_primes(&is_prime, &mut count);
    collect_primes(&is_prime, count, &mut primes);
    primes
}

fn set_up(limit: usize, is_prime: &mut Vec<bool>) -> bool {
    *is_prime = vec![true; limit + 1];
    is_prime[0] = false;
    is_prime[1] = false;
    true
}

fn cross_off(is_prime: &mut [bool]) -> bool {
    let limit = is_prime.len() - 1;
    for factor in 2..=limit.isqrt() {
        if is_prime[factor] {
            // Smaller multiples have a smaller factor, which has crossed them off.
            let mut multiple = factor * factor;
            while multiple <= limit {
                is_prime[multiple] = false;
                multiple += factor;
            }
        }
    }
    true
}

fn count_primes(is_prime: &[bool], count: &mut usize) -> bool {
    for &flag in is_prime {
        if flag {
            *count += 1;
        }
    }
    true
}

fn collect_primes(is_prime: &[bool], count: usize, primes: &mut Vec<usize>) -> bool {
    *primes = vec![0; count];
    let mut filled = 0;
    for (number, &flag) in is_prime.iter().enumerate() {
        if flag {
            primes[filled] = number;
            filled += 1;
        }
    }
    true
}
