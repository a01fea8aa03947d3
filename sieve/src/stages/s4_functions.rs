/// The primes up to and including the limit.
pub(super) fn primes_up_to(limit: usize) -> Vec<usize> {
    if limit < 2 {
        return Vec::new();
    }

    let mut is_prime = Vec::new();
    let mut count = 0;
    let mut primes = Vec::new();
    set_up(limit, &mut is_prime);
    cross_off(&mut is_prime);
    count_primes(&is_prime, &mut count);
    collect_primes(&is_prime, count, &mut primes);
    primes
}

fn set_up(limit: usize, is_prime: &mut Vec<bool>) {
    *is_prime = vec![true; limit + 1];
    is_prime[0] = false;
    is_prime[1] = false;
}

fn cross_off(is_prime: &mut [bool]) {
    let limit = is_prime.len() - 1;
    for factor in 2..=limit.isqrt() {
        if is_prime[factor] {
            // Smaller multiples have a smaller factor, which has crossed them off.
            let mut multiple = factor * factor;
            while multiple <= limit {
                is_prime[multiple] = false;
                multiple += factor;
            }
        }
    }
}

fn count_primes(is_prime: &[bool], count: &mut usize) {
    for number in 0..is_prime.len() {
        if is_prime[number] {
            *count += 1;
        }
    }
}

fn collect_primes(is_prime: &[bool], count: usize, primes: &mut Vec<usize>) {
    *primes = vec![0; count];
    let mut filled = 0;
    for number in 0..is_prime.len() {
        if is_prime[number] {
            primes[filled] = number;
            filled += 1;
        }
    }
}
