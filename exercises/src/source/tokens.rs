//! Source text as a row of words and marks, each with its line.

use std::fmt;

use proc_macro2::{Delimiter, TokenTree};
use quote::ToTokens;

/// A piece of source, and its line.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Located {
    /// Counted from 1.
    pub line: usize,
    /// A word, a mark or a comment.
    pub text: String,
}

impl Located {
    pub(super) fn of(token: impl fmt::Display + syn::spanned::Spanned) -> Self {
        Self {
            line: token.span().start().line,
            text: token.to_string(),
        }
    }
}

impl fmt::Display for Located {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}: `{}`", self.line, self.text)
    }
}

/// The tokens of a piece of syntax in a row. Each mark stands alone, so `::` is two tokens.
pub(super) fn flatten(syntax: impl ToTokens) -> Vec<Located> {
    let of_tree = |tree| {
        let TokenTree::Group(group) = tree else {
            return vec![Located::of(tree)];
        };
        let [open, close] = match group.delimiter() {
            Delimiter::Bracket => ["[", "]"],
            Delimiter::Brace => ["{", "}"],
            _ => ["(", ")"],
        };
        let bracket = |text: &str, span: proc_macro2::Span| {
            let (line, text) = (span.start().line, text.to_owned());
            vec![Located { line, text }]
        };
        let open = bracket(open, group.span_open());
        let close = bracket(close, group.span_close());
        [open, flatten(group.stream()), close].concat()
    };
    let trees = syntax.into_token_stream().into_iter();
    trees.flat_map(of_tree).collect()
}

/// The same row without the lines.
pub(super) fn words(syntax: impl ToTokens) -> Vec<String> {
    let row = flatten(syntax).into_iter();
    row.map(|token| token.text).collect()
}

/// The first place in `words` where the rest of the row matches.
///
/// `position(&words, |rest| matches!(rest, ["&", "mut", ..]))` finds a `&mut`.
pub(super) fn position(words: &[String], matches: impl Fn(&[&str]) -> bool) -> Option<usize> {
    let row: Vec<&str> = words.iter().map(String::as_str).collect();
    (0..row.len()).find(|&start| matches(&row[start..]))
}

/// Whether there is such a [`position`].
pub(super) fn has(words: &[String], matches: impl Fn(&[&str]) -> bool) -> bool {
    position(words, matches).is_some()
}
