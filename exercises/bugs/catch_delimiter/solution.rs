//! # Look past 100% coverage: a solution
//!
//! Take each parameter, and ask what *kinds* of value it has: none, one, several.
//! Then ask how the parameters can lie to each other: first, last, more than once.
//! One example of each kind is worth more than a hundred of the same.

pub fn suite(substring_after: impl for<'a> Fn(&'a str, &str) -> Option<&'a str>) {
    assert_eq!(substring_after("key=value", "="), Some("value"));
    assert_eq!(substring_after("key", "="), None);

    // What the delimiter is.
    assert_eq!(substring_after("key", ""), Some("key"));
    assert_eq!(substring_after("key=>value", "=>"), Some("value"));
    assert_eq!(substring_after("key→value", "→"), Some("value"));

    // Where it is.
    assert_eq!(substring_after("=value", "="), Some("value"));
    assert_eq!(substring_after("key=", "="), Some(""));
    assert_eq!(substring_after("a=b=c", "="), Some("b=c"));
}
