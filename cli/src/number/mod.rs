//! Numbers as people type or paste them: `1,000,000`, `2.5e9`, `2^64-1`, `2.5×10⁹`.
//! All arithmetic is exact, and a text that could mean two things is refused.
//!
//! `spelling` turns typeset characters into plain ones, `parser` works out the
//! arithmetic, and `literal` reads each run of digits. `arguments` deals with what a
//! shell and clap do to a number before it gets here.

mod arguments;
mod decimal;
mod error;
mod literal;
mod parser;
mod spelling;
#[cfg(test)]
mod tests;

pub(crate) use arguments::{HELP, shield_signs, split_number_warning};
pub(crate) use error::{MAX_LEN, NumberError};
pub(crate) use spelling::{continues, is_filler};

pub(crate) fn parse(text: &str) -> Result<u64, NumberError> {
    if text.len() > MAX_LEN {
        return Err(NumberError::TooLong);
    }
    match parser::evaluate(spelling::unquoted(&spelling::plain(text)))? {
        ..0 => Err(NumberError::Negative),
        value => value.try_into().map_err(|_| NumberError::TooLarge),
    }
}

/// Reads one item of a list, which may have been pasted with its punctuation, as
/// in `[12, 15, 18]`.
pub(crate) fn parse_item(text: &str) -> Result<u64, NumberError> {
    let item = spelling::without_list_marks(text);
    // The error should be about the whole text if that is too long, or all punctuation.
    if text.len() > MAX_LEN || item.is_empty() {
        return parse(text);
    }
    parse(item)
}
