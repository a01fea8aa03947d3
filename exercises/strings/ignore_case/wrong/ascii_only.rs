//! Fails `case_is_ignored_and_the_result_keeps_its_own`.

/// What follows the first `delimiter` in `text`, in whichever case it is written.
///
/// Two characters match if their `to_lowercase()` is the same.
pub fn after_ignoring_case<'a>(text: &'a str, delimiter: &str) -> Option<&'a str> {
    let start = text
        .to_ascii_lowercase()
        .find(&delimiter.to_ascii_lowercase())?;
    Some(&text[start + delimiter.len()..])
}
