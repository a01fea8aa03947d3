//! The linear sieve, which crosses off each composite once: as its least prime factor times
//! the rest. 12 goes as 2 · 6, and never as 3 · 4, because the loop for 4 ends at 2.

pub fn count_primes(limit: u64) -> u64 {
    let limit = limit as usize;
    let mut is_composite = vec![false; limit + 1];
    let mut primes = Vec::new();
    for number in 2..=limit {
        if !is_composite[number] {
            primes.push(number);
        }
        for &prime in primes.iter().take_while(|&&prime| prime * number <= limit) {
            is_composite[prime * number] = true;
            if number.is_multiple_of(prime) {
                break;
            }
        }
    }
    primes.len() as u64
}
