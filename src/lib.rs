//! A fast prime sieve, subsets by bitmask and `substring_after`, each with its
//! refactoring history.
//!
//! ```
//! use katas::prelude::*;
//! use katas::sieve;
//!
//! assert!(10.primes_up_to().eq([2, 3, 5, 7]));
//! assert_eq!(sieve::count_primes(..=1_000_000), 78_498);
//! assert_eq!(['a', 'b', 'c'].subsets()?.count(), 8);
//! assert_eq!("key=>value".substring_after("=>"), Some("value"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! This crate only gathers [`sieve`], [`combos`] and [`strings`], each of which
//! can be used alone. Its default features, `rayon` and `bitvec`, switch theirs on.

pub use kata_combos as combos;
pub use kata_sieve as sieve;
pub use kata_strings as strings;

/// The extension traits, for `use katas::prelude::*`.
pub mod prelude {
    pub use kata_combos::SubsetsExt;
    pub use kata_sieve::PrimesUpTo;
    pub use kata_strings::SubstringExt;
}

#[cfg(doctest)]
#[path = "../tests/manual/doctests.rs"]
mod manual;
