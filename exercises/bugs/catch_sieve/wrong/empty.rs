//! Fails `your_tests_catch_every_bug`.

pub fn suite(primes_up_to: impl Fn(usize) -> Vec<usize>) {
    let _ = primes_up_to;
}
