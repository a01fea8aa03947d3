//! π(x), the number of primes up to x, without finding those primes.
//!
//! This is the method of Lagarias, Miller and Odlyzko, with the easy leaves of
//! Deléglise and Rivat. `docs/engine.md` derives it, works π(4000) by hand and
//! lists the sources. Here is the outline. Every `/` rounds down, and p, q and r
//! are always primes.
//!
//! Let φ(n, p) count the numbers from 1 to n that have no prime factor below p.
//! Choose a y above ∛x and at most √x. A number up to x with no prime factor up
//! to y is 1, a prime, or a product of two primes, since three would exceed x.
//! If Φ counts those numbers, then
//!
//! ```text
//! π(x) = Φ − 1 − (the products of two primes above y) + π(y).
//! ```
//!
//! Crossing off p removes φ(n / p, p) of the numbers that φ(n, p) counts.
//! Applying that over and over unfolds Φ into a tree of terms, whose leaves are:
//!
//! | Leaf | Term | For | Found by |
//! |---|---|---|---|
//! | [`ordinary`] | μ(m) · φ(x / m, 7) | m ≤ y | arithmetic on the wheel |
//! | special | −μ(m) · φ(x / pm, p) | m ≤ y < pm | a table of π if it is [`easy`], a sieve if it is [`hard`] |
//!
//! Here m is a product of distinct primes above 5. In a special leaf they are all
//! above p too. The Möbius function μ(m) is 1 if the number of those primes is
//! even, and −1 if it is odd. [`pairs`] counts the products of two primes.
//!
//! Nothing is sieved beyond x / y. With y near x^(2/5) that is x^(3/5), and the time
//! grows at about the same rate.

mod composites;
mod easy;
mod hard;
mod hard_leaves;
mod jobs;
mod multiples;
mod ordinary;
mod pairs;
mod phi_sieve;
mod pi_table;
mod quotients;
mod sweep;
#[cfg(test)]
mod tests;
mod tree;

use crate::engine::Tuning;
use crate::support::progress::{Cancelled, Progress};
use crate::support::threads::Threads;
use crate::support::too_large::TooLarge;
use crate::support::{guard, memory};
use tree::Tree;

/// Below this, setting up the tables takes longer than sieving.
pub(crate) const SMALLEST: u64 = 250_000;

/// The tables grow with y, so this bounds the memory.
/// It is still 15 times the cube root of 2^64.
const LARGEST_Y: u64 = 40_000_000;

/// The tables take about a byte for this many numbers up to y.
const Y_PER_BYTE: f64 = 0.4;
/// What each thread holds besides, at most.
const THREAD_BYTES: u64 = 6 << 20;
/// Up to this y, asking the system what memory it has would add noticeably to the time.
const MODEST_Y: u64 = 1 << 17;

/// How many primes are at most `x`, which is at least [`SMALLEST`].
///
/// Where memory is short it uses fewer threads, and then a smaller y, which takes longer.
pub(crate) fn count_up_to(
    x: u64,
    mut threads: Threads,
    progress: Progress,
) -> Result<u64, Cancelled> {
    let mut y = choose_y(x);
    if let Some(available) = (y > MODEST_Y).then(memory::available).flatten() {
        let fitting = available.saturating_sub(2 * THREAD_BYTES) as f64 * Y_PER_BYTE;
        y = y.min(fitting.max((x as f64).cbrt() + 2.0) as u64);
        // The other half is for the threads' stacks and heaps.
        let for_threads = available.saturating_sub(table_bytes(y)) / 2;
        threads = threads.at_most((for_threads / THREAD_BYTES) as usize);
    }
    count_with(Tuning::for_this_cpu(), x, y, threads, progress)
}

/// Checks that there is memory for [`count_up_to`] with its best y.
pub(crate) fn check_memory(x: u64) -> Result<(), TooLarge> {
    guard::check(x, table_bytes(choose_y(x)) + THREAD_BYTES)
}

fn table_bytes(y: u64) -> u64 {
    (y as f64 / Y_PER_BYTE) as u64
}

/// About how long [`count_up_to`] takes. The unit is the time that the sieve spends
/// on one number near 10^8. It is a fit to timings from 10^6 to 10^17.
pub(crate) fn cost(x: u64) -> f64 {
    const SETTING_UP: f64 = 100_000.0;
    SETTING_UP + 8.0 * (x as f64).powf(0.6)
}

/// A larger y shortens the sieves, which run to x / y, and makes more hard leaves.
/// This balance was found by timing. It is not delicate: a y that is a fifth
/// larger or smaller costs under a tenth more.
fn choose_y(x: u64) -> u64 {
    let y = 1.4 * (x as f64).powf(0.4);
    LARGEST_Y.min(y as u64)
}

/// π(`x`), by any `y` of at least 7 with y² ≤ x < y³.
fn count_with(
    tuning: Tuning,
    x: u64,
    y: u64,
    threads: Threads,
    progress: Progress,
) -> Result<u64, Cancelled> {
    let tree = Tree::new(tuning, x, y, progress.part(0.01))?;
    let ordinary = ordinary::sum(&tree);
    let easy = easy::sum(&tree, threads, progress.part(0.29))?;
    let hard = hard::sum(&tree, threads, progress.part(0.5))?;
    let pairs = pairs::count(&tree, threads, progress.part(0.2))?;
    let count = ordinary + easy + hard - 1 - pairs + i128::from(tree.pi(y));
    Ok(u64::try_from(count).expect("π(x) is between 0 and x"))
}
