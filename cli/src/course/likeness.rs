//! Tells whether an answer is really one of the course's own files.

use std::path::Path;

use proc_macro2::{Delimiter, TokenStream, TokenTree};

use super::answer::Answer;
use super::catalogue::{Exercise, Part};
use super::files::entries_of;

/// The folder, beside a starter, that holds its versions from earlier releases.
const EARLIER_STARTERS: &str = "earlier";

impl Answer {
    /// Whether this is the starter of this release or of an earlier one.
    pub(crate) fn is_starter_of(&self, exercise: &Exercise) -> bool {
        let starter = exercise.path(Part::Starter);
        let mut earlier = entries_of(&starter.with_file_name(EARLIER_STARTERS));
        self.is_starter_at(&starter) || earlier.any(|file| self.is_starter_at(&file))
    }

    /// The lessons are left out of the comparison, since they change most often.
    pub(crate) fn is_starter_at(&self, path: &Path) -> bool {
        Self::read(path).is_ok_and(|starter| starter.below_the_lesson() == self.below_the_lesson())
    }

    /// Whether this is the published solution, apart from comments and layout.
    pub(crate) fn is_solution_of(&self, exercise: &Exercise) -> bool {
        let solution = Self::read(&exercise.path(Part::Solution)).ok();
        let theirs = solution.as_ref().and_then(tokens);
        theirs.is_some() && theirs == tokens(self)
    }

    /// The `//!` comment at the top of the file, as plain text.
    pub(crate) fn lesson(&self) -> String {
        let text = String::from_utf8_lossy(self.bytes());
        let lines = text.lines().map_while(|line| line.strip_prefix("//!"));
        let lines = lines.map(|line| line.strip_prefix(' ').unwrap_or(line));
        lines.collect::<Vec<_>>().join("\n")
    }

    fn below_the_lesson(&self) -> &[u8] {
        let lines = self.bytes().split_inclusive(|&byte| byte == b'\n');
        let lesson = lines.take_while(|line| line.starts_with(b"//!"));
        self.bytes()[lesson.map(<[u8]>::len).sum()..].trim_ascii()
    }
}

/// The words, marks and literals of a file, without comments and without the
/// trailing commas that a formatter adds. `None` if the file is not Rust.
fn tokens(answer: &Answer) -> Option<Vec<String>> {
    let stream: TokenStream = str::from_utf8(answer.bytes()).ok()?.parse().ok()?;
    let mut tokens: Vec<String> = Vec::new();
    // The open brackets are a stack, as recursion would overflow on deep nesting.
    let mut open = vec![stream.into_iter()];
    while let Some(innermost) = open.last_mut() {
        match innermost.next() {
            Some(TokenTree::Group(group)) if is_doc_comment(&group) => {
                tokens.pop_if(|mark| mark == "!");
                tokens.pop_if(|mark| mark == "#");
            }
            Some(TokenTree::Group(group)) => {
                tokens.push(format!("open {:?}", group.delimiter()));
                open.push(group.stream().into_iter());
            }
            Some(leaf) => tokens.push(leaf.to_string()),
            None => {
                tokens.pop_if(|mark| mark == ",");
                tokens.push("close bracket".into());
                open.pop();
            }
        }
    }
    Some(tokens)
}

/// The tokenizer drops plain comments, but turns `/// text` into `#[doc = "text"]`.
fn is_doc_comment(group: &proc_macro2::Group) -> bool {
    let mut inside = group.stream().into_iter();
    group.delimiter() == Delimiter::Bracket
        && matches!(inside.next(), Some(TokenTree::Ident(word)) if word == "doc")
        && matches!(inside.next(), Some(TokenTree::Punct(mark)) if mark.as_char() == '=')
}

#[cfg(test)]
mod tests {
    use super::*;

    fn tokens_of(text: &str) -> Vec<String> {
        tokens(&Answer::new(text.as_bytes())).unwrap()
    }

    #[test]
    fn comments_and_layout_make_no_difference() {
        let plain = tokens_of("fn f(a: u8) -> u8 { g(a, 1) }");
        for text in [
            "//! Mine\n/// Doc\nfn f(a:u8)->u8{g(a,1)} // end",
            "/*! Mine */ fn f(\n\ta: u8,\n) -> u8 { /* a /* b */ c */ g(\na,\n1,\n) }",
        ] {
            assert_eq!(tokens_of(text), plain, "{text}");
        }
    }

    #[test]
    fn names_brackets_and_the_insides_of_strings_do() {
        for (one, other) in [
            ("a + b", "a + c"),
            ("(a + b) * c", "(a + b * c)"),
            ("\"a b\"", "\"ab\""),
            ("\"a // b\"", "\"a // c\""),
        ] {
            assert_ne!(tokens_of(one), tokens_of(other));
        }
    }

    #[test]
    fn deep_nesting_does_not_overflow_the_stack() {
        let text = format!("{}{}", "(".repeat(30_000), ")".repeat(30_000));
        assert_eq!(tokens_of(&text).len(), 60_001);
    }
}
