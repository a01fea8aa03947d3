/// The primes up to and including the limit.
pub(super) fn primes_up_to(limit: usize) -> Vec<usize> {
    if limit < 2 {
        return Vec::new();
    }

    let len = limit + 1;
    let mut is_prime = vec![true; len];
    is_prime[0] = false;
    is_prime[1] = false;

    for factor in 2..=limit.isqrt() {
        if is_prime[factor] {
            let mut multiple = factor * factor;
            while multiple < len {
                is_prime[multiple] = false;
                multiple += factor;
            }
        }
    }

    let mut count = 0;
    for number in 0..len {
        if is_prime[number] {
            count += 1;
        }
    }

    let mut primes = vec![0; count];
    let mut filled = 0;
    for number in 0..len {
        if is_prime[number] {
            primes[filled] = number;
            filled += 1;
        }
    }
    primes
}
