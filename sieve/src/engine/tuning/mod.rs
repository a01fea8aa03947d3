//! Every setting that changes the engine's speed and memory, and none of its answers.

mod caches;
mod costs;
mod memory;

use std::sync::LazyLock;

use fearless_simd::Level;

use self::caches::Caches;
use super::kernels::presieve;
use crate::arithmetic::wheel;

/// A prime is small if it hits an L1 segment this often. Fewer hits would not
/// repay working out the eight bytes of its fixed masks.
const SMALL_HITS: u64 = 48;
/// A prime is medium if it hits an L1 segment this often. For fewer hits, it is
/// cheaper to make them in L2 than to visit each segment.
const MEDIUM_HITS: u64 = 6;
/// A prime is large if it hits an L2 segment this often. For fewer hits, it is cheaper to make
/// only those that are needed.
const L2_HITS: u64 = 3;
/// Low down, a strip has this many times √height turns, so that the largest sieving
/// prime hits it this often. A longer strip means fewer visits. But all of a strip is
/// sieved by the primes that its end needs, which wastes hits on its start.
const STRIP_HITS: u64 = 16;
/// From about 4 · 10^15 on, a count's strip has √height / this many bytes. A longer strip means
/// fewer visits, but more of its hits miss L2.
const ROOT_PER_STRIP_BYTE: u64 = 20;
/// High up, a block has √height / this many bytes. Each block finds its sieving
/// primes anew, so a larger one is faster, and takes more memory.
const ROOT_PER_BLOCK_BYTE: u64 = 5;

#[derive(Debug, Clone, Copy)]
pub(crate) struct Tuning {
    /// The instruction set. Holding it proves that the CPU has it.
    pub(crate) level: Level,
    /// Whether the pre-sieve uses vectors. A benchmark turns this off, to show what they gain.
    pub(super) vectors: bool,
    /// The most bytes in a segment that is to stay in L1, and in one for L2.
    pub(super) l1_bytes: usize,
    pub(super) l2_bytes: usize,
    /// The most bytes in a strip, unless [`Self::for_planes`] raises it. Beyond a core's share of
    /// L3 a cross-off goes to main memory, and costs three times as much.
    pub(super) strip_bytes: usize,
    /// The most bytes in a block.
    pub(super) block_bytes: usize,
    /// The address space to ask for, at the least, for a block or a strip. See [`memory`].
    pub(super) reserved_bytes: usize,
    /// Whether a table or a primality test may stand in for sieving.
    pub(super) shortcuts: bool,
}

impl Tuning {
    /// The best settings for this CPU.
    pub(crate) fn for_this_cpu() -> Self {
        static TUNED: LazyLock<Tuning> = LazyLock::new(|| {
            let Caches { l1, l2 } = Caches::read("/sys/devices/system/cpu/cpu0/cache");
            Tuning {
                level: Level::new(),
                vectors: true,
                // The sieving primes stream through both caches, and the patterns through L2.
                l1_bytes: l1 - l1 / 16,
                l2_bytes: l2 / 2,
                strip_bytes: 3 << 20,
                block_bytes: 64 << 20,
                reserved_bytes: 0,
                shortcuts: true,
            }
        });
        *TUNED
    }

    /// The same settings for each instruction set that this CPU has, with its name. The first is
    /// the oldest of them again, with a pre-sieve that takes a `u64` at a time.
    pub(crate) fn by_instruction_set(self) -> Vec<(&'static str, Self)> {
        let sets = [
            ("none", Some(Level::baseline())),
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            ("sse2", self.level.as_sse2().map(Level::Sse2)),
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            ("sse4.2", self.level.as_sse4_2().map(Level::Sse4_2)),
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            ("avx2", self.level.as_avx2().map(Level::Avx2)),
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            ("avx512", self.level.as_avx512().map(Level::Avx512)),
            #[cfg(target_arch = "aarch64")]
            ("neon", self.level.as_neon().map(Level::Neon)),
        ];
        let tuned = |(name, level): (&'static str, Option<Level>)| {
            let mut tuning = self;
            (tuning.level, tuning.vectors) = (level?, name != "none");
            Some((name, tuning))
        };
        sets.into_iter().filter_map(tuned).collect()
    }

    /// The same settings, but sieving every number of a range.
    pub(crate) fn without_shortcuts(mut self) -> Self {
        self.shortcuts = false;
        self
    }

    /// The settings for a count by planes up to `height`.
    ///
    /// That holds one strip where a block holds eight, so it can afford a longer one. It takes one
    /// where most sieving primes would miss a strip, and their visits cost more than the hits.
    pub(super) fn for_planes(mut self, height: u64) -> Self {
        let wanted = (height.isqrt() / ROOT_PER_STRIP_BYTE) as usize;
        self.strip_bytes = wanted.clamp(self.strip_bytes, 2 * self.strip_bytes);
        self
    }

    pub(super) fn presieve_level(&self) -> Option<Level> {
        self.vectors.then_some(self.level)
    }

    pub(super) fn small_limit(&self) -> u64 {
        (8 * self.l1_bytes as u64 / SMALL_HITS).max(presieve::LIMIT)
    }

    pub(super) fn medium_limit(&self) -> u64 {
        (8 * self.l1_bytes as u64 / MEDIUM_HITS).max(presieve::LIMIT)
    }

    /// The largest large prime, in a strip of `turns` turns.
    pub(super) fn large_limit(&self, turns: u64) -> u64 {
        (turns.min(8 * self.l2_bytes as u64) / L2_HITS).max(self.medium_limit())
    }

    /// The turns of a long strip.
    pub(super) fn long_strip(&self) -> u64 {
        8 * self.strip_bytes as u64
    }

    /// The largest prime that crosses off in the planes of a block of `width` numbers: one that
    /// still hits a strip of it about once. Those above it go through buckets.
    pub(super) fn plane_limit(&self, width: u64) -> u64 {
        (width / wheel::TURN)
            .min(self.long_strip())
            .max(self.small_limit())
    }

    /// The turns of a strip that fits in L2, for numbers near `height`.
    fn short_strip(&self, height: u64) -> u64 {
        let (two_in_l1, one_in_l2) = (2 * 8 * self.l1_bytes as u64, 8 * self.l2_bytes as u64);
        (STRIP_HITS * (height as f64).sqrt() as u64)
            .max(two_in_l1)
            .min(one_in_l2)
    }

    /// The most turns in a strip, for numbers near `height`. It outgrows L2 only
    /// where the largest sieving primes would otherwise miss it.
    pub(super) fn strip_turns(&self, height: u64) -> u64 {
        let root = (height as f64).sqrt() as u64;
        // A range is cut into equal strips, which come out between half this length
        // and all of it. So we allow half as much again as the primes ask for.
        let hit_by_all = (root * 3 / 2).min(self.long_strip());
        self.short_strip(height).max(hit_by_all)
    }

    /// The most numbers in a block near `height`.
    pub(crate) fn block_width(&self, height: u64) -> u64 {
        let bytes =
            ((height as f64).sqrt() as u64 / ROOT_PER_BLOCK_BYTE).max(self.short_strip(height));
        wheel::TURN * bytes.min(self.block_bytes as u64)
    }
}
