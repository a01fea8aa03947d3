//! Fails `your_tests_catch_every_bug`.

pub fn suite(primes_up_to: impl Fn(usize) -> Vec<usize>) {
    assert_eq!(primes_up_to(0), []);
    assert_eq!(primes_up_to(1), []);
    assert_eq!(primes_up_to(2), [2]);
    assert_eq!(primes_up_to(10), [2, 3, 5, 7]);
    assert_eq!(primes_up_to(10_000).len(), 1229);
    assert_eq!(primes_up_to(7), [2, 3, 5, 7]);
}
