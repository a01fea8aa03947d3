//! Why a text is not a number.

use std::fmt;

use super::{MAX_DEPTH, MAX_LEN};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum NumberError {
    Empty,
    Negative,
    NotWhole,
    TooLarge,
    TooLong,
    TooDeep,
    BadCommas,
    AmbiguousPoint,
    SpaceInside,
    NoDigits,
    EndsEarly,
    Unclosed,
    Unexpected(char),
}

impl fmt::Display for NumberError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Empty => write!(f, "it is empty"),
            Self::Negative => write!(f, "it is negative"),
            Self::NotWhole => write!(f, "it is not a whole number"),
            Self::TooLarge => write!(f, "it is too large: the most is 2^64-1 = {}", u64::MAX),
            Self::TooLong => write!(f, "it is too long: the limit is {MAX_LEN} bytes"),
            Self::TooDeep => write!(f, "its parentheses nest more than {MAX_DEPTH} deep"),
            Self::BadCommas => write!(
                f,
                "commas must separate groups of three digits, as in 1,000"
            ),
            Self::AmbiguousPoint => write!(
                f,
                "it is ambiguous: the point could mark decimals or thousands; leave it out, or write 1,000"
            ),
            Self::SpaceInside => write!(f, "it has a space between digits; write 1_000 or 1,000"),
            Self::NoDigits => write!(f, "digits must follow '.', 'e' and '0x'"),
            Self::EndsEarly => write!(f, "a number is missing at its end"),
            Self::Unclosed => write!(f, "a ')' is missing"),
            Self::Unexpected(found) => write!(f, "{found:?} does not belong there"),
        }
    }
}

impl std::error::Error for NumberError {}
