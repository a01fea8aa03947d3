//! Finds the comments, which the parser drops.
//!
//! Whatever lies between two tokens is white space or a comment. Looking only there
//! keeps a `//` inside a string from being taken for one.

use proc_macro2::{Span, TokenStream, TokenTree};

use super::tokens::flatten;
use super::{Located, Source};

impl Source {
    /// Each line of each comment, without the doc comments.
    pub fn comments(self) -> Vec<Located> {
        let doc_starts = ["///", "//!", "/**", "/*!"];
        let mut comments = self.comments_and_docs();
        comments.retain(|it| !doc_starts.iter().any(|start| it.text.starts_with(start)));
        comments
    }

    /// Each line of each comment, with the doc comments. A comment belongs to the code
    /// that follows it, so those in and above the learner's tests are left out.
    pub fn comments_and_docs(self) -> Vec<Located> {
        let text = self.0.trim_start_matches('\u{feff}');
        let mut without_code = text.as_bytes().to_vec();
        blank_out(text.parse().expect("it has compiled"), &mut without_code);

        let (all, answer) = (flatten(self.parse_with_tests()), flatten(self.parse()));
        let is_of_the_answer = |line: usize| {
            let next = all.iter().find(|token| token.line >= line);
            next.is_none_or(|next| answer.iter().any(|token| token.line == next.line))
        };
        let without_code = String::from_utf8_lossy(&without_code);
        let lines = (1..).zip(without_code.lines().map(|line| line.trim().to_owned()));
        let comments = lines.filter(|(line, text)| !text.is_empty() && is_of_the_answer(*line));
        comments
            .map(|(line, text)| Located { line, text })
            .collect()
    }
}

/// Overwrites each of `tokens` with spaces in the `text` that they come from.
fn blank_out(tokens: TokenStream, text: &mut [u8]) {
    let blank = |span: Span, text: &mut [u8]| {
        let bytes = text[span.byte_range()].iter_mut();
        bytes.filter(|it| **it != b'\n').for_each(|it| *it = b' ');
    };
    for token in tokens {
        match token {
            // The lexer turns a doc comment into `#[doc = ".."]`, whose tokens each span it.
            _ if matches!(text[token.span().byte_range()], [b'/', b'/' | b'*', ..]) => {}
            TokenTree::Group(group) => {
                blank(group.span_open(), text);
                blank(group.span_close(), text);
                blank_out(group.stream(), text);
            }
            leaf => blank(leaf.span(), text),
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::Source;

    fn comments(text: &'static str) -> Vec<String> {
        let comments = Source::new(text).comments().into_iter();
        comments.map(|comment| comment.to_string()).collect()
    }

    #[test]
    fn slashes_in_a_string_are_no_comment() {
        let text = "/// Doc\nfn f() { g(\"é://x\"); } /* one\ntwo */";
        assert_eq!(comments(text), ["line 2: `/* one`", "line 3: `two */`"]);
    }

    #[test]
    fn the_comments_of_a_test_are_left_out() {
        let text = "fn f() {} // mine\n// above\n#[test]\nfn g() {\n// inside\n}\n// below";
        assert_eq!(comments(text), ["line 1: `// mine`", "line 7: `// below`"]);
    }

    #[test]
    fn crlf_and_a_byte_order_mark_change_nothing() {
        let text = "\u{feff}//! Lesson\r\nfn f() {} // why\r\n";
        assert_eq!(comments(text), ["line 2: `// why`"]);
    }
}
