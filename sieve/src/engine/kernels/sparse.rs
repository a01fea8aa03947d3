//! Medium and large primes: plain strides, with no branch to mispredict.
//!
//! A prime hits `n` bits either `n / p` times or once more. Neighbouring primes
//! share that quotient, so their loops all end alike, and the one hit that is
//! in doubt becomes a conditional move.

use std::hint::select_unpredictable;
use std::num::NonZero;

use fearless_simd::{Level, dispatch};

/// The primes that stride together, to share the loop's overhead.
const ABREAST: usize = 4;

/// Crosses off rising `primes` in `words`. Each offset is the bit of its prime's
/// first multiple, and becomes the same for the words that follow.
pub(in crate::engine) fn cross_off(
    level: Level,
    words: &mut [u32],
    primes: &[u32],
    offsets: &mut [u32],
) {
    dispatch!(level, _ => by_equal_hits(words, primes, offsets));
}

#[inline(always)]
fn by_equal_hits(words: &mut [u32], mut primes: &[u32], mut offsets: &mut [u32]) {
    let bits = words.len() * 32;
    while let Some(&smallest) = primes.first() {
        let Some(hits) = NonZero::new(bits / smallest as usize) else {
            return at_most_once(words, primes, offsets);
        };
        let largest = bits / hits;
        let (groups, _) = primes.as_chunks::<ABREAST>();
        let mut taken = 0;
        for (group, offsets) in groups.iter().zip(offsets.as_chunks_mut().0) {
            if group[ABREAST - 1] as usize > largest {
                break;
            }
            stride(words, hits, group, offsets);
            taken += ABREAST;
        }
        for (&prime, offset) in primes[taken..].iter().zip(&mut offsets[taken..]) {
            if prime as usize > largest {
                break;
            }
            stride(words, hits, &[prime], std::array::from_mut(offset));
            taken += 1;
        }
        (primes, offsets) = (&primes[taken..], &mut offsets[taken..]);
    }
}

/// Each of `primes` hits `words` exactly `hits` times, or once more.
#[inline(always)]
#[expect(
    unsafe_code,
    reason = "a bounds check on each hit slows the sieve measurably"
)]
fn stride<const N: usize>(
    words: &mut [u32],
    hits: NonZero<usize>,
    primes: &[u32; N],
    offsets: &mut [u32; N],
) {
    let (bits, hits) = (words.len() * 32, hits.get());
    let primes = primes.map(|prime| prime as usize);
    let mut next = offsets.map(|offset| offset as usize);
    // One check for each prime stands in for one for each hit.
    for (first, prime) in next.into_iter().zip(primes) {
        let last = first as u64 + (hits - 1) as u64 * prime as u64;
        assert!(last < bits as u64, "a first multiple lies beyond its prime");
    }
    let mut set = |bit: usize| {
        debug_assert!(bit < bits);
        // SAFETY: `bit` is one of a prime's first `hits` multiples, the last of
        // which is asserted above to be below `bits`, or is compared with `bits`
        // by the caller below.
        let word = unsafe { words.get_unchecked_mut(bit / 32) };
        *word |= (1u32 << (bit % 32)).to_le();
    };

    for _ in 0..hits {
        for (bit, prime) in next.iter_mut().zip(primes) {
            set(*bit);
            *bit += prime;
        }
    }
    for ((bit, prime), offset) in next.into_iter().zip(primes).zip(offsets) {
        // If there is no further hit, repeating the last one does no harm.
        let last = select_unpredictable(bit < bits, bit, bit - prime);
        set(last);
        *offset = (last + prime - bits) as u32;
    }
}

/// For primes that are longer than `words`, as at the end of a range.
fn at_most_once(words: &mut [u32], primes: &[u32], offsets: &mut [u32]) {
    let bits = words.len() as u32 * 32;
    for (&prime, offset) in primes.iter().zip(offsets) {
        if let Some(word) = words.get_mut(*offset as usize / 32) {
            *word |= (1u32 << (*offset % 32)).to_le();
            *offset += prime;
        }
        *offset -= bits;
    }
}
