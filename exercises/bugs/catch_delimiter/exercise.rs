//! # Look past 100% coverage
//!
//! `substring_after(text, delimiter)` is what follows the first `delimiter`, or
//! `None` if there is none. An empty delimiter is found at the very start.
//!
//! These two examples run every line and every branch of an implementation. But
//! both have the same kind of delimiter, and only one kind of place for it.
//!
//! Task: add examples until no bug survives.
//!
//! Check: `cargo test --test catch_delimiter`

pub fn suite(substring_after: impl for<'a> Fn(&'a str, &str) -> Option<&'a str>) {
    assert_eq!(substring_after("key=value", "="), Some("value"));
    assert_eq!(substring_after("key", "="), None);
}
