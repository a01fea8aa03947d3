//! # Leave out the multiples of 3 and 5 too: a solution
//!
//! A sieving prime makes eight sweeps over the table, one for each residue class of
//! cofactors. Within a sweep the multiples are 30 · prime apart, so all of them have
//! the same bit of their byte, and the mask is worked out only once.
//!
//! The sweep is a `while` loop, which has fewer than half the instructions of
//! `(first..=limit).step_by(…)`. See "Measuring" in docs/speed-track.md.

/// The wheel leaves out the multiples of these primes.
const WHEEL_PRIMES: [usize; 3] = [2, 3, 5];
const MODULUS: usize = 30;
/// The remainders by 30 that 2, 3 and 5 do not divide.
const RESIDUES: [usize; 8] = [1, 7, 11, 13, 17, 19, 23, 29];

/// How many primes there are up to and including `limit`.
///
/// Calls `report` with a number each time that it crosses one off.
pub fn count_primes(limit: usize, report: &mut impl FnMut(usize)) -> usize {
    // Bit `j` of byte `k` stands for the number 30k + RESIDUES[j].
    let mut is_prime = vec![u8::MAX; limit / MODULUS + 1];
    for prime in sieving_primes(limit) {
        // One turn of the wheel, from the square on, has each residue once.
        for first in (prime..prime + MODULUS).map(|cofactor| prime * cofactor) {
            let Some(mask) = mask_of(first) else { continue };
            let mut multiple = first;
            while multiple <= limit {
                is_prime[multiple / MODULUS] &= !mask;
                report(multiple);
                multiple += MODULUS * prime;
            }
        }
    }

    // 1 is not prime, and the last byte may reach beyond the limit.
    is_prime[0] &= !1;
    let beyond = limit + 1..is_prime.len() * MODULUS;
    for mask in beyond.filter_map(mask_of) {
        is_prime[limit / MODULUS] &= !mask;
    }

    let on_the_wheel: usize = is_prime.iter().map(|byte| byte.count_ones() as usize).sum();
    on_the_wheel + WHEEL_PRIMES.iter().filter(|&&prime| prime <= limit).count()
}

/// The number's bit within its byte, if the number is on the wheel.
fn mask_of(number: usize) -> Option<u8> {
    let bit = RESIDUES
        .iter()
        .position(|&residue| residue == number % MODULUS)?;
    Some(1 << bit)
}

/// The primes that cross off: from 7 to the root of `limit`.
fn sieving_primes(limit: usize) -> Vec<usize> {
    let is_prime = |&n: &usize| (2..=n.isqrt()).all(|divisor| !n.is_multiple_of(divisor));
    (7..=limit.isqrt()).filter(is_prime).collect()
}
