//! Substring searches that are wrong on purpose.

use kata_boundaries::{delimited, text};
use katas::prelude::*;

use crate::{Bug, bug};

pub(crate) fn bugs() -> [Bug; 4] {
    let inputs = || (delimited(text(), text().non_empty()), (".*", ".+"));
    [
        bug(
            "Strings: the delimiter's characters are counted as bytes",
            inputs(),
            |(text, d)| {
                let after = text
                    .find(&d)
                    .and_then(|at| text.get(at + d.chars().count()..));
                after == text.substring_after(&d)
            },
        ),
        bug(
            "Strings: a delimiter at the very end counts as missing",
            inputs(),
            |(text, d)| {
                let mut starts = 0..text.len().saturating_sub(d.len());
                let at = starts.find(|&at| text.as_bytes()[at..].starts_with(d.as_bytes()));
                at.map(|at| &text[..at]) == text.substring_before(&d)
            },
        ),
        bug(
            "Strings: the search does not back up after a false start",
            inputs(),
            |(text, d)| after_without_backing_up(&text, &d) == text.substring_after(&d),
        ),
        bug(
            "Strings: the last of `split` misses an overlapping delimiter",
            inputs(),
            |(text, d)| text.split(&d).skip(1).last() == text.substring_after_last(&d),
        ),
    ]
}

fn after_without_backing_up<'a>(text: &'a str, delimiter: &str) -> Option<&'a str> {
    let mut matched = 0;
    let end = text.bytes().position(|byte| {
        matched = if byte == delimiter.as_bytes()[matched] {
            matched + 1
        } else {
            0
        };
        matched == delimiter.len()
    })?;
    text.get(end + 1..)
}
