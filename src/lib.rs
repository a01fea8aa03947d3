//! Algorithm katas, with their refactoring history.

pub use kata_combos as combos;
pub use kata_sieve as sieve;
pub use kata_strings as strings;

/// The extension traits, for `use katas::prelude::*`.
pub mod prelude {
    pub use kata_combos::SubsetsExt;
    pub use kata_sieve::PrimesUpTo;
    pub use kata_strings::SubstringExt;
}
