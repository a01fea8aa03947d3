//! Counts plane by plane.
//!
//! A count does not need the primes in order, so it can use a large wheel and
//! throw each plane away once it is counted.
//!
//! Tuplets are counted in the same way. The twins `(W·k + 17, W·k + 19)` are bit
//! `k` of two planes. So we sieve both planes into one array, and a bit that is
//! still clear is a pair of twins. A plane that can hold no member of a tuplet is
//! never sieved: modulo 30,030, sextuplets need only 210 planes of the 5,760.

use super::sieving_primes::SievingPrimes;
use super::strip::{Strip, aligned};
use crate::arithmetic::shape::Shape;
use crate::arithmetic::wheel;
use crate::engine::kernels;
use crate::engine::tuning::Tuning;
use crate::support::progress::{Cancelled, Progress};
use crate::support::span::Span;
use crate::support::threads::Threads;

/// How many tuplets of `shape` begin in `firsts` and have no member that one of
/// the sieving primes divides. `firsts` lies above those primes.
pub(in crate::engine) fn count_survivors(
    tuning: Tuning,
    sieving: &SievingPrimes,
    firsts: Span,
    shape: Shape,
    threads: Threads,
    progress: Progress,
) -> Result<u64, Cancelled> {
    let modulus = u64::from(sieving.wheel.modulus());
    let turn_of = |number| (number - wheel::RESIDUES[0]) / modulus;
    let all_turns = Span::new(turn_of(firsts.start), turn_of(firsts.stop));
    let placements: Vec<Vec<u32>> = sieving.wheel.placements(shape).collect();
    let strips = all_turns.equal_pieces(tuning.strip_turns(firsts.stop));
    let jobs = strips.flat_map(|turns| placements.iter().map(move |members| (turns, members)));

    threads.sum(jobs, |(turns, members)| {
        let mut buffer = tuning.zeroed(Vec::new(), Strip::room_for(tuning, 1, turns.width()));
        let plane = aligned(&mut buffer);
        Strip::new(tuning, sieving, turns).sieve(members, plane);

        // The range may begin and end in the middle of a turn.
        let first_member_at = |turn| modulus * turn + u64::from(members[0]);
        let first_bit = u64::from(first_member_at(turns.start) < firsts.start);
        let end_bit = turns.width() - u64::from(first_member_at(turns.stop) > firsts.stop);
        let clear_below = |bit| clear_bits_below(tuning, plane, bit);
        let survivors = clear_below(end_bit).saturating_sub(clear_below(first_bit));

        let share = turns.share_of(all_turns) / placements.len() as f64;
        progress.part(share).finish(survivors)
    })
}

fn clear_bits_below(tuning: Tuning, plane: &[u64], end_bit: u64) -> u64 {
    let whole_words = end_bit as usize / 64;
    let last_word = u64::from_le(plane[whole_words]) & ((1 << (end_bit % 64)) - 1);
    let set_bits = kernels::count_ones(tuning.level, &plane[..whole_words]);
    end_bit - set_bits - u64::from(last_word.count_ones())
}
