//! Fails `the_flags_are_the_same_at_any_start_and_length`.

use course::given::Pattern;
use fearless_simd::{prelude::*, u8x16};

/// Clears each flag that any pattern clears. `flags[0]` stands for `start`.
pub fn pre_sieve<S: Simd>(simd: S, flags: &mut [u8], start: usize, patterns: &[Pattern]) {
    let (chunks, _) = flags.as_chunks_mut::<16>();

    for (chunk, number) in chunks.iter_mut().zip((start..).step_by(16)) {
        let mut vector = u8x16::from_slice(simd, chunk);
        for pattern in patterns {
            vector &= u8x16::from_slice(simd, pattern.sixteen_at(number));
        }
        vector.store_slice(chunk);
    }
}
