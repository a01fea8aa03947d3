//! # Sieve one segment at a time: a solution
//!
//! The old body becomes the inside of a loop, with its indices counted from the
//! segment's start. Memory now grows with the root of the limit. The new risks are
//! all at the seams: a factor's first multiple, and a last segment that is short.
//!
//! The inner loop tests its index against the table's own length, so that one
//! comparison both ends the loop and serves as the bounds check.

/// How many primes there are up to and including `limit`.
///
/// Calls `report` with a number each time that it crosses one off.
pub fn count_primes(limit: usize, segment_len: usize, report: &mut dyn FnMut(usize)) -> usize {
    let factors = small_primes(limit.isqrt());
    let mut count = 0;
    for start in (2..=limit).step_by(segment_len) {
        let stop = limit.min(start + segment_len - 1);
        let mut is_prime = vec![true; stop - start + 1];
        for &factor in &factors {
            // Never below the square, or the factor would cross itself off.
            let first = start.next_multiple_of(factor).max(factor * factor);
            let mut index = first - start;
            while index < is_prime.len() {
                is_prime[index] = false;
                report(start + index);
                index += factor;
            }
        }
        count += is_prime.iter().filter(|&&flag| flag).count();
    }
    count
}

/// The few primes that do the crossing off.
fn small_primes(limit: usize) -> Vec<usize> {
    let is_prime = |&n: &usize| (2..=n.isqrt()).all(|divisor| !n.is_multiple_of(divisor));
    (2..=limit).filter(is_prime).collect()
}
