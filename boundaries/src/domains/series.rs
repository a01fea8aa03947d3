//! Rising series of numbers at which code tends to change its behaviour.

use std::fmt;
use std::ops::Range;

use crate::core::rng::{Bias, Rng};

/// The first value that is too large for `i8`, `u8`, `i16`, and so on, is 2 to these powers.
const TYPE_BITS: [u32; 8] = [7, 8, 15, 16, 31, 32, 63, 64];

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
        if limit < 1 {
            return 0;
        }
        match self {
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
        let worthwhile = match self {
            Self::Squares | Self::Multiples(_) => 4,
            _ => terms,
        };
        terms.min(worthwhile) as usize
    }

    /// The share of a short run that each of its three classes gets. The sweep through the
    /// magnitudes meets many powers too.
    pub(crate) fn weight(self) -> usize {
        match self {
            Self::OverflowPoints => 10,
            Self::PowersOfTen | Self::Multiples(_) => 3,
            Self::PowersOfTwo | Self::Squares => 1,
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
        if rng.bias == Bias::Simplest {
            return Some(self.term(0));
        }
        let sides = self.sides(low, high);
        if sides.is_empty() {
            return None;
        }
        if let Some(variant) = rng.variant.take() {
            let (sign, indices) = &sides[variant % sides.len()];
            let index = indices.end - 1 - (variant / sides.len()) as i128;
            if indices.contains(&index) {
                return Some(sign * self.term(index));
            }
        }
        let (sign, Range { start, end }) = rng.pick(&sides);
        let index = match rng.index(3) {
            0 | 1 => start + rng.magnitude(end - 1 - start),
            2 => start + rng.up_to(end - 1 - start),
            _ => end - 1 - rng.magnitude(end - 1 - start),
        };
        Some(sign * self.term(index))
    }
}

impl fmt::Display for Series {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::PowersOfTwo => f.write_str("a power of two"),
            Self::OverflowPoints => f.write_str("a type's overflow point"),
            Self::Squares => f.write_str("a square"),
            Self::PowersOfTen => f.write_str("a power of ten"),
            Self::Multiples(step) => write!(f, "a multiple of {step}"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::core::rng::outcomes;

    #[test]
    fn every_term_in_a_range_can_be_drawn_and_no_other() {
        let squares = |low, high| outcomes(|rng| Series::Squares.term_within(low, high, rng));
        assert_eq!(squares(-9, 24), [-9, -4, 4, 9, 16].map(Some));
        assert_eq!(squares(-170, -144), [-169, -144].map(Some));
        assert_eq!(squares(26, 35), [None]);
    }
}
