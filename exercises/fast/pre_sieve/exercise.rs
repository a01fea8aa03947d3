//! # Cross off sixteen numbers at once
//!
//! The smallest primes do most of the crossing off, and each leaves a pattern that
//! repeats: 3 leaves 0 1 1 0 1 1. So a sieve can AND those patterns into its flags
//! before it starts, and a vector register does that to sixteen flags in one step.
//!
//! ```text
//! let vector = u8x16::from_slice(simd, sixteen_bytes);   // load
//! let both = vector & other;                             // sixteen ANDs
//! both.store_slice(sixteen_bytes);                       // store
//! ```
//!
//! Task: use `pattern.sixteen_at(number)` and `u8x16` wherever sixteen flags are
//! left. Import the type with `use fearless_simd::u8x16;`.
//!
//! Check: `cargo test --test pre_sieve`

use course::given::Pattern;
use fearless_simd::prelude::*;

/// Clears each flag that any pattern clears. `flags[0]` stands for `start`.
pub fn pre_sieve<S: Simd>(simd: S, flags: &mut [u8], start: usize, patterns: &[Pattern]) {
    // Holding `simd` proves that this CPU has the instructions, so no `unsafe`.
    let _ = simd;

    for (flag, number) in flags.iter_mut().zip(start..) {
        for pattern in patterns {
            *flag &= pattern.one_at(number);
        }
    }
}
