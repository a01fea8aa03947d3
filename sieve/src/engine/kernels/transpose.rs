//! Puts the eight planes modulo 30 into the order of their numbers.
//!
//! Written as eight rows, the planes have a column for each turn of the wheel. A
//! block has a byte for each turn. So a block is the planes, transposed:
//!
//! ```text
//!                turn 0  1  2 …
//! plane of 7          a  b  c            byte 0    a d … x
//! plane of 11         d  e  f      →     byte 1    b e … y
//!   …                                    byte 2    c f … z
//! plane of 31         x  y  z
//! ```
//!
//! To transpose a square, swap its upper right and lower left quarters, and do
//! the same inside each quarter. A square of 8 × 8 takes three such steps.

use std::array;

use fearless_simd::{Level, dispatch, prelude::*, u64x8};

/// The words of each plane that are transposed in one step.
const LANES: usize = 8;
/// The words that they give.
pub(in crate::engine) const STEP_WORDS: usize = 8 * LANES;

/// Fills `block`, in little-endian words. Bit `j` of its byte `k` is bit `k` of plane `j`.
pub(in crate::engine) fn transpose(
    level: Level,
    planes: [&[u64]; 8],
    block: &mut [[u64; STEP_WORDS]],
) {
    dispatch!(level, simd => transpose_with(simd, planes, block));
}

#[inline(always)]
fn transpose_with<S: Simd>(simd: S, planes: [&[u64]; 8], block: &mut [[u64; STEP_WORDS]]) {
    for (step, words) in block.iter_mut().enumerate() {
        let mut rows = [u64x8::splat(simd, 0); 8];
        for (row, plane) in rows.iter_mut().zip(planes) {
            let lanes = &plane[step * LANES..][..LANES];
            *row = u64x8::load_array(simd, array::from_fn(|lane| u64::from_le(lanes[lane])));
        }
        // Transpose the 8 × 8 bits at each byte, then the 8 × 8 bytes at each lane.
        swap_corners(&mut rows, 1, 1);
        swap_corners(&mut rows, 2, 2);
        swap_corners(&mut rows, 4, 4);
        swap_corners(&mut rows, 1, 8);
        swap_corners(&mut rows, 2, 16);
        swap_corners(&mut rows, 4, 32);
        for (lane, words) in words.as_chunks_mut::<8>().0.iter_mut().enumerate() {
            for (word, row) in words.iter_mut().zip(&rows) {
                *word = row[lane].to_le();
            }
        }
    }
}

/// Swaps the corners of every square that is `2 · apart` rows high and
/// `2 · width` bits wide.
#[inline(always)]
fn swap_corners<S: Simd>(rows: &mut [u64x8<S>; 8], apart: usize, width: u32) {
    // `width` ones and `width` zeros, repeated: 0x5555… for 1, 0x3333… for 2.
    let low_fields = u64::MAX / ((1 << width) + 1);
    for upper in 0..8 {
        if upper & apart == 0 {
            // XOR with the difference of two values turns each into the other.
            let difference = ((rows[upper] >> width) ^ rows[upper + apart]) & low_fields;
            rows[upper] ^= difference << width;
            rows[upper + apart] ^= difference;
        }
    }
}
