//! Finds a first multiple with `%`, and steps from there.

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
            let lowest = start.max(factor * factor);
            let mut first = lowest;
            while first % factor != 0 {
                first += 1;
            }
            for multiple in (first..=stop).step_by(factor) {
                is_prime[multiple - start] = false;
                report(multiple);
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
