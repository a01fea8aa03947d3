//! Small primes: eight cross-offs to a loop, with nothing to compute.
//!
//! The multiples of `p` repeat every `p` bytes. One such period holds eight
//! multiples, and since `p` is odd, each lies at another bit of its byte. For
//! `p = 11`, with its first multiple at bit 3:
//!
//! ```text
//! multiple at bit      3  14  25  36  47  58  69  80 | 91 …
//! byte                 0   1   3   4   5   7   8  10 | 11 + 0
//! bit of that byte     3   6   1   4   7   2   5   0 | 3
//! ```
//!
//! So we sort the eight bytes by their bit, once. After that the masks are
//! constants, and a cross-off is a single instruction.
//!
//! A block has such periods too. Its byte is 30 numbers, so `p` bytes hold the
//! eight multiples whose cofactors are one turn of the wheel, each at another
//! bit. So this kernel sieves a block as it is, with no planes.

use crate::arithmetic::wheel;

/// A small prime on its way along a plane or a block.
#[derive(Debug, Clone, Copy)]
pub(in crate::engine) struct SmallPrime {
    /// For each bit from 0 to 7, the byte of a period that has a multiple there.
    bytes: [u16; 8],
    prime: u32,
    /// The byte of the plane at which the next period begins.
    next_period: u32,
}

impl SmallPrime {
    /// `first_bit` is the first multiple in the plane, so it is below `prime`.
    ///
    /// Multiple `n` is at bit `b` of its byte if `first_bit + n·p ≡ b (mod 8)`. An
    /// odd number is its own inverse modulo 8, so `n = (b − first_bit)·p mod 8`.
    #[inline]
    pub(in crate::engine) fn new(prime: u32, first_bit: u32) -> Self {
        let byte_for = |bit: usize| {
            let n = (bit as u32).wrapping_sub(first_bit).wrapping_mul(prime) % 8;
            ((first_bit + n * prime) / 8) as u16
        };
        Self {
            bytes: std::array::from_fn(byte_for),
            prime,
            next_period: 0,
        }
    }

    /// For the block that begins at `first_turn`. The prime starts at its square, if that is later.
    #[inline]
    pub(in crate::engine) fn in_block(prime: u32, first_turn: u64) -> Self {
        let turn = first_turn.max(wheel::turn_of(u64::from(prime).pow(2)));
        Self {
            bytes: wheel::bytes_of_multiples(prime, turn).map(|byte| byte as u16),
            prime,
            next_period: (turn - first_turn) as u32,
        }
    }
}

/// Crosses off every period that begins before byte `end` of `plane`.
///
/// The last one runs on past `end`, which saves handling part of a period. So
/// `plane` needs as many bytes after `end` as the largest prime.
pub(in crate::engine) fn cross_off(plane: &mut [u8], end: usize, primes: &mut [SmallPrime]) {
    for small in primes {
        let (prime, mut start) = (small.prime as usize, small.next_period as usize);
        let bytes = small.bytes.map(usize::from);
        while start < end {
            let period = &mut plane[start..start + prime];
            for (bit, byte) in bytes.into_iter().enumerate() {
                period[byte] |= 1 << bit;
            }
            start += prime;
        }
        small.next_period = start as u32;
    }
}
