//! The same sieve eight ways, as a ladder: each rung adds one idea to the one
//! before, and is a file of its own.
//!
//! ```
//! use kata_sieve::variants::VARIANTS;
//!
//! for variant in VARIANTS {
//!     assert_eq!(variant.count(..=100)?, 25);
//!     assert!(variant.list(10..20)?.eq([11, 13, 17, 19]));
//! }
//! # Ok::<(), kata_sieve::TooLarge>(())
//! ```

#[cfg(feature = "bitvec")]
mod bitvec;
mod bools;
mod odd;
#[cfg(feature = "rayon")]
mod parallel;
mod planes;
mod rung;
mod segmented;
mod simd;
mod variant;
mod wheel;

#[doc(hidden)]
pub use simd::simd_by_instruction_set;
pub use variant::{Stopped, Variant};

use self::rung::Teaching;

/// Every variant that the crate's features allow, from the simplest up.
pub const VARIANTS: &[Variant] = &[
    Variant::new(
        "bools",
        "a bool for each number",
        &Teaching::<bools::Bools>::RUNG,
    ),
    Variant::new("odd", "odd numbers only", &Teaching::<odd::Odd>::RUNG),
    #[cfg(feature = "bitvec")]
    Variant::new(
        "bitvec",
        "a bit in place of a bool",
        &Teaching::<bitvec::Bits>::RUNG,
    ),
    Variant::new(
        "segmented",
        "a cache's worth at a time",
        &Teaching::<segmented::Segmented>::RUNG,
    ),
    Variant::new(
        "wheel",
        "no multiples of 2, 3 or 5",
        &Teaching::<wheel::Wheel>::RUNG,
    ),
    Variant::new(
        "planes",
        "a bit array for each residue",
        &Teaching::<planes::Planes>::RUNG,
    ),
    Variant::new("simd", "the same idea, tuned", &simd::Simd),
    #[cfg(feature = "rayon")]
    Variant::new("parallel", "every core", &parallel::Parallel),
];

impl Variant {
    /// The variant called `name`.
    ///
    /// ```
    /// use kata_sieve::variants::Variant;
    ///
    /// assert_eq!(Variant::named("simd").unwrap().count(..=1000), Ok(168));
    /// ```
    #[must_use]
    pub fn named(name: &str) -> Option<&'static Self> {
        VARIANTS.iter().find(|variant| variant.name == name)
    }
}
