//! A proved bound on π(x), the number of primes up to x, which is about x / ln x.

/// π(`x`) is at most this. From 4 on it is below x / (ln x − 1.12), as Panaitopol showed.
pub(crate) fn most_primes_up_to(x: u64) -> u64 {
    if x < 8 {
        return x;
    }
    (x as f64 / ((x as f64).ln() - 1.12)) as u64
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_count_of_primes_is_within_the_bound() {
        let holds = |x, count| count <= most_primes_up_to(x);
        let mut count = 0;
        for x in 0..200_000 {
            count += u64::from(crate::is_prime(x));
            assert!(holds(x, count), "{x}");
        }
        assert!(holds(1 << 32, 203_280_221) && holds(u64::MAX, 425_656_284_035_217_743));
    }
}
