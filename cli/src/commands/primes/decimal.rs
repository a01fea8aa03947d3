//! Prints a long list of close numbers quickly.
//!
//! Neighbouring primes differ only in their last digits. So the leading digits
//! are worked out once for each ten thousand, and the last four are looked up.

use std::io::Write;

const TAIL: u64 = 10_000;

/// Four digits and a newline, padded so that one store writes them.
static TAILS: [[u8; 8]; TAIL as usize] = {
    let mut tails = [*b"0000\n   "; TAIL as usize];
    let mut index = 0;
    while index < 4 * tails.len() {
        let (number, place) = (index / 4, index % 4);
        tails[number][3 - place] += (number / 10usize.pow(place as u32) % 10) as u8;
        index += 1;
    }
    tails
};

/// One line for each of `numbers`, which rise or fall.
pub(super) fn lines(numbers: &[u64]) -> Vec<u8> {
    let largest = numbers.first().max(numbers.last()).unwrap_or(&0);
    let widest_line = largest.checked_ilog10().unwrap_or(0) as usize + 2;
    // Each line is written with padding, which the next one overwrites.
    let mut text = vec![0; numbers.len() * widest_line + 24];
    let (mut len, mut rest) = (0, numbers);
    while let Some(&first) = rest.first() {
        let (mut head, base) = ([0; 16], first - first % TAIL);
        if base == 0 {
            let line = format!("{first}\n");
            text[len..][..line.len()].copy_from_slice(line.as_bytes());
            (len, rest) = (len + line.len(), &rest[1..]);
            continue;
        }
        let mut unused = &mut head[..];
        write!(unused, "{}", first / TAIL).expect("u64::MAX has 20 digits");
        let head_len = 16 - unused.len();
        while let Some((number, others)) = rest.split_first()
            && let Some(offset @ ..TAIL) = number.checked_sub(base)
        {
            let line = &mut text[len..len + 24];
            line[..16].copy_from_slice(&head);
            line[head_len..][..8].copy_from_slice(&TAILS[offset as usize]);
            (len, rest) = (len + head_len + 5, others);
        }
    }
    text.truncate(len);
    text
}

#[cfg(test)]
mod tests {
    use kata_boundaries::{integers, seeded, vecs};
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn the_lines_are_what_format_gives() {
        let number = integers::<u64>(..).near((1..20).map(|power| 10u64.pow(power)));
        proptest!(seeded(1), |(mut numbers in vecs(number, ..50), falling: bool)| {
            numbers.sort_by_key(|&number| if falling { !number } else { number });
            let expected: String = numbers.iter().map(|number| format!("{number}\n")).collect();
            prop_assert_eq!(String::from_utf8(lines(&numbers)).unwrap(), expected);
        });
    }

    #[test]
    fn a_fall_from_the_top_to_zero_does_not_wrap() {
        assert_eq!(lines(&[u64::MAX, 0]), b"18446744073709551615\n0\n");
    }
}
