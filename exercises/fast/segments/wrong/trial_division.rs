//! Fails `the_same_numbers_are_crossed_off`.

pub fn count_primes(limit: usize, _: usize, _: &mut dyn FnMut(usize)) -> usize {
    let is_prime = |&n: &usize| (2..=n.isqrt()).all(|divisor| n % divisor != 0);
    (2..=limit).filter(is_prime).count()
}
