//! Arithmetic modulo an odd number `n`, without division.
//!
//! The plain way to reduce a 128-bit product modulo `n` is to divide, which is slow. Montgomery's
//! method adjusts the product by a multiple of `n` until its low 64 bits are zero, and then drops
//! them. That divides the result by R = 2^64. To make up for it, each number `x` is stored as
//! `x·R mod n`, so that the product of two stored numbers is `xR · yR / R = xy·R`, which is the
//! stored form of `xy`.
//!
//! Here is 3 · 5 modulo 7, with R = 10 in place of 2^64:
//!
//! ```text
//! store 3 and 5           30 mod 7 = 2, and 50 mod 7 = 1
//! multiply                2 · 1 = 2
//! clear the last digit    42 is the multiple of 7 that ends in 2, and 2 − 42 = −40
//! drop that digit         −4, which is 3 modulo 7
//! ```
//!
//! And 3 is the stored form of 1 (10 mod 7), which is 15 modulo 7.

use std::hint::select_unpredictable;

/// A number modulo `n` in its stored form, `x·2^64 mod n`. Equal numbers have equal forms,
/// unless one is *loose*: too large by `n` or `2n`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Residue(u64);

impl Residue {
    pub(super) const ZERO: Self = Self(0);

    /// The stored form. It has the same factors in common with `n` as the number that it stands
    /// for, because `n` is odd and 2^64 has no odd factor.
    pub(super) fn stored(self) -> u64 {
        self.0
    }
}

/// Below this modulus there is room for loose forms: the product of two of them, doubled, is under
/// 18n², and so its high half is under `n`.
pub(super) const LOOSE_BELOW: u64 = 1 << 59;

/// The operations modulo one odd number.
#[derive(Debug, Clone, Copy)]
pub(super) struct Montgomery {
    modulus: u64,
    /// `modulus · inverse ≡ 1 (mod 2^64)`.
    inverse: u64,
    one: Residue,
}

impl Montgomery {
    /// `modulus` is odd, and above 1.
    #[inline]
    pub(super) fn new(modulus: u64) -> Self {
        Self {
            modulus,
            inverse: inverse_of(modulus),
            // 2^64 does not fit in a `u64`, but 2^64 − n does, and has the same remainder.
            one: Residue(modulus.wrapping_neg() % modulus),
        }
    }

    pub(super) fn modulus(self) -> u64 {
        self.modulus
    }

    pub(super) fn one(self) -> Residue {
        self.one
    }

    /// The stored form of `number`. This divides, so keep it out of loops.
    pub(super) fn residue(self, number: u64) -> Residue {
        let product = u128::from(number) * u128::from(self.one.0);
        Residue((product % u128::from(self.modulus)) as u64)
    }

    #[inline]
    pub(super) fn subtract(self, a: Residue, b: Residue) -> Residue {
        let (difference, is_negative) = a.0.overflowing_sub(b.0);
        // Either case is as likely as the other, so a branch would often be mispredicted.
        let raised = a.0.wrapping_add(self.modulus).wrapping_sub(b.0);
        Residue(select_unpredictable(is_negative, raised, difference))
    }

    #[inline]
    pub(super) fn negate(self, a: Residue) -> Residue {
        self.subtract(Residue::ZERO, a)
    }

    #[inline]
    pub(super) fn double(self, a: Residue) -> Residue {
        self.subtract(a, self.negate(a))
    }

    #[inline]
    pub(super) fn multiply(self, a: Residue, b: Residue) -> Residue {
        self.multiply_subtract(a, b, Residue::ZERO)
    }

    /// `a·b − c`, in the time of the multiplication alone: the CPU subtracts `c` while it waits
    /// for the multiple of `n`.
    #[inline]
    pub(super) fn multiply_subtract(self, a: Residue, b: Residue, c: Residue) -> Residue {
        let (high, low) = wide_product(a.0, b.0);
        // `low · inverse · n ≡ low (mod 2^64)`, so this multiple of `n` has the same low half as
        // the product. Their difference, divided by 2^64, is the difference of their high halves.
        let (high_of_multiple, _) = wide_product(low.wrapping_mul(self.inverse), self.modulus);
        self.subtract(self.subtract(Residue(high), c), Residue(high_of_multiple))
    }

