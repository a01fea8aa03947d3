//! Fails `your_tests_catch_every_bug`.

pub fn suite(count_primes: impl Fn(usize, usize) -> usize) {
    assert_eq!(count_primes(0, 10_000), 1229);
}
