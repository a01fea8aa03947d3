//! Fails `multiples_are_found_by_stepping`.
//!
//! Trial division, with the remainder in a variable.

const R: [usize; 8] = [1, 7, 11, 13, 17, 19, 23, 29];
fn on_wheel(n: usize) -> bool {
    [2, 3, 5].iter().all(|p| n % p != 0)
}
fn bit(n: usize) -> u8 {
    1 << R.iter().position(|&r| r == n % 30).unwrap()
}
pub fn count_primes(limit: usize, report: &mut impl FnMut(usize)) -> usize {
    let mut t = vec![255u8; limit / 30 + 1];
    for p in 7..=limit.isqrt() {
        if !on_wheel(p) || t[p / 30] & bit(p) == 0 {
            continue;
        }
        for m in p * p..=limit {
            let rest = m % p;
            if rest == 0 && on_wheel(m) {
                t[m / 30] &= !bit(m);
                report(m);
            }
        }
    }
    [2, 3, 5].iter().filter(|&&p| p <= limit).count()
        + (7..=limit)
            .filter(|&n| on_wheel(n) && t[n / 30] & bit(n) != 0)
            .count()
}
