//! The strong Fermat test to base 2, which is one round of the Miller–Rabin test.
//!
//! Modulo an odd prime `n`, two things hold: 2^(n−1) is 1, and the only square roots of 1 are 1
//! and −1. Write `n − 1 = d · 2^s` with `d` odd. Then squaring 2^d, `s` times over, ends at 1. So
//! either 2^d is 1 already, or −1 comes up on the way.
//!
//! ```text
//! n =  41     40 =  5 · 2³    32, −1, 1, 1           passes
//! n = 561    560 = 35 · 2⁴    263, 166, 67, 1, 1     fails: 67 is another square root of 1
//! ```
//!
//! The first composite that passes is 2047 = 23 · 89.

use crate::arithmetic::montgomery::{Montgomery, Residue};

/// The `d` for `n`.
#[inline]
pub(super) fn exponent(n: u64) -> u64 {
    (n - 1) >> (n - 1).trailing_zeros()
}

/// Whether the modulus of `ring` passes, given that `power` is 2^d.
#[inline]
pub(super) fn passes(ring: Montgomery, mut power: Residue) -> bool {
    let minus_one = ring.negate(ring.one());
    let mut has_passed = (power == ring.one()) | (power == minus_one);
    // To stop early would save less than the mispredicted branch costs.
    for _ in 1..(ring.modulus() - 1).trailing_zeros() {
        power = ring.multiply(power, power);
        has_passed |= power == minus_one;
    }
    has_passed
}
