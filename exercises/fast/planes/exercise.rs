//! # Sieve one residue class at a time
//!
//! Below, each prime sweeps the table eight times, once for each residue class. A sweep
//! touches only one bit in a byte, yet drags all eight through the cache. So give each
//! residue class a bit array of its own, called a *plane*.
//!
//! Bit `k` of the plane of `residue` stands for the number `30 * k + residue`:
//!
//! ```text
//! bit            0   1   2   3    4    5    6    7    8    9   10
//! plane of  1    1  31  61  91  121  151  181  211  241  271  301
//! plane of  7    7  37  67  97  127  157  187  217  247  277  307
//! ```
//!
//! In a plane, a sieving prime's multiples are simply `prime` bits apart: 7 crosses
//! off 91 at bit 3 and 301 at bit 10. To find the first, try `prime * prime`,
//! `prime * (prime + 1)` and so on, until one leaves the remainder `residue`. That
//! takes at most 30 tries. The plane has `(limit + 30 - residue) / 30` bits.
//!
//! No plane needs another. So you can sieve one, count its set bits, and drop it,
//! and the table is an eighth of the size. The next exercises build on this layout.
//!
//! Task: sieve and count the eight planes one after another, and hold only one at a
//! time. Keep it in a `Vec<u8>`, with bit `k` at `plane[k / 8] & (1 << (k % 8))`. Go
//! on reporting the numbers that you cross off. Mind the number 1, and the bits of
//! a plane's last byte that are beyond the limit.
//!
//! Check: `cargo test --test planes`
//! Then see the gain: `kata race --mine --only planes`,
//! or `cargo bench --bench mine -- planes`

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
