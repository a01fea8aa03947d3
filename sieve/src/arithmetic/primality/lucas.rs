//! The extra strong Lucas test, with Baillie's choice of parameter.
//!
//! For a parameter `P`, the Lucas sequence is
//!
//! ```text
//! V(0) = 2,   V(1) = P,   V(k + 1) = P·V(k) − V(k − 1)
//! ```
//!
//! Its terms are `V(k) = a^k + a^−k`, where `a` is a root of `x² − Px + 1`. If `n` is prime and
//! `P² − 4` is not a square modulo `n`, then `a^(n+1) = 1`. From there the argument is that of the
//! [Fermat test](super::fermat), with `n + 1 = d · 2^s` in place of `n − 1`. One of these holds:
//!
//! - `a^d` is 1 or −1. Then `V(d), V(d + 1)` are `2, P` or `−2, −P`.
//! - A later square of it is −1, before the last. The square before that one is some `b` with
//!   `b² = −1`, so `b + 1/b = 0`. That is, `V(d · 2^r) = 0` for some `r < s − 1`.
//!
//! For `n = 23` and `P = 3` the sequence starts 2, 3, 7, 18, 1, 8, 0. Here `24 = 3 · 2³` and
//! `V(3 · 2) = 0`, so 23 passes. The first composite that passes is 989 = 23 · 43.

use std::hint::select_unpredictable;
use std::mem;

use crate::arithmetic::montgomery::{Montgomery, Residue};

/// Whether the modulus of `ring` passes. It is above 11.
///
/// The terms are found with `multiply_subtract`, which may be the loose one. It reads the bits of `d`
/// from the top, and tells `meanwhile` of each place as it goes. A bit takes the pair of terms at `k`
/// to the pair at `2k`, or at `2k + 1` if it is set, by these two rules:
///
/// ```text
/// V(2k) = V(k)² − 2        V(2k + 1) = V(k)·V(k + 1) − P
/// ```
///
/// So a clear bit squares `V(k)`, and a set bit `V(k + 1)`. That is the term with the odd index if
/// this bit differs from the one before, which is the last bit of `k`.
#[inline]
pub(super) fn passes(
    ring: Montgomery,
    multiply_subtract: impl Fn(Montgomery, Residue, Residue, Residue) -> Residue,
    mut meanwhile: impl FnMut(u32),
) -> bool {
    let n = ring.modulus();
    let usual = u64::from(USUAL_PARAMETERS[(n % PERIOD) as usize]);
    let Some(p) = (usual > 0).then_some(usual).or_else(|| parameter(n)) else {
        return false;
    };
    // This is (n + 1) / 2. Halving first keeps n + 1 from overflowing.
    let half = n.div_ceil(2);
    let s = half.trailing_zeros() + 1;
    let d = half >> (s - 1);

    let (two, p) = (ring.double(ring.one()), ring.residue(p));
    let (mut at_even, mut at_odd, differing) = (two, p, d ^ (d >> 1));
    // These places hold any number below n / 2. A leading zero leaves `k` at 0.
    for place in (0..n.ilog2()).rev() {
        let halfway = select_unpredictable(differing >> place & 1 == 1, at_odd, at_even);
        at_odd = multiply_subtract(ring, at_even, at_odd, p);
        at_even = multiply_subtract(ring, halfway, halfway, two);
        meanwhile(place);
    }

    // `d` is odd, so these are `V(d)` and `V(d + 1)`.
    let (mut term, next) = (ring.tighten(at_odd), ring.tighten(at_even));
    let mut has_passed = (term == two) & (next == p);
    has_passed |= (term == ring.negate(two)) & (next == ring.negate(p));
    for _ in 1..s {
        has_passed |= term == Residue::ZERO;
        term = ring.multiply_subtract(term, term, two);
    }
    has_passed
}

/// For `P` from 3 to 6, `P² − 4` is 5, 12, 21 and 32. Whether those are squares modulo `n` depends
/// only on `n` modulo this, which is 8 · 3 · 5 · 7.
const PERIOD: u64 = 840;

/// What [`parameter`] gives for each remainder, if that is 3 to 6, and otherwise 0. This spares 15
/// primes in 16 the search, with its divisions and mispredicted branches.
static USUAL_PARAMETERS: [u8; PERIOD as usize] = {
    let (mut parameters, mut n) = ([0; PERIOD as usize], 1);
    while n < PERIOD {
        let mut p = 3;
        while p < 6 && jacobi(p * p - 4, n) == 1 {
            p += 1;
        }
        if jacobi(p * p - 4, n) == -1 {
            parameters[n as usize] = p as u8;
        }
        n += 2;
    }
    parameters
};

/// The first `P` from 3 up for which the Jacobi symbol shows that `P² − 4` is not a square modulo
/// `n`. `None` if the search finds that `n` is composite.
fn parameter(n: u64) -> Option<u64> {
    /// About every second `P` will do, but none does if `n` is itself a square. A search that has
    /// come this far is rare enough to pay for a square root.
    const SUSPICIOUS: u64 = 20;

    let mut p = 3;
    loop {
        match jacobi(p * p - 4, n) {
            -1 => return Some(p),
            // `n` shares a factor with (P − 2)(P + 2), and is larger than both.
            0 => return None,
            _ if p == SUSPICIOUS && n.isqrt().pow(2) == n => return None,
            _ => p += 1,
        }
    }
}

/// The Jacobi symbol (a/n), for an odd `n`. It is 0 if the two share a factor. Otherwise, for a
/// prime `n`, it is 1 if `a` is a square modulo `n`, and −1 if not.
///
/// This is Euclid's algorithm, with two rules that keep track of the sign.
const fn jacobi(mut a: u64, mut n: u64) -> i32 {
    let mut is_negative = false;
    while a != 0 {
        // Each factor 2 of `a` changes the sign if `n` is 3 or 5 modulo 8.
        let twos = a.trailing_zeros();
        a >>= twos;
        is_negative ^= (twos % 2 == 1) & matches!(n % 8, 3 | 5);
        // Quadratic reciprocity: to swap them changes the sign if both are 3 modulo 4.
        is_negative ^= (a % 4 == 3) & (n % 4 == 3);
        mem::swap(&mut a, &mut n);
        a %= n;
    }
    match (n, is_negative) {
        (1, false) => 1,
        (1, true) => -1,
        _ => 0,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_table_has_the_parameter_that_the_search_finds() {
        for odd in (13..20_000)
            .chain(u64::MAX - 2000..=u64::MAX)
            .filter(|n| n % 2 == 1)
        {
            let usual = parameter(odd).filter(|&p| p <= 6).unwrap_or(0);
            assert_eq!(
                u64::from(USUAL_PARAMETERS[(odd % PERIOD) as usize]),
                usual,
                "{odd}"
            );
        }
    }
}
