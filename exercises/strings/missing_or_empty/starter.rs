//! # Tell missing from empty
//!
//! In a settings file, `prefix=` sets the prefix to nothing, on purpose. A bare
//! `prefix` gives no value at all, and gets the default. This code treats the two
//! alike, so nobody can turn the prefix off.
//!
//! Task: return `None` only when the delimiter is missing, and `Some("")` when
//! nothing follows it. Then let `value_or` keep an empty value.
//!
//! Check: `cargo test --test missing_or_empty`

/// What follows the first `delimiter` in `text`, if there is one.
pub fn substring_after<'a>(text: &'a str, delimiter: &str) -> Option<&'a str> {
    let start = text
        .find(delimiter)
        .map_or(text.len(), |at| at + delimiter.len());
    Some(&text[start..]).filter(|rest| !rest.is_empty())
}

/// The value in a line such as `name=value`, or `default` if the line has no `=`.
pub fn value_or<'a>(line: &'a str, default: &'a str) -> &'a str {
    match substring_after(line, "=") {
        None | Some("") => default,
        Some(value) => value,
    }
}
