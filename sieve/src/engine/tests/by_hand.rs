//! The range that `docs/engine.md` sieves by hand. The manual's own tests check
//! that the page quotes these tables.

use fearless_simd::Level;

use crate::arithmetic::modular::inverse;
use crate::arithmetic::wheel::RESIDUES;
use crate::engine::{Block, Tuning};
use crate::support::progress::Progress;
use crate::support::span::Span;

const PRIMES: [u32; 5] = [7, 11, 13, 17, 19];
const FIRST_TURN: u64 = 10;
const TURNS: u32 = 7;

const FIRST_BITS: &str = "
prime         7  11  13  17  19
30⁻¹ mod p    4   7  10   4   7
first bit     1   9   3   6  13
";

const PLANES: &str = "
turn       10  11  12  13  14  15  16
plane  7  307 337 367 397   . 457 487
plane 11  311   .   . 401 431 461 491
plane 13  313   . 373   . 433 463   .
plane 17  317 347   .   .   . 467   .
plane 19    . 349 379 409 439   . 499
plane 23    . 353 383   . 443   . 503
plane 29    . 359 389 419 449 479 509
plane 31  331   .   . 421   .   .   .
";

const BYTES: &str = "
turn  10        11        12        13        14        15        16
bits  11110001  10011110  10101110  11001011  01101110  11110010  11001110
";

fn first_bits(residue: u64) -> [u32; 5] {
    super::first_bits(Level::new(), (30, residue as u32), FIRST_TURN, PRIMES)
}

/// The last `columns` cells of each row of `table`.
fn cells(table: &str, columns: usize) -> Vec<Vec<&str>> {
    let rows = table
        .trim()
        .lines()
        .map(|row| row.split_whitespace().collect::<Vec<_>>());
    rows.map(|row| row[row.len() - columns..].to_vec())
        .collect()
}

#[test]
fn the_manual_has_the_first_multiples_in_the_plane_of_13() {
    let inverses = PRIMES.map(|prime| inverse(30, prime).unwrap());
    let rows = [PRIMES, inverses, first_bits(13)].map(|row| row.map(|cell| cell.to_string()));
    assert_eq!(cells(FIRST_BITS, 5), rows);
}

#[test]
fn the_manual_has_what_survives_in_each_plane() {
    for (row, residue) in cells(PLANES, TURNS as usize)[1..].iter().zip(RESIDUES) {
        let cell = |bit: u32| {
            let mut primes = PRIMES.into_iter().zip(first_bits(residue));
            if primes.any(|(prime, first)| bit % prime == first) {
                ".".to_string()
            } else {
                (30 * (FIRST_TURN + u64::from(bit)) + residue).to_string()
            }
        };
        assert_eq!(*row, (0..TURNS).map(cell).collect::<Vec<_>>());
    }
}

#[test]
fn the_manual_has_the_bytes_of_the_block() {
    let (tuning, span) = (
        Tuning::for_this_cpu().without_shortcuts(),
        Span {
            start: 307,
            stop: 516,
        },
    );
    let block = Progress::unwatched(|progress| Block::sieve(tuning, span, progress));
    let lowest_bit_first = block.words[0]
        .to_le_bytes()
        .map(|byte| format!("{:08b}", byte.reverse_bits()));
    assert_eq!(
        cells(BYTES, TURNS as usize)[1],
        lowest_bit_first[..TURNS as usize]
    );
}
