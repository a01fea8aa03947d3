//! # Write your own sieve
//!
//! Here is the plain sieve once more. Replace it with any sieve that you like, and
//! make it as fast as you can. The solution is about as fast as primesieve, the
//! best-known sieve in C++, in one file of safe Rust. The six steps below are all
//! that it adds to `fixed_masks`.
//!
//! So copy your `fixed_masks` here, take out `report`, make `segment_bytes` a constant
//! of 32 KiB, and convert from and to `u64` with `as`. Check and race after each step.
//! As before, a set bit means "still prime". The sieving primes get three sizes:
//!
//! ```text
//! small    below 256      pre-sieved from patterns     steps 1 and 2
//! medium   below 8,192    whole runs, by fixed masks   step 4
//! large    the rest       one multiple at a time
//! ```
//!
//! ## 1. Pre-sieve four vectors at a time
//!
//! Each pattern costs a `%` and a bounds check for every 64 bytes. Let those serve a
//! *chunk* of 256 bytes. Keep the flags in an array of four vectors, slice the pattern
//! once, as `&bytes[at..][..256]`, and AND the four quarters of that slice into them.
//! A pattern now needs 256 spare bytes. Mark any helper `#[inline(always)]` too.
//!
//! ## 2. Take the `%` out of the patterns
//!
//! The chunks come in order, so a pattern's place `at = byte % prime` always moves on
//! by the same `step = 256 % prime`. For the prime 11, the step is 3:
//!
//! ```text
//! the chunk begins at byte    0     256     512     768        1024
//! at                          0 --> 3 ----> 6 ----> 9 -------> 1
//!                               +3      +3      +3     +3 -11
//! ```
//!
//! Keep `at` and `step` in the `Pattern`. `at` is 0 at the start of a plane, and
//! carries on from one segment to the next. After each chunk:
//!
//! ```text
//! let next = pattern.at + pattern.step;
//! pattern.at = if next < prime { next } else { next - prime };
//! ```
//!
//! Write it in this way, as a choice between two values. `if at >= prime { at -= prime }`
//! can become a jump, which the CPU often guesses wrong, and then it costs more than
//! the `%`. The gain depends on how slowly your CPU divides: the newest show none.
//!
//! ## 3. Do no more than is needed
//!
//! - A plane's last segment is short, and at a small limit it is the only one. Sieve
//!   only `len = bits.div_ceil(8).next_multiple_of(256)` bytes of a segment.
//! - Mark `count_set` as `#[inline(always)]`, and call it as
//!   `dispatch!(level, _ => count_set(…))`. There `count_ones` is a single instruction.
//! - Find the sieving primes with the plain sieve below, and not by trial division.
//!
//! ## 4. Give the medium primes nothing but whole runs
//!
//! In every segment, a prime works out its offsets again, and ends with single
//! multiples. Instead, work out its offsets once for each plane, and keep them with
//! `next_run`, the byte at which its next run begins. At first that is `first_bit / 8`.
//! Cross off every run that *begins* in the segment, and let the last one spill over:
//!
//! ```text
//!         |<-------- the segment, 32 KiB -------->|<- 8,192 spare ->|
//! runs    ...|  run  |  run  |  run  |  run  |  run  |
//!                                                 ^^^^ spilled
//! ```
//!
//! ```text
//! let (prime, offsets) = (medium.prime, medium.offsets);
//! let mut start = medium.next_run;
//! while start < len {
//!     let run = &mut buffer[start..start + prime];
//!     for (position, &offset) in offsets.iter().enumerate() {
//!         run[offset] &= !(1 << position);
//!     }
//!     start += prime;
//! }
//! medium.next_run = start - len;
//! ```
//!
//! The local copies and the slice `run` matter. With them the offsets stay in registers,
//! and are checked against `prime` once, before the loop. Without, the sieve can take
//! twice as long.
//!
//! The buffer starts each plane as all ones. After counting a segment, move the spare
//! bytes to the front with `copy_within`, and fill all that follows them with ones. The
//! pre-sieve must keep what has spilled: load its four vectors from the buffer, in place
//! of `splat`. The large primes keep only the loop over single multiples.
//!
//! ## 5. Step from the square by a table
//!
//! `first_bit` searches: it steps from the prime's square, a multiple at a time, until
//! it is in the plane. But the number of steps depends only on the prime's own residue.
//! 7, 37 and 67 all have the residue 7, and all need six steps to the plane of 1:
//!
//! ```text
//! steps                  0     1     2     3     4     5     6
//!  7 · ( 7 + steps)     49    56    63    70    77    84    91
//! 37 · (37 + steps)   1369  1406  1443  1480  1517  1554  1591
//! either, % 30          19    26     3    10    17    24     1  <- found
//! ```
//!
//! So for each plane, search once for each residue `r` of the wheel: `steps[r]` is the
//! least `s` for which `r * (r + s) % MODULUS` is the plane's residue. Then, for any prime:
//!
//! ```text
//! first_bit = prime * (prime + steps[prime % MODULUS]) / MODULUS
//! ```
//!
//! This gains little yet. Without it, though, the next step is a loss: a search would take
//! seven times as long, in six times as many planes.
//!
//! ## 6. Use a wheel of 210
//!
//! 210 is 2 · 3 · 5 · 7. Its residues are the 48 numbers below 210 that none of those
//! divides, and it has a seventh fewer flags. The sieving primes start at 11, and 7 is
//! added to the count as 2, 3 and 5 are. Keep `MODULUS` a constant, so that dividing by it
//! compiles to a multiplication. 48 planes take longer to set up than eight, so this step
//! loses at small limits, and is about even at 1e8. The gain shows at 1e9. A race to there
//! spends half a minute on the starter, so run your sieve alone. It prints its count, which
//! should be 50,847,534, and its seconds:
//!
//! ```text
//! cargo build --release -p kata-race --features answers --example your_sieve
//! target/release/examples/your_sieve mine 1000000000
//! ```
//!
//! If a step is slower than you expect, profile it: see "Measuring" in docs/speed-track.md.
//!
//! Task: count the primes correctly, and hold at most 300 KiB of the heap at a limit of
//! ten million, which rules out a table of all the numbers. You may use bitvec,
//! fearless_simd and rayon. The check does not judge speed. It only has to finish,
//! in a build without optimisation, within the five seconds that any call gets. If your
//! sieve is quick enough, the check also counts beyond 1e8, to reach its later segments.
//!
//! Check: `cargo test --test your_sieve`
//! Then race it: `kata race --mine --only your_sieve`,
//! or `cargo bench --bench mine -- your_sieve`

/// How many primes there are up to and including `limit`.
pub fn count_primes(limit: u64) -> u64 {
    let limit = limit as usize;
    let mut is_prime = vec![true; limit + 1];
    for factor in 2..=limit.isqrt() {
        if is_prime[factor] {
            for multiple in (factor * factor..=limit).step_by(factor) {
                is_prime[multiple] = false;
            }
        }
    }
    (2..=limit).filter(|&number| is_prime[number]).count() as u64
}
