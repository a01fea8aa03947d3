//! Weaves the eight planes modulo 30 into one byte for each turn of the wheel.

use std::array;

use fearless_simd::{Level, dispatch, prelude::*, u64x8};

/// The words of each plane that are woven at once.
const LANES: usize = 8;
/// The words that they give.
pub(in crate::engine) const TILE_WORDS: usize = 8 * LANES;

/// Fills the tiles of `woven`. Bit `j` of byte `k` is set if bit `k` of
/// plane `j` is clear: planes mark composites, and blocks mark primes.
pub(in crate::engine) fn weave(level: Level, planes: [&[u64]; 8], woven: &mut [[u64; TILE_WORDS]]) {
    dispatch!(level, simd => weave_with(simd, planes, woven));
}

#[inline(always)]
fn weave_with<S: Simd>(simd: S, planes: [&[u64]; 8], woven: &mut [[u64; TILE_WORDS]]) {
    for (tile, woven) in woven.iter_mut().enumerate() {
        let mut rows = [u64x8::splat(simd, 0); 8];
        for (row, plane) in rows.iter_mut().zip(planes) {
            let words = &plane[tile * LANES..][..LANES];
            *row = u64x8::load_array(simd, array::from_fn(|lane| !u64::from_le(words[lane])));
        }
        // Transpose the 8 × 8 bits at each byte, then the 8 × 8 bytes at each lane.
        swap_corners(&mut rows, 1, 1);
        swap_corners(&mut rows, 2, 2);
        swap_corners(&mut rows, 4, 4);
        swap_corners(&mut rows, 1, 8);
        swap_corners(&mut rows, 2, 16);
        swap_corners(&mut rows, 4, 32);
        for (lane, words) in woven.as_chunks_mut::<8>().0.iter_mut().enumerate() {
            for (word, row) in words.iter_mut().zip(&rows) {
                *word = row[lane];
            }
        }
    }
}

/// One step of a transposition: between rows that are `apart`, the high `width`
/// bits of each pair of fields in one trade places with the low ones in the other.
#[inline(always)]
fn swap_corners<S: Simd>(rows: &mut [u64x8<S>; 8], apart: usize, width: u32) {
    let low_fields = u64::MAX / ((1 << width) + 1);
    for upper in 0..8 {
        if upper & apart == 0 {
            let difference = ((rows[upper] >> width) ^ rows[upper + apart]) & low_fields;
            rows[upper] ^= difference << width;
            rows[upper + apart] ^= difference;
        }
    }
}
