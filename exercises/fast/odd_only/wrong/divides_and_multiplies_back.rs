//! Fails `multiples_are_found_by_stepping`.
//!
//! Trial division without a remainder.

pub fn count_primes(limit: usize, report: &mut dyn FnMut(usize)) -> usize {
    if limit < 2 {
        return 0;
    }
    let mut f = vec![true; limit.div_ceil(2)];
    for p in (3..=limit.isqrt()).step_by(2) {
        if f[p / 2] {
            for n in (p * p..=limit).step_by(2) {
                if n / p * p == n {
                    f[n / 2] = false;
                    report(n);
                }
            }
        }
    }
    f.iter().filter(|x| **x).count()
}
