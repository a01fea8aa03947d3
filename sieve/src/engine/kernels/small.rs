//! Small primes: eight cross-offs to a loop, with nothing to compute.
//!
//! Each *run* of `p` bytes holds eight multiples of `p`, one in each bit
//! position and always at the same eight bytes.

/// A small prime on its way along a plane.
#[derive(Debug, Clone, Copy)]
pub(in crate::engine) struct Runner {
    /// Where in a run the multiple at each bit position lies.
    bytes: [u16; 8],
    prime: u32,
    next_run: u32,
}

impl Runner {
    /// `first_bit` is the first multiple in the plane, so it is below `prime`.
    #[inline]
    pub(in crate::engine) fn new(prime: u32, first_bit: u32) -> Self {
        let mut bytes = [0; 8];
        for multiple in 0..8 {
            let bit = first_bit + multiple * prime;
            bytes[bit as usize % 8] = (bit / 8) as u16;
        }
        Self {
            bytes,
            prime,
            next_run: 0,
        }
    }
}

/// Crosses off every run that begins before byte `end`. The last one spills
/// over, which saves handling part of a run: `plane` must have room for it.
pub(in crate::engine) fn cross_off(plane: &mut [u8], end: usize, runners: &mut [Runner]) {
    for runner in runners {
        let (prime, mut start) = (runner.prime as usize, runner.next_run as usize);
        let bytes = runner.bytes.map(usize::from);
        while start < end {
            let run = &mut plane[start..start + prime];
            for (bit, byte) in bytes.into_iter().enumerate() {
                run[byte] |= 1 << bit;
            }
            start += prime;
        }
        runner.next_run = start as u32;
    }
}
