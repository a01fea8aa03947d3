//! Rising series of numbers at which code tends to change its behaviour.

use std::ops::Range;

use crate::core::prelude::*;

/// The first value that is too large for `i8`, `u8`, `i16`, and so on, is 2 to these powers.
const TYPE_BITS: [u32; 8] = [7, 8, 15, 16, 31, 32, 63, 64];

/// The least and the greatest value of each integer type, and the numbers just beyond them. Those
/// beyond come first, since a short run may not reach the rest.
pub(crate) fn type_limits() -> Vec<i128> {
    let signed = [63, 31, 15, 7].map(|bits| 1 << bits);
    let (least, unsigned) = (signed.map(|it| -it), signed.map(|it| 2 * it));
    let [under, top, signed_top] = [least, unsigned, signed].map(|all| all.map(|it| it - 1));
    [signed, under, unsigned, least, top, signed_top].concat()
}

/// A series is mirrored below zero. None holds 0, and only the multiples of 1 hold 1,
/// because those two numbers have classes of their own.
#[derive(Clone, Copy)]
pub(crate) enum Series {
    /// 4, 8, 16, …
    PowersOfTwo,
    /// 128, 256, 32768, 65536, …
    OverflowPoints,
    /// 4, 9, 16, …
    Squares,
    /// 10, 100, 1000, …
    PowersOfTen,
    Multiples(i128),
}

impl Series {
    pub(crate) fn term(self, index: i128) -> i128 {
        match self {
            Self::PowersOfTwo => 4 << index,
            Self::OverflowPoints => 1 << TYPE_BITS[index as usize],
            Self::Squares => (index + 2).pow(2),
            Self::PowersOfTen => 10_i128.pow(index as u32 + 1),
            Self::Multiples(step) => step * (index + 1),
        }
    }

    /// How many terms are at most `limit`.
    pub(crate) fn count_up_to(self, limit: i128) -> i128 {
        match self {
            _ if limit < 1 => 0,
            Self::PowersOfTwo => limit.ilog2().saturating_sub(1).into(),
            Self::OverflowPoints => TYPE_BITS.partition_point(|&bits| 1 << bits <= limit) as i128,
            Self::Squares => limit.isqrt() - 1,
            Self::PowersOfTen => limit.ilog10().into(),
            Self::Multiples(step) => limit / step,
        }
    }

    pub(crate) fn contains(self, number: i128) -> bool {
        let count = self.count_up_to(number.abs());
        count > 0 && self.term(count - 1) == number.abs()
    }

    /// How many of the terms from `low` to `high` deserve a case each.
    pub(crate) fn variants(self, low: i128, high: i128) -> usize {
        let sides = self.sides(low, high).into_iter();
        let terms: i128 = sides.map(|(_, indices)| indices.end - indices.start).sum();
        let is_dense = matches!(self, Self::Squares | Self::Multiples(_));
        terms.min(if is_dense { 4 } else { terms }) as usize
    }

    /// What a term is called, and the share of a short run that each of its three classes gets.
    /// The sweep through the magnitudes meets many powers too.
    pub(crate) fn name_and_weight(self) -> (String, usize) {
        match self {
            Self::PowersOfTwo => ("a power of two".into(), 1),
            Self::OverflowPoints => ("a type's overflow point".into(), 10),
            Self::Squares => ("a square".into(), 1),
            Self::PowersOfTen => ("a power of ten".into(), 3),
            Self::Multiples(step) => (format!("a multiple of {step}"), 3),
        }
    }

    /// The sign and the indices of the terms from `low` to `high`, for each side of zero that has any.
    fn sides(self, low: i128, high: i128) -> Vec<(i128, Range<i128>)> {
        let indices = |low: i128, high| self.count_up_to(low - 1)..self.count_up_to(high);
        let mut sides = vec![(1, indices(low, high)), (-1, indices(-high, -low))];
        sides.retain(|(_, indices)| !indices.is_empty());
        sides
    }

    /// A term from `low` to `high`, if there is one.
    ///
    /// The variants run from the largest term down, on the two sides of zero in turn, since
    /// the largest is where precision runs out. Other draws lean to either end of the series.
    pub(crate) fn term_within(self, low: i128, high: i128, rng: &mut Rng) -> Option<i128> {
        let (sides, variant) = (self.sides(low, high), rng.variant.take());
        if rng.bias == Bias::Simplest || sides.is_empty() {
            return (rng.bias == Bias::Simplest).then(|| self.term(0));
        }
        let side = variant.unwrap_or_else(|| rng.index(sides.len() - 1)) % sides.len();
        let (sign, Range { start, end }) = sides[side];
        let due = variant.map(|variant| end - 1 - (variant / sides.len()) as i128);
        let index = match rng.index(3) {
            0 | 1 => start + rng.magnitude(end - 1 - start),
            2 => start + rng.up_to(end - 1 - start),
            _ => end - 1 - rng.magnitude(end - 1 - start),
        };
        Some(sign * self.term(due.filter(|&due| due >= start).unwrap_or(index)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::core::rng::tests::outcomes;

    #[test]
    fn every_term_in_a_range_can_be_drawn_and_no_other() {
        let squares = |low, high| outcomes(|rng| Series::Squares.term_within(low, high, rng));
        assert_eq!(squares(-9, 24), [-9, -4, 4, 9, 16].map(Some));
        assert_eq!(squares(-170, -144), [-169, -144].map(Some));
        assert_eq!(squares(26, 35), [None]);
    }
}
