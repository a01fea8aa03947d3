//! The guard on everything whose memory grows with its limit.
//!
//! A failed allocation ends a Rust program, and so does Linux when a program uses more than its
//! share. The guard asks first, so that the caller gets [`TooLarge`] instead.

use std::hint::black_box;

use super::memory;
use super::too_large::TooLarge;

/// The most that a teaching sieve may ask for, so that a race leaves the machine usable.
const BUDGET: u64 = 2_000_000_000;

/// Below this, asking the system what is available costs more than using the memory.
const MODEST: u64 = 4 << 20;

/// What a request has to leave over, for the sieve that fills it.
const WORKING_ROOM: u64 = 8 << 20;

/// Checks that `bytes` are within the teaching sieves' budget, and can be had.
#[inline]
pub(crate) fn check(limit: u64, bytes: u64) -> Result<(), TooLarge> {
    within_budget(limit, bytes)?;
    if bytes >= MODEST {
        // The optimiser takes an unused allocation to succeed.
        black_box(reserve::<u8>(limit, bytes)?);
    }
    Ok(())
}

fn within_budget(limit: u64, bytes: u64) -> Result<(), TooLarge> {
    if bytes > BUDGET {
        return Err(TooLarge { limit, bytes });
    }
    Ok(())
}

/// An empty vector with room for the `len` items that `limit` needs.
pub(crate) fn reserve<T>(limit: u64, len: u64) -> Result<Vec<T>, TooLarge> {
    let bytes = len.saturating_mul(size_of::<T>() as u64);
    let mut room = Vec::new();
    let granted = fits(bytes, memory::available)
        && usize::try_from(len).is_ok_and(|len| room.try_reserve_exact(len).is_ok());
    granted.then_some(room).ok_or(TooLarge { limit, bytes })
}

/// Where the system does not say what is available, the allocator alone decides.
fn fits(bytes: u64, available: impl FnOnce() -> Option<u64>) -> bool {
    bytes < MODEST || available().is_none_or(|free| bytes <= free.saturating_sub(WORKING_ROOM))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_request_has_to_leave_some_of_what_is_available() {
        let request = 50 << 20;
        assert!(fits(request, || Some(2 * request)));
        assert!(!fits(request, || Some(request)));
        assert!(!fits(request, || Some(0)));
        assert!(fits(request, || None));
    }

    #[test]
    fn a_small_request_does_not_ask_the_system() {
        assert!(fits(1000, || panic!("it asked")));
    }

    #[test]
    fn what_is_granted_is_reserved() {
        assert!(reserve::<u64>(7, 100).unwrap().capacity() >= 100);
    }

    #[test]
    fn the_budget_of_two_gigabytes_includes_its_last_byte() {
        assert_eq!(within_budget(7, 2_000_000_000), Ok(()));
        let message = check(7, 2_000_000_001).unwrap_err().to_string();
        assert_eq!(message, "a limit of 7 needs too much memory (1908 MiB)");
    }
}
