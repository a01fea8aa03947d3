//! Has a `%` that only finds a factor's last multiple.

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
            while multiple <= limit - limit % factor {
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
