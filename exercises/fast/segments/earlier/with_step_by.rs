//! # Sieve one segment at a time
//!
//! Each factor sweeps the whole table, and pushes out of the cache what the next
//! factor needs. Yet only the primes up to the limit's root do any crossing off.
//! Keep those, and the rest can be sieved in short *segments* that fit the cache.
//!
//! In a segment that begins at `start`, a factor's first multiple is
//! `start.next_multiple_of(factor)`, unless the factor's square is larger.
//!
//! Task: hold flags for only `segment_len` numbers at a time (it is at least 1). Cross
//! off the same numbers as now, each as often as now; only the order changes. The first
//! segment may begin at 0 or at 2, and you may keep a few words for each factor.
//!
//! Check: `cargo test --test segments`
//! Then see the gain: `kata race --mine`, or `cargo bench --bench mine`

/// How many primes there are up to and including `limit`.
///
/// Calls `report` with a number each time that it crosses one off.
pub fn count_primes(limit: usize, segment_len: usize, report: &mut dyn FnMut(usize)) -> usize {
    let factors = small_primes(limit.isqrt());
    let _ = segment_len;

    let mut is_prime = vec![true; limit + 1];
    for &factor in &factors {
        for multiple in (factor * factor..=limit).step_by(factor) {
            is_prime[multiple] = false;
            report(multiple);
        }
    }
    (2..=limit).filter(|&number| is_prime[number]).count()
}

/// The few primes that do the crossing off.
fn small_primes(limit: usize) -> Vec<usize> {
    let is_prime = |&n: &usize| (2..=n.isqrt()).all(|divisor| !n.is_multiple_of(divisor));
    (2..=limit).filter(is_prime).collect()
}
