//! Counts the bytes that a thread holds, and stops a runaway allocation.

use std::alloc::System;
use std::cell::Cell;
use std::sync::LazyLock;

use cap::Cap;
use tracking_allocator::{
    AllocationGroupId as Group, AllocationRegistry, AllocationTracker, Allocator,
};

/// Far more than any answer needs, and little enough to leave a laptop usable.
const CEILING: usize = 512 << 20;

#[global_allocator]
static ALLOCATOR: Allocator<Cap<System>> = Allocator::from_allocator(Cap::new(System, CEILING));

// Each thread has its own counts, so that the harness and the watchdog add nothing to a
// call's. They are signed because a thread may free what another has allocated.
thread_local! {
    static HELD: Cell<isize> = const { Cell::new(0) };
    static PEAK: Cell<isize> = const { Cell::new(0) };
    static ALLOCATIONS: Cell<usize> = const { Cell::new(0) };
    static TOTAL: Cell<usize> = const { Cell::new(0) };
}

/// What a piece of code asked of the heap.
#[derive(Debug, Default)]
pub(crate) struct Usage {
    /// The most that it held at once.
    pub(crate) peak_bytes: usize,
    pub(crate) allocations: usize,
    /// All that it allocated, freed since or not.
    pub(crate) total_bytes: usize,
}

struct ThreadCounter;

impl AllocationTracker for ThreadCounter {
    fn allocated(&self, _: usize, bytes: usize, _: usize, _: Group) {
        HELD.set(HELD.get().saturating_add_unsigned(bytes));
        PEAK.set(PEAK.get().max(HELD.get()));
        ALLOCATIONS.set(ALLOCATIONS.get().wrapping_add(1));
        TOTAL.set(TOTAL.get().wrapping_add(bytes));
    }

    fn deallocated(&self, _: usize, bytes: usize, _: usize, _: Group, _: Group) {
        HELD.set(HELD.get().saturating_sub_unsigned(bytes));
    }
}

static COUNTING: LazyLock<()> = LazyLock::new(|| {
    AllocationRegistry::set_global_tracker(ThreadCounter).expect("this is the only tracker");
    AllocationRegistry::enable_tracking();
});

/// Runs `code`, and tells what it used on this thread.
pub(crate) fn measure<T>(code: impl FnOnce() -> T) -> (T, Usage) {
    LazyLock::force(&COUNTING);
    let (held, allocations) = (HELD.get(), ALLOCATIONS.get());
    let total = TOTAL.get();
    PEAK.set(held);
    let value = code();
    let usage = Usage {
        peak_bytes: PEAK.get().abs_diff(held),
        allocations: ALLOCATIONS.get().wrapping_sub(allocations),
        total_bytes: TOTAL.get().wrapping_sub(total),
    };
    (value, usage)
}
