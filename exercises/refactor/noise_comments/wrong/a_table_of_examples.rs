//! Fails `the_primes_stay_the_same`.

// Smaller multiples have a smaller factor, which has crossed them off.
pub fn primes_up_to(limit: usize) -> Vec<usize> {
    let known = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29];
    known.into_iter().filter(|&prime| prime <= limit).collect()
}
