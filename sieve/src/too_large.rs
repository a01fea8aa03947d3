//! The guard on everything whose memory grows with its limit.

use std::fmt;

/// The most that a teaching sieve may ask for. A system that overcommits grants
/// far more than it has, so asking the allocator is no guard by itself.
const BUDGET: u64 = 2_000_000_000;

/// A limit that would take too much memory.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct TooLarge {
    limit: u64,
    bytes: u64,
}

/// Checks that `bytes` are within the budget, and that the system has them.
pub(crate) fn check(limit: u64, bytes: u64) -> Result<(), TooLarge> {
    let mut probe = Vec::<u8>::new();
    let granted = bytes <= BUDGET && probe.try_reserve_exact(bytes as usize).is_ok();
    // The optimiser takes an unused allocation to succeed.
    std::hint::black_box(&probe);
    granted.then_some(()).ok_or(TooLarge { limit, bytes })
}

impl fmt::Display for TooLarge {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (limit, mib) = (self.limit, self.bytes.div_ceil(1 << 20));
        write!(f, "a limit of {limit} needs too much memory ({mib} MiB)")
    }
}

impl std::error::Error for TooLarge {}
