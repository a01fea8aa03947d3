//! Buckets for the primes that are larger than a strip.
//!
//! Their multiples lie far apart, and crossing each off at once would miss the
//! cache every time. So a multiple waits in the bucket of its region of the
//! block, and a full bucket is emptied while that region is in L2.
//!
//! The primes stream past and are never stored: at the top of `u64` there are
//! 203 million of them.

use std::hint::black_box;
use std::mem;

use super::kernels::huge::{BATCH, Walkers};
use super::{Block, Engine, Marks, Pattern, wheel};
use crate::meter::{Cancelled, Meter};
use crate::span::Span;

/// The words of a region: 256 KiB, which fits in L2.
const REGION_WORDS: usize = 1 << 15;
/// The hits in a full bucket. More would fetch each region less often, but the
/// buckets already take half as much memory as the block.
const CAPACITY: usize = 1 << 15;

/// Clears from `block` the multiples of the primes in `sieving`.
pub(super) fn cross_off(
    engine: Engine,
    block: &mut Block,
    sieving: Span,
    meter: Meter,
) -> Result<(), Cancelled> {
    let mut walkers = Walkers::new(block.base, block.words.len());
    let mut buckets = Buckets::new(&mut block.words);
    let mut primes = Vec::new();
    let mut reported = sieving.start - 1;
    for run in Marks::new(Engine::new(), Some(sieving), Pattern::PRIMES).runs() {
        primes.clear();
        primes.extend(run.map(|prime| prime as u32));
        for batch in primes.chunks(BATCH) {
            walkers.walk(engine.level, batch, |positions| buckets.add(positions));
        }
        let reached = primes.last().map_or(reported, |&prime| prime.into());
        meter.advance((reached - reported) as f64 / sieving.width() as f64)?;
        reported = reached;
    }
    buckets.empty_all();
    Ok(())
}

struct Buckets<'a> {
    words: &'a mut [u64],
    /// `CAPACITY` slots for each region, each the index of a bit to clear.
    slots: Vec<u32>,
    /// Each region's first free slot.
    free: Vec<usize>,
}

impl<'a> Buckets<'a> {
    fn new(words: &'a mut [u64]) -> Self {
        let regions = words.len().div_ceil(REGION_WORDS);
        Self {
            words,
            slots: vec![0; regions * CAPACITY],
            free: (0..regions).map(|region| region * CAPACITY).collect(),
        }
    }

    fn add(&mut self, positions: &[u32]) {
        let Self { words, slots, free } = self;
        let (slots, free) = (slots.as_mut_slice(), free.as_mut_slice());
        for &position in positions {
            let bit = wheel::bit_of(2 * u64::from(position) + 1) as u32;
            let region = bit as usize / 64 / REGION_WORDS;
            let slot = free[region];
            slots[slot] = bit;
            free[region] = slot + 1;
            if (slot + 1).is_multiple_of(CAPACITY) {
                empty(words, region, slots, &mut free[region]);
            }
        }
    }

    fn empty_all(mut self) {
        for (region, free) in self.free.iter_mut().enumerate() {
            empty(self.words, region, &self.slots, free);
        }
    }
}

#[cold]
fn empty(words: &mut [u64], region: usize, slots: &[u32], free: &mut usize) {
    // Read in order, the region arrives several times faster than hit by hit.
    let in_region = words[region * REGION_WORDS..].iter().take(REGION_WORDS);
    black_box(in_region.step_by(8).fold(0, |all, word| all | word));

    let first = region * CAPACITY;
    for &bit in &slots[first..mem::replace(free, first)] {
        words[bit as usize / 64] &= !(1 << (bit % 64));
    }
}
