//! # Leave out the multiples of 3 and 5 too
//!
//! Leaving out the even numbers halved the work. A *wheel* does the same for more
//! primes. Divide a number by 30, which is 2 · 3 · 5. Unless the remainder is one of
//!
//! ```text
//! 1  7  11  13  17  19  23  29
//! ```
//!
//! the number is a multiple of 2, 3 or 5, and needs no flag. These eight are the
//! wheel's *residues*. The numbers that share one, such as 7, 37, 67, 97, are a
//! *residue class*. Eight flags for every 30 numbers make exactly one byte:
//!
//! ```text
//! bit      0   1   2   3   4   5   6   7
//! byte 0   1   7  11  13  17  19  23  29
//! byte 1  31  37  41  43  47  49  53  59      49 is byte 49 / 30, residue 49 % 30
//! ```
//!
//! A *sieving prime* is one that crosses off: here, from 7 to the limit's root. Its
//! multiple `prime * cofactor` has a flag only if the cofactor is on the wheel too.
//! So 7 begins with eight multiples: 7·7, 7·11, 7·13, 7·17, 7·19, 7·23, 7·29 and 7·31.
//!
//! Adding 30 to a cofactor keeps the multiple's residue, and so its bit. 7·7 = 49 and
//! 7·37 = 259 are both bit 5, seven bytes apart. So from each of those eight, make one
//! *sweep* over the table, in steps of `30 * prime`, with the same mask all the way.
//! The bit is the residue's `position` in the list above. Look it up once for each
//! sweep: a search in the inner loop would cost more than the wheel saves.
//!
//! **Measure it.** Write the sweep first as the loop below is written, with
//! `(first..=limit).step_by(…)`, and race it. It is about twice as slow as it need
//! be, and nothing in the source shows why. A profiler does. On Linux:
//!
//! ```text
//! cargo build --release -p kata-race --features answers --example wheel
//! perf record target/release/examples/wheel mine 100000000
//! perf report --stdio --sort srcline
//! perf annotate --stdio -M intel --no-source
//! ```
//!
//! The report gives each line's share of the time. Look for files that are not yours,
//! such as `range.rs` and `cmp.rs`. The last command shows the assembly. In its first
//! function, find the largest share, and the jump below it that leads back up. Count the
//! instructions from that jump's target to the jump. Then try a `while` loop, and look again.
//! "Measuring" in docs/speed-track.md reads the output with you, and names the tools for
//! macOS and Windows.
//!
//! Task: keep one bit for each number on the wheel, and never cross off a multiple
//! of 2, 3 or 5. Let only primes sieve, and not 49 or 77; you may list them first, as
//! in `segments`. Go on reporting the numbers that you cross off, in any order. The
//! bits may be in a `Vec<u8>` or a `BitVec`. When you count, remember that 2, 3 and 5
//! are prime, that 1 is not, and that the last byte may reach beyond the limit.
//!
//! Check: `cargo test --test wheel`
//! Then see the gain: `kata race --mine --only wheel`,
//! or `cargo bench --bench mine -- wheel`

use bitvec::prelude::*;

/// How many primes there are up to and including `limit`.
///
/// Calls `report` with a number each time that it crosses one off.
pub fn count_primes(limit: usize, report: &mut impl FnMut(usize)) -> usize {
    if limit < 2 {
        return 0;
    }
    // Flag `i` stands for the number 2i + 1.
    let mut is_prime = bitvec![1; limit.div_ceil(2)];
    for factor in (3..=limit.isqrt()).step_by(2) {
        if is_prime[factor / 2] {
            // Every other multiple is even, and has no flag.
            for multiple in (factor * factor..=limit).step_by(2 * factor) {
                is_prime.set(multiple / 2, false);
                report(multiple);
            }
        }
    }
    // The first flag is that of 1, which is not prime. 2 is prime, and has no flag.
    is_prime[1..].count_ones() + 1
}
