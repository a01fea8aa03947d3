//! Fails `your_tests_accept_what_is_correct`.

pub fn suite(primes_up_to: impl Fn(usize) -> Vec<usize>) {
    assert_ne!(primes_up_to(9), primes_up_to(9));
}
