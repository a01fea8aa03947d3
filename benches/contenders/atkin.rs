//! The sieve of Atkin and Bernstein, in its plainest form.
//!
//! A number above 3 that no square divides is prime exactly if it can be written in an odd
//! number of ways, with positive `x` and `y`, in the form that its remainder by 12 picks:
//!
//! | Remainder | Form |
//! |---|---|
//! | 1 or 5 | 4x² + y² |
//! | 7 | 3x² + y² |
//! | 11 | 3x² − y², with x > y |
//!
//! So it flips a flag for each way, and then crosses off the multiples of the primes' squares.

pub fn count_primes(limit: u64) -> u64 {
    let limit = limit as usize;
    let mut is_prime = vec![false; limit + 1];
    let mut flip = |number: usize, remainders: &[usize]| {
        if number <= limit && remainders.contains(&(number % 12)) {
            is_prime[number] ^= true;
        }
    };
    for x in 1..=limit.isqrt() {
        for y in 1..=limit.isqrt() {
            flip(4 * x * x + y * y, &[1, 5]);
            flip(3 * x * x + y * y, &[7]);
            if x > y {
                flip(3 * x * x - y * y, &[11]);
            }
        }
    }
    for root in 5..=limit.isqrt() {
        if is_prime[root] {
            for multiple in (root * root..=limit).step_by(root * root) {
                is_prime[multiple] = false;
            }
        }
    }
    let two_and_three = u64::from(limit >= 2) + u64::from(limit >= 3);
    two_and_three + is_prime.iter().filter(|&&flag| flag).count() as u64
}
