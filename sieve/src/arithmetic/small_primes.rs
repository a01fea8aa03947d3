//! The primes below 2^16, sieved by the compiler. They are all that the engine
//! knows when it starts.

use super::wheel;
use crate::support::span::Span;

pub(crate) const LIMIT: u64 = 1 << 16;
/// There are seven more than the primes need, so that a whole word can be read from any of theirs.
const TURNS: usize = wheel::turn_of(LIMIT) as usize + 8;

/// A set bit up to [`LIMIT`] is a prime, in the layout of [`wheel`].
pub(crate) static BITS: [u8; TURNS] = {
    let mut bytes = [u8::MAX; TURNS];
    let mut factor = 0;
    while wheel::number_at(factor).pow(2) <= LIMIT {
        let mut cofactor = factor;
        loop {
            let multiple = wheel::number_at(factor) * wheel::number_at(cofactor);
            if multiple > LIMIT {
                break;
            }
            let bit = wheel::bit_of(multiple) as usize;
            bytes[bit / 8] &= !(1 << (bit % 8));
            cofactor += 1;
        }
        factor += 1;
    }
    bytes
};

/// The table's words from the turn of `span.start` on, as far as the word that holds `span.stop`.
#[inline]
pub(crate) fn words(span: Span) -> impl Iterator<Item = u64> {
    let turns = wheel::turn_of(span.start) as usize..wheel::turn_of(span.stop) as usize + 8;
    let words = BITS[turns].as_chunks().0;
    words.iter().map(|&bytes| u64::from_le_bytes(bytes))
}

/// The primes from 7 on in `span`, which ends at [`LIMIT`] at the latest.
pub(crate) fn within(span: Span) -> impl Iterator<Item = u32> {
    let bits = 8 * wheel::turn_of(span.start)..8 * (wheel::turn_of(span.stop) + 1);
    bits.filter(|bit| BITS[*bit as usize / 8] >> (bit % 8) & 1 == 1)
        .map(wheel::number_at)
        .filter(move |&prime| span.holds(prime))
        .map(|prime| prime as u32)
}