    /// [`Self::multiply_subtract`] in half the instructions, for a modulus below [`LOOSE_BELOW`]. In
    /// place of testing whether each difference is negative, it always adds `n`. So the result is
    /// loose, as `a` and `b` may be.
    #[inline]
    pub(super) fn multiply_subtract_loosely(self, a: Residue, b: Residue, c: Residue) -> Residue {
        let (high, low) = wide_product(a.0, b.0);
        let (high_of_multiple, _) = wide_product(low.wrapping_mul(self.inverse), self.modulus);
        Residue(high + (2 * self.modulus - c.0) - high_of_multiple)
    }

    /// `a²` or `2a²`, loosely.
    #[inline]
    pub(super) fn square_and_double_if(self, is_doubled: bool, a: Residue) -> Residue {
        let factor = Residue(a.0 << u32::from(is_doubled));
        self.multiply_subtract_loosely(a, factor, Residue::ZERO)
    }

    /// The same number in a form that is not loose.
    #[inline]
    pub(super) fn tighten(self, a: Residue) -> Residue {
        // Below the modulus, the subtraction wraps to a larger number.
        let lower = |stored: u64| stored.min(stored.wrapping_sub(self.modulus));
        Residue(lower(lower(a.0)))
    }

    /// `base` to the power `exponent`, by repeated squaring: x^13 = x · x^4 · x^8, since 13 is
    /// 1101 in binary.
    #[inline]
    pub(super) fn power(self, base: Residue, mut exponent: u64) -> Residue {
        let (mut result, mut square) = (self.one, base);
        while exponent > 0 {
            // To multiply by one costs less than to mispredict a branch.
            let factor = select_unpredictable(exponent & 1 == 1, square, self.one);
            square = self.multiply(square, square);
            result = self.multiply(result, factor);
            exponent >>= 1;
        }
        result
    }
}

/// The high and the low half of `a · b`.
#[inline]
fn wide_product(a: u64, b: u64) -> (u64, u64) {
    let product = u128::from(a) * u128::from(b);
    ((product >> 64) as u64, product as u64)
}

/// The `x` with `odd · x ≡ 1 (mod 2^64)`, by Newton's method.
///
/// If `odd · x = 1 − e`, then `odd · x(1 + e) = 1 − e²`. So each step doubles the number of low
/// bits that are right. The first guess is `odd` itself, which is right to 3 bits, because every
/// odd square is 1 modulo 8.
#[inline]
pub(crate) const fn inverse_of(odd: u64) -> u64 {
    let (mut inverse, mut right_bits) = (odd, 3);
    let mut error = 1u64.wrapping_sub(odd.wrapping_mul(inverse));
    while right_bits < u64::BITS {
        inverse = inverse.wrapping_mul(error.wrapping_add(1));
        error = error.wrapping_mul(error);
        right_bits *= 2;
    }
    inverse
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn loose_forms_stay_within_their_room_up_to_the_largest_modulus() {
        for modulus in [13, (1 << 32) + 1, LOOSE_BELOW - 1] {
            let ring = Montgomery::new(modulus);
            let forms = [0, 1, modulus - 1, modulus, 2 * modulus, 3 * modulus - 1].map(Residue);
            for (a, b) in forms.iter().flat_map(|&a| forms.map(|b| (a, b))) {
                let (x, y) = (ring.tighten(a), ring.tighten(b));
                let loose = ring.multiply_subtract_loosely(a, b, y);
                assert_eq!(ring.tighten(loose), ring.multiply_subtract(x, y, y));
                let loose = ring.square_and_double_if(true, a);
                assert_eq!(ring.tighten(loose), ring.double(ring.multiply(x, x)));
            }
        }
    }

    #[test]
    fn every_operation_agrees_with_division_in_128_bits() {
        for modulus in [3, 7, 65_537, (1 << 32) + 1, (1 << 63) + 1, u64::MAX] {
            let ring = Montgomery::new(modulus);
            let stored = |wide: u128| ring.residue((wide % u128::from(modulus)) as u64);
            let numbers = [0, 1, 2, modulus / 2, modulus - 2, modulus - 1].map(u128::from);
            for (a, b) in numbers.iter().flat_map(|&a| numbers.map(|b| (a, b))) {
                let (x, y, minus_b) = (stored(a), stored(b), u128::from(modulus) - b);
                assert_eq!(ring.multiply(x, y), stored(a * b));
                assert_eq!(ring.subtract(x, y), stored(a + minus_b));
                assert_eq!(ring.multiply_subtract(x, y, y), stored(a * b + minus_b));
                assert_eq!(ring.double(x), stored(2 * a));
                assert_eq!(ring.power(x, 3), stored(a * a % u128::from(modulus) * a));
            }
        }
    }
}
