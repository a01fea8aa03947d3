//! The wheel modulo 30, as a layout of bits in the order of the numbers.
//!
//! A *turn* is 30 consecutive numbers. Only eight of them are divisible by none
//! of 2, 3 and 5, so a turn takes one byte:
//!
//! ```text
//! bit       0   1   2   3   4   5   6   7
//! byte 0    7  11  13  17  19  23  29  31
//! byte 1   37  41  43  47  49  53  59  61
//! ```
//!
//! Turn `k` runs from `30k + 7` to `30k + 36`. Starting at 7, and not at 1, keeps
//! every twin and every longer tuplet inside one byte.

/// The numbers that one byte stands for.
pub(crate) const TURN: u64 = 30;
/// The numbers that one `u64` of bits stands for.
pub(crate) const WORD: u64 = 8 * TURN;
/// The primes that have no bit.
pub(crate) const PRIMES: [u64; 3] = [2, 3, 5];
/// What the bits of a byte stand for, from the lowest up.
pub(crate) const RESIDUES: [u64; 8] = [7, 11, 13, 17, 19, 23, 29, 31];

/// The turn that holds `number`. Numbers below 7 go with the first.
pub(crate) const fn turn_of(number: u64) -> u64 {
    number.saturating_sub(RESIDUES[0]) / TURN
}

/// The number that `bit` stands for.
pub(crate) const fn number_at(bit: u64) -> u64 {
    bit / 8 * TURN + RESIDUES[bit as usize % 8]
}

/// The bit of a `number` that has one. The residues are so evenly spread that
/// scaling by 8/30 tells them apart: 7, 11, 13, … 31 become 1.9, 2.9, 3.5, … 8.3,
/// which round down to 1 to 8.
#[inline]
pub(crate) const fn bit_of(number: u64) -> u64 {
    number * 4 / 15 - 1
}

/// For each bit from 0 to 7, the first byte that has a multiple of `prime` there, counting from
/// `turn`. Each comes again every `prime` bytes.
///
/// From turn 0 these are the multiples `p·1`, `p·7`, … `p·29`. For `p = 7` they are 7, 49, 77 and so
/// on: bit 0 of byte 0, bit 4 of byte 1, bit 3 of byte 2. From a later turn the bytes are rotated by
/// that turn modulo `p`.
#[inline]
pub(crate) fn bytes_of_multiples(prime: u32, turn: u64) -> [u32; 8] {
    let (mut bytes, rotation) = ([0; 8], (turn % u64::from(prime)) as u32);
    for residue in RESIDUES {
        let bit = bit_of(u64::from(prime) * (residue % TURN));
        let byte = ((bit / 8) as u32).wrapping_sub(rotation);
        bytes[bit as usize % 8] = byte.min(byte.wrapping_add(prime));
    }
    bytes
}

/// How many of `1..=limit` are divisible by none of 2, 3 and 5.
#[inline]
pub(crate) fn coprimes_up_to(limit: u64) -> u64 {
    const WITHIN_TURN: [u8; TURN as usize] = {
        let mut counts = [0; TURN as usize];
        let mut n = 1;
        while n < counts.len() {
            counts[n] = counts[n - 1] + is_coprime(n as u64) as u8;
            n += 1;
        }
        counts
    };
    limit / TURN * 8 + u64::from(WITHIN_TURN[(limit % TURN) as usize])
}

pub(crate) const fn is_coprime(number: u64) -> bool {
    !number.is_multiple_of(2) && !number.is_multiple_of(3) && !number.is_multiple_of(5)
}

/// The next number above `number` that has a bit, or is 1.
pub(crate) const fn next_coprime(number: u64) -> u64 {
    let mut next = number + 1;
    while !is_coprime(next) {
        next += 1;
    }
    next
}

/// Splits `limit` into the word that holds it, and that word's bits up to it.
#[inline]
pub(crate) fn word_and_mask(limit: u64) -> (usize, u64) {
    const MASKS: [u64; WORD as usize] = {
        let mut masks = [0; WORD as usize];
        let (mut offset, mut bit) = (0, 0);
        while offset < WORD {
            bit += (number_at(bit) == RESIDUES[0] + offset) as u64;
            masks[offset as usize] = ((1u128 << bit) - 1) as u64;
            offset += 1;
        }
        masks
    };
    match limit.checked_sub(RESIDUES[0]) {
        Some(offset) => ((offset / WORD) as usize, MASKS[(offset % WORD) as usize]),
        None => (0, 0),
    }
}
