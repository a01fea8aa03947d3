//! Fails `lowercasing_may_change_a_length`.

/// What follows the first `delimiter` in `text`, in whichever case it is written.
///
/// Two characters match if their `to_lowercase()` is the same.
pub fn after_ignoring_case<'a>(text: &'a str, delimiter: &str) -> Option<&'a str> {
    let start = text.to_lowercase().find(&delimiter.to_lowercase())?;
    text.get(start + delimiter.len()..)
}
