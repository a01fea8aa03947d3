//! # Let the audit name the tests you forgot
//!
//! `before_last(text, delimiter)` is what comes before the *last* `delimiter`, or
//! `None` if there is none. Where two overlap, the last is the one that starts last.
//!
//! You have listed kinds of input by hand. `kata-boundaries` keeps such lists. Tell
//! it your constraints and your examples, and its *audit* names each class of input
//! that the constraints allow and no example touches:
//!
//! ```text
//! delimited(text(), text().non_empty()).assert_covered_by([("a,b", ",")]);
//! ```
//!
//! You need not call it: the check audits the inputs that your suite tries, and
//! names each gap. To find an input for the gap, and to say what it should give, is
//! your part. The constraints: no whitespace, a text of at most 20 characters, and a
//! delimiter of 1 to 3.
//!
//! Task: add examples until the audit finds no gap, and no bug survives. A property
//! will do too: if it tries 50 inputs or more and kills every bug, gaps are forgiven.
//!
//! Check: `cargo test --test catch_by_audit`

pub fn suite(before_last: impl for<'a> Fn(&'a str, &str) -> Option<&'a str>) {
    assert_eq!(before_last("notes.txt", "."), Some("notes"));
}
