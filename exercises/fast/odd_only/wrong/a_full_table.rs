//! Fails `the_table_is_half_the_size`.

/// How many primes there are up to and including `limit`.
///
/// Calls `report` with a number each time that it crosses one off.
pub fn count_primes(limit: usize, report: &mut dyn FnMut(usize)) -> usize {
    // Flag `i` stands for the number 2i + 1.
    let mut is_prime = vec![true; limit + 1];
    for factor in (3..=limit.isqrt()).step_by(2) {
        if is_prime[factor / 2] {
            // Every other multiple is even, and has no flag.
            for multiple in (factor * factor..=limit).step_by(2 * factor) {
                is_prime[multiple / 2] = false;
                report(multiple);
            }
        }
    }
    let odd_primes = is_prime[..limit.div_ceil(2)]
        .iter()
        .skip(1)
        .filter(|&&flag| flag)
        .count();
    odd_primes + usize::from(limit >= 2)
}
