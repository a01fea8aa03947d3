//! The hard leaves: the special leaves −μ(m) · φ(n, p), with n = x / pm, that
//! need a sieve.
//!
//! Sieve the numbers up to x / y by 7, 11, 13, … in turn. Just before p is crossed
//! off, the survivors up to n are exactly what φ(n, p) counts. So the primes take
//! turns on each segment: read the leaves of p that fall in it, then cross off p.
//!
//! [`hard_leaves`] lists the leaves, and [`phi_sieve`] counts the survivors.
//!
//! A job is a run of segments. It does not know how many numbers survive before
//! its start, so it counts as if none did. Each of its leaves of p then lacks the
//! same amount, which is made up afterwards, in order.

use super::hard_leaves::{self, Due, Pending};
use super::multiples::Multiples;
use super::phi_sieve::{self, LINE, PhiSieve, SEGMENT_LINES};
use super::{jobs, tree::Tree};
use crate::support::progress::{Cancelled, Progress};
use crate::support::span::Span;
use crate::support::threads::Threads;

/// The jobs that each thread may finish before their results are added up. More
/// keep the threads busy, but a result takes up to 205 KiB.
const LOOKAHEAD: usize = 16;

/// A job of fewer lines would not repay finding the multiples of every prime.
const FEWEST_LINES: u64 = 32;

pub(super) fn sum(tree: &Tree, threads: Threads, progress: Progress) -> Result<i128, Cancelled> {
    // The first jobs share the numbers up to 2y. Narrower ones would have too few
    // leaves to repay setting them up.
    let narrowest = (2 * tree.y / LINE / threads.count() as u64).max(FEWEST_LINES);
    let jobs = jobs::widening(all_lines(tree), narrowest, threads);
    let results = threads.map_in_order(jobs.iter(), LOOKAHEAD, |&job| run(tree, job, progress));

    // For each p, φ up to the start of the job. The number 1 has no bit in the
    // sieve, and always survives.
    let mut phi_before = vec![1; hard_leaves::values_of_p(tree, 1).len()];
    let mut sum = 0;
    for tallies in results {
        for (phi, tally) in phi_before.iter_mut().zip(tallies?) {
            sum += tally.sum + i128::from(tally.signs) * i128::from(*phi);
            *phi += tally.survivors;
        }
    }
    Ok(sum)
}

/// The lines of the whole sieve. A special leaf has pm > y, so n ≤ x / (y + 1).
fn all_lines(tree: &Tree) -> Span {
    Span::new(0, tree.x / (tree.y + 1) / LINE)
}

/// Low lines have the most leaves and the most primes to cross off. The cube root
/// of the distance sieved is a rough fit to the time taken, for the progress bar.
fn share_of_work(tree: &Tree, lines: Span) -> f64 {
    let done_before = |line: u64| (line as f64 / all_lines(tree).width() as f64).cbrt();
    done_before(lines.stop + 1) - done_before(lines.start)
}

/// What one job has found for one p, as if nothing survived before the job.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(super) struct Tally {
    /// The sum of the leaves.
    pub(super) sum: i128,
    /// The sum of their signs: how many times a survivor before the job counts.
    pub(super) signs: i64,
    /// How many numbers of the job have no prime factor below p.
    pub(super) survivors: u64,
}

impl Tally {
    /// Adds the leaves that are `due` in the segment that `sieve` holds.
    fn add_segment(&mut self, x_over_p: u64, due: &Due, sieve: &mut PhiSieve) {
        // High up, most primes have no leaf in most segments.
        if !due.positive.is_empty() || !due.negative.is_empty() {
            let counts = sieve.counts();
            let within_segment = i128::from(counts.sum(x_over_p, &due.positive))
                - i128::from(counts.sum(x_over_p, &due.negative));
            let signs = due.positive.len() as i64 - due.negative.len() as i64;
            self.sum += within_segment + i128::from(signs) * i128::from(self.survivors);
            self.signs += signs;
        }
        self.survivors += sieve.survivors();
    }
}

/// Sieves the lines of one job, and returns a tally for each p.
pub(super) fn run(tree: &Tree, job: Span, progress: Progress) -> Result<Vec<Tally>, Cancelled> {
    // Jobs that were already queued should not set up after a cancellation.
    progress.advance(0.0)?;
    let start = phi_sieve::numbers_of(job).start;
    let primes = hard_leaves::values_of_p(tree, start);
    let state_of = |&p: &u32| {
        (
            Pending::new(tree, p, start),
            Multiples::new(p, job.start * LINE),
        )
    };
    let mut states: Vec<_> = primes.iter().map(state_of).collect();
    let mut tallies = vec![Tally::default(); primes.len()];
    let (mut sieve, mut due) = (PhiSieve::new(tree.tuning.level), Due::default());

    for segment in job.pieces(SEGMENT_LINES as u64) {
        let numbers = phi_sieve::numbers_of(segment);
        let still_needed = hard_leaves::values_of_p(tree, numbers.start).len();
        sieve.reset(segment);
        for ((leaves, multiples), tally) in states[..still_needed].iter_mut().zip(&mut tallies) {
            leaves.take_up_to(numbers.stop, &mut due);
            tally.add_segment(leaves.x_over_p, &due, &mut sieve);
            sieve.cross_off(multiples);
        }
        progress.advance(share_of_work(tree, segment))?;
    }
    Ok(tallies)
}
