//! What a kind of value must say about itself to become a domain.

use std::any::Any;

use super::prelude::*;

/// A kind of value, with its stated limits: the integers from 1 to 31, or lists of text.
///
/// A shape knows nothing of edges, which are [classes](super::class::Class). It answers four
/// questions: is this value one of mine, what is an ordinary one, what is simpler than this one,
/// and how is it written?
///
/// Simplifying starts from the value alone, and not from the choices that generated it, as
/// proptest's `ValueTree` does. So a failure that one class found can shrink to a member of
/// another, or of none.
pub(crate) trait Shape: Any {
    /// Whether the value is of this kind and within the limits, and each of its parts is allowed.
    /// It is asked of any value. The other methods are given only values of this kind.
    fn holds(&self, value: &Value) -> bool;

    /// A value of no class in particular, with the bias of `rng`. It may break a constraint.
    fn ordinary(&self, rng: &mut Rng) -> Value;

    /// The ways to make the value simpler, the most promising first.
    fn simpler(&self, value: &Value) -> Paths;

    /// The value as Rust source.
    fn literal(&self, value: &Value, strings: Strings) -> String;

    /// The values at and next to a constant, which may be of any kind. The closest match comes
    /// first. The caller drops those that are not allowed.
    fn near(&self, _constant: &Value) -> Vec<Value> {
        Vec::new()
    }

    /// The least and the greatest value, if the values are integers.
    fn bounds(&self) -> Option<(i128, i128)> {
        None
    }
}

/// How a literal writes the texts within it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Strings {
    /// As a `String`: `"ab".to_string()`, `"a".repeat(99)`.
    Owned,
    /// As a `&str`: `"ab"`, `&"a".repeat(99)`.
    Borrowed,
    /// As a `&'static str`, however long. A list could not keep a borrowed temporary alive.
    Static,
}

impl Strings {
    pub(crate) fn literal(self, text: &str) -> String {
        let first = text.chars().next().map(String::from).unwrap_or_default();
        let count = text.chars().count();
        let is_run = count > 8 && text == first.repeat(count);
        match self {
            Self::Owned if is_run => format!("{first:?}.repeat({count})"),
            Self::Owned => format!("{text:?}.to_string()"),
            Self::Borrowed if is_run => format!("&{first:?}.repeat({count})"),
            Self::Borrowed | Self::Static => format!("{text:?}"),
        }
    }
}
