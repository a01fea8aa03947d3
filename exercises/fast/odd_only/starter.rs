//! # Leave out the even numbers
//!
//! Half of the table holds even numbers, and we know the answer for all of them.
//!
//! A stopwatch is too noisy to grade by, so the checks of this track count instead:
//! the bytes that you hold, and the numbers that you cross off. The race shows time.
//!
//! Task: keep flags for the odd numbers alone, and never cross off an even one.
//! Go on reporting the *number* that you cross off, and not its index. The order is
//! up to you, and so is whether you report a number that is crossed off already.
//!
//! Check: `cargo test --test odd_only`
//! Then see the gain: `kata race --mine --only odd_only`,
//! or `cargo bench --bench mine -- odd_only`

/// How many primes there are up to and including `limit`.
///
/// Calls `report` with a number each time that it crosses one off.
pub fn count_primes(limit: usize, report: &mut dyn FnMut(usize)) -> usize {
    let mut is_prime = vec![true; limit + 1];
    for factor in 2..=limit.isqrt() {
        if is_prime[factor] {
            for multiple in (factor * factor..=limit).step_by(factor) {
                is_prime[multiple] = false;
                report(multiple);
            }
        }
    }
    (2..=limit).filter(|&number| is_prime[number]).count()
}
