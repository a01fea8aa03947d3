//! # Give each job a function
//!
//! One function does four jobs, marked only by blank lines. Once each job has a
//! name, the top function reads as their summary.
//!
//! Keep the move mechanical: cut a paragraph, paste it, and pass in whatever it
//! reads or writes. The `&mut` parameters are ugly, and the next step mends them.
//!
//! Task: move each paragraph into its function below, and call the four in turn.
//!
//! Check: `cargo test --test extract_functions`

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
    todo!("fill {is_prime:?} up to {limit}")
}

/// Makes the flag of each composite number false.
pub fn cross_off(is_prime: &mut [bool]) {
    todo!("cross off in {is_prime:?}")
}

/// Adds the number of true flags to `count`.
pub fn count_primes(is_prime: &[bool], count: &mut usize) {
    todo!("count {is_prime:?} into {count}")
}

/// Lists the `count` numbers whose flags are true.
pub fn collect_primes(is_prime: &[bool], count: usize, primes: &mut Vec<usize>) {
    todo!("put the {count} of {is_prime:?} into {primes:?}")
}
