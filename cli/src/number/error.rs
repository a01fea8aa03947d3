//! Why a text is not a number.

use std::fmt;

/// In bytes. It also bounds the recursion of a tower of powers.
pub(crate) const MAX_LEN: usize = 256;
/// How deep parentheses may nest.
pub(super) const MAX_DEPTH: usize = 16;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum NumberError {
    Empty,
    Negative,
    NotWhole,
    TooLarge,
    TooLong,
    TooDeep,
    BadGroups,
    AmbiguousPoint,
    NoDigits,
    EndsEarly,
    Unclosed,
    Unexpected(char),
}

impl fmt::Display for NumberError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let cause = match *self {
            Self::Empty => "it is empty",
            Self::Negative => "it is negative",
            Self::NotWhole => "it is not a whole number",
            Self::TooLarge => &format!("it is too large: the most is 2^64-1 = {}", u64::MAX),
            Self::TooLong => &format!("it is too long: the limit is {MAX_LEN} bytes"),
            Self::TooDeep => &format!("its parentheses nest more than {MAX_DEPTH} deep"),
            Self::BadGroups => {
                "digits must be in groups of three, as in 1,000; \
                 put spaces between numbers, and a point before decimals"
            }
            Self::AmbiguousPoint => {
                "it is ambiguous: the point could mark decimals or thousands; \
                 leave it out, or write 1,000"
            }
            Self::NoDigits => "digits must follow '.', 'e' and '0x'",
            Self::EndsEarly => "a number is missing at its end",
            Self::Unclosed => "a ')' is missing",
            // A digit is out of place only after a space, which has ended the number.
            Self::Unexpected('0'..='9') => "it has a space between digits; write 1_000 or 1,000",
            Self::Unexpected(char::REPLACEMENT_CHARACTER) => "it is not in UTF-8",
            Self::Unexpected(found) => {
                &format!("{found:?} does not belong there; write a number such as 1000 or 1e6")
            }
        };
        f.write_str(cause)
    }
}

impl std::error::Error for NumberError {}
