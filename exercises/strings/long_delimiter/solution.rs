//! # Skip the whole delimiter: a solution
//!
//! `find` says where the delimiter *starts*. The `1` was the length of the only
//! delimiter that anyone had tried.

/// What follows the first `delimiter` in `text`, if there is one.
pub fn substring_after<'a>(text: &'a str, delimiter: &str) -> Option<&'a str> {
    let start = text.find(delimiter)?;
    Some(&text[start + delimiter.len()..])
}
