//! # Put the sieve on the bitvec crate
//!
//! This is the solution of `odd_only`. It grows here, and again from `wheel` on, into
//! a very fast sieve. One thing has changed: `report` is `impl FnMut`, not `dyn FnMut`,
//! so that an empty closure is sure to cost nothing, however the sieve is built.
//!
//! In `bitset` you packed flags into bits by hand. The bitvec crate does that for
//! you, with a `BitVec` that works much like a `Vec<bool>`:
//!
//! ```text
//! use bitvec::prelude::*;
//!
//! let mut flags = bitvec![1; 100];   // 100 bits, all set
//! flags.set(7, false);               // `flags[7] = false` cannot work: a bit has no address
//! assert!(flags[6]);
//! flags[1..].count_ones();           // 98, counted a word at a time
//! ```
//!
//! The rest is at <https://docs.rs/bitvec>.
//!
//! Task: keep the flags of the odd numbers in a `BitVec`, one bit for each. Go on
//! reporting the numbers that you cross off. Mind a limit of 0, whose table is empty.
//!
//! Check: `cargo test --test bitvec`
//! Then see the gain: `kata race --mine --only bitvec`,
//! or `cargo bench --bench mine -- bitvec`

/// How many primes there are up to and including `limit`.
///
/// Calls `report` with a number each time that it crosses one off.
pub fn count_primes(limit: usize, report: &mut impl FnMut(usize)) -> usize {
    // Flag `i` stands for the number 2i + 1.
    let mut is_prime = vec![true; limit.div_ceil(2)];
    for factor in (3..=limit.isqrt()).step_by(2) {
        if is_prime[factor / 2] {
            // Every other multiple is even, and has no flag.
            for multiple in (factor * factor..=limit).step_by(2 * factor) {
                is_prime[multiple / 2] = false;
                report(multiple);
            }
        }
    }
    let odd_primes = is_prime.iter().skip(1).filter(|&&flag| flag).count();
    odd_primes + usize::from(limit >= 2)
}
