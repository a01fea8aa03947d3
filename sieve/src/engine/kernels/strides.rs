//! Medium and large primes: set a bit, add the prime, and repeat.
//!
//! These primes hit an array only a few times each. The plain loop, `while bit <
//! len`, would end after three hits for one prime and four for the next, and a
//! CPU that guesses the end wrong loses more time than the hits take.
//!
//! But `p` hits `n` bits either `n / p` times, rounded down, or once more. Primes
//! of about the same size share that quotient. So we make that many hits in a
//! loop whose end the CPU predicts, and the one that is in doubt without a branch.

use std::hint::select_unpredictable;
use std::num::NonZero;

use fearless_simd::{Level, dispatch};

/// The primes that one loop crosses off. They share the cost of the loop, and
/// their stores overlap in time; more would not fit in registers.
const PRIMES_PER_LOOP: usize = 5;

/// Crosses off the multiples of the rising `primes` in `words`.
///
/// `next_bits` has each prime's first multiple, which is below that prime. On
/// return it has the same for the words that follow these.
pub(in crate::engine) fn cross_off(
    level: Level,
    words: &mut [u32],
    primes: &[u32],
    next_bits: &mut [u32],
) {
    dispatch!(level, _ => by_equal_hits(words, primes, next_bits));
}

/// Takes the primes in groups that have the same number of certain hits.
#[inline(always)]
fn by_equal_hits(words: &mut [u32], mut primes: &[u32], mut next_bits: &mut [u32]) {
    let bits = words.len() * 32;
    while let Some(&smallest) = primes.first() {
        let Some(hits) = NonZero::new(bits / smallest as usize) else {
            return at_most_once(words, primes, next_bits);
        };
        let largest = bits / hits;
        let len = primes.partition_point(|&prime| prime as usize <= largest);
        let (group, group_bits);
        (group, primes) = primes.split_at(len);
        (group_bits, next_bits) = next_bits.split_at_mut(len);

        let (by_loop, left_over) = group.as_chunks::<PRIMES_PER_LOOP>();
        let (bits_by_loop, bits_left_over) = group_bits.as_chunks();
        stride(words, hits, by_loop, bits_by_loop);
        stride::<1>(
            words,
            hits,
            left_over.as_chunks().0,
            bits_left_over.as_chunks().0,
        );
        move_on(bits as u32, hits.get() as u32, group, group_bits);
    }
}

/// Crosses off primes that each hit `words` `hits` times or once more, `N` to a loop.
#[inline(always)]
#[expect(
    unsafe_code,
    reason = "a bounds check on each hit slows the sieve measurably"
)]
fn stride<const N: usize>(
    words: &mut [u32],
    hits: NonZero<usize>,
    primes: &[[u32; N]],
    first_bits: &[[u32; N]],
) {
    let bits = u32::try_from(words.len() * 32).expect("a strip has under 2^32 bits") as usize;
    let (largest, hits) = ((bits / hits) as u32, hits.get());
    // This one check, which vectorises, stands in for a check of each hit.
    let firsts = primes.as_flattened().iter().zip(first_bits.as_flattened());
    assert!(
        firsts.fold(true, |all, (&prime, &first)| all
            & (first < prime)
            & (prime <= largest)),
        "each first multiple is below its prime, and `hits` strides fit in the words"
    );
    let mut set = |bit: usize| {
        debug_assert!(bit < bits);
        // SAFETY: `bits` is `32 · words.len()`, so the index is in bounds if
        // `bit < bits`. That holds at both calls:
        // - The loop passes `first + i · prime` for `i < hits`. The assertion has
        //   `first < prime`, so that is below `hits · prime`. It also has
        //   `prime ≤ bits / hits`, so `hits · prime ≤ bits`.
        // - The last call passes either a bit that it has compared with `bits`,
        //   or the loop's last bit again. There is one, because `hits` is not 0.
        let word = unsafe { words.get_unchecked_mut(bit / 32) };
        *word |= (1u32 << (bit % 32)).to_le();
    };

    for (primes, first_bits) in primes.iter().zip(first_bits) {
        let primes = primes.map(|prime| prime as usize);
        let mut next = first_bits.map(|bit| bit as usize);
        for _ in 0..hits {
            for (bit, prime) in next.iter_mut().zip(primes) {
                set(*bit);
                *bit += prime;
            }
        }
        for (bit, prime) in next.into_iter().zip(primes) {
            // If there is no further hit, repeating the last one does no harm.
            set(select_unpredictable(bit < bits, bit, bit - prime));
        }
    }
}

/// Turns each prime's first multiple into the first one beyond `bits`, counted from there.
///
/// This is a loop of its own so that it vectorises, for which it needs the `wrapping_` forms.
#[inline(always)]
fn move_on(bits: u32, hits: u32, primes: &[u32], next_bits: &mut [u32]) {
    for (&prime, bit) in primes.iter().zip(next_bits) {
        let in_doubt = bit.wrapping_add(hits.wrapping_mul(prime));
        let further = if in_doubt < bits { prime } else { 0 };
        *bit = in_doubt.wrapping_add(further).wrapping_sub(bits);
    }
}

/// For primes that are longer than `words`, and so may miss them. Only a very short array has such.
fn at_most_once(words: &mut [u32], primes: &[u32], next_bits: &mut [u32]) {
    let bits = words.len() as u32 * 32;
    for (&prime, bit) in primes.iter().zip(next_bits) {
        if let Some(word) = words.get_mut(*bit as usize / 32) {
            *word |= (1u32 << (*bit % 32)).to_le();
            *bit += prime;
        }
        *bit -= bits;
    }
}
