//! # Use an offset only where you found it: a solution
//!
//! Nothing is copied, so there is no second string for an offset to belong to. Even
//! the delimiter's length is no guide to the length of its match. So the match is
//! walked in the text itself, and the answer is whatever is left.

/// What follows the first `delimiter` in `text`, in whichever case it is written.
///
/// Two characters match if their `to_lowercase()` is the same.
pub fn after_ignoring_case<'a>(text: &'a str, delimiter: &str) -> Option<&'a str> {
    let mut tails = (0..=text.len()).filter_map(|start| text.get(start..));
    tails.find_map(|tail| strip_prefix_ignoring_case(tail, delimiter))
}

fn strip_prefix_ignoring_case<'a>(text: &'a str, prefix: &str) -> Option<&'a str> {
    let mut rest = text.chars();
    let is_next = |wanted: char| {
        rest.next()
            .is_some_and(|found| found.to_lowercase().eq(wanted.to_lowercase()))
    };
    prefix.chars().all(is_next).then_some(rest.as_str())
}
