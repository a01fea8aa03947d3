//! # Count bytes, and not characters: a solution
//!
//! `find` and `len_utf8` both speak in bytes, as slicing does. In ASCII the two
//! counts are the same, which is why tests in plain English never see this bug.

/// What follows the first `delimiter` in `text`, if there is one.
pub fn substring_after(text: &str, delimiter: char) -> Option<&str> {
    let start = text.find(delimiter)?;
    Some(&text[start + delimiter.len_utf8()..])
}
