//! Fails `the_top_function_is_only_a_summary`.

/// The primes up to and including the limit.
pub fn primes_up_to(limit: usize) -> Vec<usize> {
    if limit < 2 {
        return Vec::new();
    }

    let len = limit + 1;
    let mut is_prime = vec![true; len];
    is_prime[0] = false;
    is_prime[1] = false;

    for factor in 2..=limit.isqrt() {
        if is_prime[factor] {
            // Smaller multiples have a smaller factor, which has crossed them off.
            let mut multiple = factor * factor;
            while multiple < len {
                is_prime[multiple] = false;
                multiple += factor;
            }
        }
    }

    let mut count = 0;
    for &flag in &is_prime {
        if flag {
            count += 1;
        }
    }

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

/// Makes a flag for each number to `limit` (at least 1), true from 2 on.
pub fn set_up(limit: usize, is_prime: &mut Vec<bool>) {
    *is_prime = vec![true; limit + 1];
    is_prime[0] = false;
    is_prime[1] = false;
}

/// Makes the flag of each composite number false.
pub fn cross_off(is_prime: &mut [bool]) {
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
}

/// Adds the number of true flags to `count`.
pub fn count_primes(is_prime: &[bool], count: &mut usize) {
    for &flag in is_prime {
        if flag {
            *count += 1;
        }
    }
}

/// Lists the `count` numbers whose flags are true.
pub fn collect_primes(is_prime: &[bool], count: usize, primes: &mut Vec<usize>) {
    *primes = vec![0; count];
    let mut filled = 0;
    for (number, &flag) in is_prime.iter().enumerate() {
        if flag {
            primes[filled] = number;
            filled += 1;
        }
    }
}
