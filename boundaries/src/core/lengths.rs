//! What texts and lists have in common: their lengths.

use super::prelude::*;

/// The longest text or list that a domain builds.
pub(crate) const LONGEST: usize = 1 << 20;

/// How far tests go beyond the least length, when no greatest is stated.
const UNBOUNDED_REACH: usize = 1025;

/// Larger constants in a source text are seldom lengths.
const NEAR_A_CONSTANT: usize = 4097;

pub(crate) fn too_long(length: impl std::fmt::Display) -> String {
    format!("a length of {length} is too long to build: the limit is {LONGEST}, or no bound at all")
}

/// How the name of a class states a length: "is empty", "has 1 item", "has 2 items".
pub(crate) fn length_claim(length: usize, unit: &str) -> String {
    match length {
        0 => "is empty".into(),
        1 => format!("has 1 {unit}"),
        _ => format!("has {length} {unit}s"),
    }
}

/// The lengths of a text or a list, with both ends included.
#[derive(Clone, Copy)]
pub(crate) struct Lengths {
    pub(crate) fewest: usize,
    pub(crate) most: Option<usize>,
}

impl Lengths {
    pub(crate) fn contains(self, length: usize) -> bool {
        self.fewest <= length && self.most.is_none_or(|most| length <= most)
    }

    /// The greatest length that tests go to.
    pub(crate) fn reach(self) -> usize {
        self.most.unwrap_or(self.fewest + UNBOUNDED_REACH)
    }

    /// A constant and its neighbours as lengths, if they are short enough to build many of.
    pub(crate) fn near(constant: &Value) -> impl Iterator<Item = usize> {
        let is_number = matches!(constant, Value::Integer(_));
        let lengths = [0, -1, 1].map(|by| usize::try_from(constant.number() + by));
        (lengths.into_iter().flatten()).filter(move |&len| is_number && len <= NEAR_A_CONSTANT)
    }

    /// The `nth` length at which a counter or a buffer may overflow: 256, 255, 257, 512 and so on.
    /// If that is not allowed, the nearest that is.
    pub(crate) fn overflowing(self, nth: usize) -> usize {
        let power = 256 << (nth / 3);
        [power, power - 1, power + 1][nth % 3].clamp(self.fewest, self.reach())
    }
}
