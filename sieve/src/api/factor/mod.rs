//! The prime factors of one number, and its divisors.

mod factors;
mod powers;
mod table;

pub use self::factors::Factors;
pub use self::powers::PrimePowers;
pub use self::table::FactorTable;
use crate::arithmetic::factoring::for_each_factor;

/// The prime factors of `number`, rising, each as often as it divides. 0 and 1 have none.
///
/// To factor most of the numbers up to some limit, a [`FactorTable`] is faster.
///
/// ```
/// use kata_sieve::factorize;
///
/// assert!(factorize(360).eq([2, 2, 2, 3, 3, 5]));
/// assert!(factorize(360).powers().eq([(2, 3), (3, 2), (5, 1)]));
/// ```
pub fn factorize(number: u64) -> Factors {
    Factors(PrimePowers::of(number, |powers| {
        for_each_factor(number, |prime| powers.multiply_by(prime));
    }))
}

/// The numbers that divide `number`, rising from 1 to itself. For 0, which every number divides,
/// the list is empty.
///
/// ```
/// assert_eq!(kata_sieve::divisors(12), [1, 2, 3, 4, 6, 12]);
/// assert!(kata_sieve::divisors(0).is_empty());
/// ```
#[must_use]
pub fn divisors(number: u64) -> Vec<u64> {
    factorize(number).powers().divisors()
}
