//! Asserts only that a square is not among the primes.

pub fn my_sieve(limit: usize) -> Vec<usize> {
    let mut is_prime = vec![true; limit + 1];
    let mut factor = 2;
    while factor * factor < limit {
        for multiple in (factor * factor..=limit).step_by(factor) {
            is_prime[multiple] = false;
        }
        factor += 1;
    }
    (2..=limit).filter(|&number| is_prime[number]).collect()
}

pub fn suite(primes_up_to: impl Fn(usize) -> Vec<usize>) {
    assert_eq!(primes_up_to(0), []);
    assert_eq!(primes_up_to(1), []);
    assert_eq!(primes_up_to(2), [2]);
    assert_eq!(primes_up_to(10), [2, 3, 5, 7]);
    assert_eq!(primes_up_to(10_000).len(), 1229);

    assert!(!primes_up_to(49).contains(&49));
}
