//! # Return values, and drop the out-parameters
//!
//! The caller makes blank values and lends them out to be filled. Swap two of the
//! calls and it still compiles, and is wrong.
//!
//! When a step *returns* its result, its signature shows what flows in and out,
//! and no value exists before it is ready.
//!
//! Task: make all four steps return their results, with no `&mut` parameter left.
//!
//! Check: `cargo test --test return_values`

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

fn set_up(limit: usize, is_prime: &mut Vec<bool>) {
    *is_prime = vec![true; limit + 1];
    is_prime[0] = false;
    is_prime[1] = false;
}

fn cross_off(is_prime: &mut [bool]) {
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

fn count_primes(is_prime: &[bool], count: &mut usize) {
    for &flag in is_prime {
        if flag {
            *count += 1;
        }
    }
}

fn collect_primes(is_prime: &[bool], count: usize, primes: &mut Vec<usize>) {
    *primes = vec![0; count];
    let mut filled = 0;
    for (number, &flag) in is_prime.iter().enumerate() {
        if flag {
            primes[filled] = number;
            filled += 1;
        }
    }
}
