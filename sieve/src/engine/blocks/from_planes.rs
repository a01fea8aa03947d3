//! Sieves the eight planes modulo 30, a strip at a time, and puts them in a block's order.

use std::array;

use crate::arithmetic::wheel;
use crate::engine::kernels::transpose::{STEP_WORDS, transpose};
use crate::engine::planes::{SievingPrimes, Strip, aligned};
use crate::engine::tuning::Tuning;
use crate::support::progress::{Cancelled, Progress};
use crate::support::span::Span;

/// The turns that are transposed in one step. A block is whole steps until it is trimmed.
const STEP_TURNS: u64 = 8 * STEP_WORDS as u64;

/// The steps of a block for `span`, counting from zero.
fn steps_in(span: Span) -> Span {
    let stop = (wheel::turn_of(span.stop) - wheel::turn_of(span.start)) / STEP_TURNS;
    Span { start: 0, stop }
}

fn steps_per_strip(tuning: Tuning, span: Span) -> u64 {
    let steps = steps_in(span).width();
    steps.div_ceil((steps * STEP_TURNS).div_ceil(tuning.strip_turns(span.stop)))
}

/// The words of a block for `span`, before it is trimmed.
pub(super) fn words_in(span: Span) -> usize {
    steps_in(span).width() as usize * STEP_WORDS
}

/// The words that [`fill`] needs for its planes.
pub(super) fn room_for(tuning: Tuning, span: Span) -> usize {
    let turns = steps_per_strip(tuning, span) * STEP_TURNS;
    Strip::room_for(tuning, wheel::RESIDUES.len(), turns)
}

/// Fills the `words` of a block for `span`: a bit is set if one of the `sieving` primes divides
/// its number.
pub(super) fn fill(
    tuning: Tuning,
    span: Span,
    sieving: &SievingPrimes,
    words: &mut [u64],
    room: &mut [u64],
    progress: Progress,
) -> Result<(), Cancelled> {
    let turn_at = |step| wheel::turn_of(span.start) + step * STEP_TURNS;
    let (words_by_step, planes) = (words.as_chunks_mut().0, aligned(room));
    for steps in steps_in(span).pieces(steps_per_strip(tuning, span)) {
        let turns = Span::new(turn_at(steps.start), turn_at(steps.stop + 1) - 1);
        let strip = Strip::new(tuning, sieving, turns);
        for (plane, residue) in wheel::RESIDUES.into_iter().enumerate() {
            strip.sieve(&[residue as u32], &mut planes[plane * strip.words()..]);
        }
        let sieved = array::from_fn(|plane| &planes[plane * strip.words()..]);
        let words = &mut words_by_step[steps.start as usize..=steps.stop as usize];
        transpose(tuning.level, sieved, words);
        progress.advance(steps.share_of(steps_in(span)))?;
    }
    Ok(())
}
