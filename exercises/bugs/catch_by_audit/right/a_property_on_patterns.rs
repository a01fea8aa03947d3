//! States the words as regular expressions.

use kata_boundaries::{delimited, text};

pub fn suite(before_last: impl for<'a> Fn(&'a str, &str) -> Option<&'a str>) {
    let inputs = delimited(text().matching(r"\S{0,20}"), text().matching(r"\S{1,3}"));
    inputs.check(|(text, delimiter)| {
        let expected = text.rfind(&delimiter).map(|at| &text[..at]);
        assert_eq!(before_last(&text, &delimiter), expected);
    });
}
