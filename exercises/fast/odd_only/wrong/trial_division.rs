//! Fails `only_odd_numbers_are_crossed_off`.

/// How many primes there are up to and including `limit`.
///
/// Calls `report` with a number each time that it crosses one off.
pub fn count_primes(limit: usize, _: &mut dyn FnMut(usize)) -> usize {
    let is_prime = |&n: &usize| (2..=n.isqrt()).all(|divisor| n % divisor != 0);
    (2..=limit).filter(is_prime).count()
}
