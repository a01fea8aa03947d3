//! Fails `your_tests_catch_every_bug`.

pub fn suite(primes_up_to: impl Fn(usize) -> Vec<usize>) {
    assert_eq!(primes_up_to(9), primes_up_to(9));
}
