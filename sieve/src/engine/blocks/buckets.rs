//! Buckets: how the hits of huge primes reach a block that fits in no cache.
//!
//! A huge prime's multiples lie far apart. To cross each off at once would fetch
//! a cache line from main memory for a single bit. So the block is divided into
//! parts that fit in L2, each with a *bucket*, and a hit waits in the bucket of
//! its part:
//!
//! ```text
//! hits, in any order       7 2 9 4 1 8 …
//! buckets             | 2 1   | 4     | 7 8   | 9     |
//! block               |  0–2  |  3–5  |  6–8  |  9–11 |
//! ```
//!
//! When a bucket is full, its part is fetched once and takes thousands of hits.

use std::hint::black_box;

use bytemuck::cast_slice_mut;

use crate::engine::kernels::huge::{GROUP, set_bits};

/// The 32-bit words that one bucket serves: 512 KiB. Smaller parts fit a faster
/// cache, but make more buckets to write to at once.
const PART_WORDS: usize = 1 << 17;
/// The hits that make a bucket full, four bytes each. More would fetch each part
/// less often, but the buckets already take half as much memory as the block.
const FULL: usize = PART_WORDS / 2;
/// The buckets are checked after this many groups of hits.
const GROUPS_PER_CHECK: usize = 8;
/// A bucket has room for what may come between two checks. The odd cache line more
/// keeps the buckets from all competing for the same place in the cache.
const SLOTS: usize = FULL + GROUPS_PER_CHECK * GROUP + 16;

pub(super) struct Buckets<'a> {
    words: &'a mut [u32],
    /// The buckets, end to end. A slot holds a hit: the index of a bit to set.
    slots: &'a mut [u32],
    /// Each bucket's first free slot. A short block has no buckets.
    free: Vec<u32>,
    groups: usize,
}

impl<'a> Buckets<'a> {
    /// The words of room for the buckets of a block of `words`.
    pub(super) fn room_for(words: usize) -> usize {
        Self::count_for(words) * SLOTS / 2
    }

    /// A block of up to 3 MiB is no longer than a strip, and takes its hits at once.
    fn count_for(words: usize) -> usize {
        match (2 * words).div_ceil(PART_WORDS) {
            ..=6 => 0,
            parts => parts,
        }
    }

    pub(super) fn new(words: &'a mut [u64], room: &'a mut [u64]) -> Self {
        let first_slots = (0..Self::count_for(words.len())).map(|bucket| (bucket * SLOTS) as u32);
        Self {
            free: first_slots.collect(),
            words: cast_slice_mut(words),
            slots: cast_slice_mut(room),
            groups: 0,
        }
    }

    /// Takes up to [`GROUP`] bits to set, now or later.
    pub(super) fn add(&mut self, hits: &[u32]) {
        if self.free.is_empty() {
            return set_bits(self.words, hits);
        }
        let (by_eight, left_over) = hits.as_chunks::<8>();
        sort(by_eight, &mut self.free, self.slots);
        sort::<1>(left_over.as_chunks().0, &mut self.free, self.slots);
        self.groups += 1;
        if self.groups.is_multiple_of(GROUPS_PER_CHECK) {
            self.empty_those_over(FULL);
        }
    }

    /// Sets the bits that are still waiting.
    pub(super) fn finish(mut self) {
        self.empty_those_over(0);
    }

    fn empty_those_over(&mut self, most: usize) {
        for (bucket, free) in self.free.iter_mut().enumerate() {
            let hits = &self.slots[bucket * SLOTS..*free as usize];
            if hits.len() > most {
                // Read in order, the part reaches the cache several times as fast as hit by
                // hit. One word of each cache line is enough.
                let part = self.words[bucket * PART_WORDS..].iter().take(PART_WORDS);
                black_box(part.step_by(16).fold(0, |all, word| all | word));
                set_bits(self.words, hits);
                *free = (bucket * SLOTS) as u32;
            }
        }
    }
}

/// Puts each hit into its bucket.
///
/// A CPU may hold back a read until it knows where all earlier writes go. So this finds `N` slots
/// before it writes to any, which takes a third less time than one by one.
#[inline]
fn sort<const N: usize>(hits: &[[u32; N]], free: &mut [u32], slots: &mut [u32]) {
    for &hits in hits {
        let mut places = [0; N];
        for (place, hit) in places.iter_mut().zip(hits) {
            let free = &mut free[hit as usize / 32 / PART_WORDS];
            (*place, *free) = (*free, *free + 1);
        }
        for (place, hit) in places.into_iter().zip(hits) {
            slots[place as usize] = hit;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_hit_arrives_whether_the_buckets_fill_evenly_or_one_takes_all() {
        let len = 7 * PART_WORDS / 2 + 5;
        for reach in [64 * len as u32, 1 << 20] {
            let (mut words, mut expected) = (vec![0; len], vec![0u32; 2 * len]);
            let mut room = vec![0; Buckets::room_for(len)];
            let hits: Vec<u32> = (0..500_000u32)
                .map(|n| n.wrapping_mul(2_654_435_761) % reach)
                .collect();
            let mut buckets = Buckets::new(&mut words, &mut room);
            assert!(!buckets.free.is_empty());
            hits.chunks(GROUP - 1).for_each(|hits| buckets.add(hits));
            buckets.finish();
            set_bits(&mut expected, &hits);
            assert!(cast_slice_mut::<u64, u32>(&mut words) == expected);
        }
    }
}
