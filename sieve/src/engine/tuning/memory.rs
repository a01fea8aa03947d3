//! Keeps the blocks of all threads within one budget.
//!
//! The budget is for the process, so freed memory counts too. glibc's allocator keeps what a thread
//! frees, for that thread's later use, and in a large pool those leftovers could add up to several
//! budgets. So there each block reserves its full size from the start, and its memory can serve every
//! later block. Where the budget allows, it reserves over 32 MiB, which glibc never keeps. The part
//! that is never written takes no memory.

use super::Tuning;
use crate::arithmetic::{density, wheel};
use crate::support::memory;
use crate::support::span::Span;
use crate::support::threads::Threads;

const MIB: u64 = 1 << 20;
/// What all threads may hold together. The manual promises 384 MiB, and the rest is
/// for the threads' stacks, and the small things that the allocator keeps for each.
const BUDGET: u64 = 288 * MIB;
/// The allocator hands a piece of this size back to the system as soon as it is freed.
const NEVER_KEPT: u64 = 33 * MIB;
/// The most that the sieving primes of a count by planes may take. That reaches past 10^17.
const MOST_FOR_PRIMES: u64 = 112 * MIB;
/// Threads share the budget in parts no smaller than this. A smaller block would
/// spend most of its time finding sieving primes, so further threads stay idle.
const LEAST_SHARE: u64 = 32 * MIB;
/// Below this, asking the system what it has costs more than using the memory.
const MODEST: u64 = 12 * MIB;
/// For the same reason, a range of up to this many numbers is not asked about: its
/// blocks take one MiB together.
const NARROW: u64 = wheel::TURN * MIB;

impl Tuning {
    /// The settings and the threads for the blocks of `span`, one block to a
    /// thread, within the budget and within what the system can give.
    pub(crate) fn within_memory(self, span: Span, threads: Threads) -> (Self, Threads) {
        let (tuning, most_threads) = self.shared_among(threads.count(), span.width(), span.stop);
        (tuning, threads.at_most(most_threads))
    }

    /// The same for one block of up to `width` numbers. It does not mention
    /// [`Threads`], so that a program that uses no threads does not link rayon's pool.
    pub(in crate::engine) fn within_memory_alone(self, width: u64, height: u64) -> Self {
        self.shared_among(1, width, height).0
    }

    /// The settings for `threads` threads, and how many of them may work at once.
    #[inline]
    fn shared_among(self, threads: usize, width: u64, height: u64) -> (Self, usize) {
        if width <= NARROW {
            return (self, threads);
        }
        let count = threads as u64;
        let budget = budget_for(count * self.bytes_per_thread(height));
        let share = (budget / count).max(LEAST_SHARE).min(budget);

        let mut tuning = self;
        while tuning.bytes_per_thread(height) > share && tuning.block_bytes > MIB as usize {
            tuning.block_bytes -= tuning.block_bytes / 8;
        }
        tuning.for_threads(count, tuning.bytes_per_thread(height), budget)
    }

    /// Whether a count by planes has room for its sieving primes, which go up to `root`.
    pub(in crate::engine) fn can_keep_primes_up_to(&self, root: u64) -> bool {
        let bytes = bytes_for_primes(root);
        bytes <= MOST_FOR_PRIMES && bytes + self.strip_bytes as u64 <= budget_for(bytes)
    }

    /// The settings and the threads for a count of `span` by planes. Each thread holds a strip.
    pub(in crate::engine) fn planes_within_memory(
        self,
        span: Span,
        all: Threads,
    ) -> (Self, Threads) {
        if span.width() <= NARROW {
            return (self, all);
        }
        let (count, shared) = (all.count() as u64, bytes_for_primes(span.stop.isqrt()));
        let per_thread = self.strip_turns(span.stop) / 8 + MIB;
        let budget = budget_for(shared + count * per_thread).saturating_sub(shared);
        let (tuning, most_threads) = self.for_threads(count, per_thread, budget);
        (tuning, all.at_most(most_threads))
    }

    /// The settings for `count` threads that hold `each` bytes, and how many fit in `budget`.
    fn for_threads(mut self, count: u64, each: u64, budget: u64) -> (Self, usize) {
        let at_work = count.min(budget / each);
        // Address space counts against `ulimit -v`, and against the limit of a counting allocator.
        let can_spare = at_work * NEVER_KEPT <= budget + budget / 8;
        if count > 2 && count * each > BUDGET / 4 {
            let least = if can_spare { NEVER_KEPT } else { 0 };
            self.reserved_bytes = each.max(least) as usize;
        }
        (self, at_work as usize)
    }

    /// `len` words of zeros, in `memory` if that is large enough.
    #[inline]
    pub(in crate::engine) fn zeroed(&self, mut memory: Vec<u64>, len: usize) -> Vec<u64> {
        if memory.capacity() < len {
            drop(memory);
            memory = Vec::with_capacity(len.max(self.reserved_bytes / 8));
        }
        memory.clear();
        memory.resize(len, 0);
        memory
    }

    /// The most that sieving one block near `height` holds.
    fn bytes_per_thread(&self, height: u64) -> u64 {
        let block = self.block_width(height) / wheel::TURN;
        let planes = self.strip_turns(height).min(block);
        let primes = bytes_for_primes(height.isqrt().min(self.plane_limit(block * wheel::TURN)));
        // The same room serves first the planes and their primes, and then the buckets. The last
        // term is for the sieve that finds the sieving primes.
        block + (planes + primes).max(block * 9 / 16) + 2 * MIB
    }
}

/// What the sieving primes up to `limit` take in planes.
fn bytes_for_primes(limit: u64) -> u64 {
    6 * density::most_primes_up_to(limit)
}

/// The budget, for work that would like to have `wanted` bytes.
fn budget_for(wanted: u64) -> u64 {
    let available = (wanted > MODEST).then(memory::available).flatten();
    // The other half is for the caller, and for the threads' stacks and heaps.
    available.map_or(BUDGET, |bytes| BUDGET.min(bytes / 2))
}
