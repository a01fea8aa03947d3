//! Lints on the learner's source, for the refactorings that no call can see.
//!
//! They parse the file themselves, so that the course needs no clippy. A module
//! named `tests` is the learner's own business, and is left out.

mod function;

use std::fmt;

use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;

use crate::{Fault, Finding};
pub use function::{Body, Function};

/// The text of a learner's file.
#[derive(Debug, Clone, Copy)]
pub struct Source(&'static str);

/// A piece of source, and its line.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Located {
    /// Counted from 1.
    pub line: usize,
    /// A word, a mark or a comment.
    pub text: String,
}

impl Located {
    fn of(token: impl fmt::Display + syn::spanned::Spanned) -> Self {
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

impl Source {
    /// Wraps the text of a file that compiles.
    pub const fn new(text: &'static str) -> Self {
        Self(text)
    }

    /// The comments, without the doc comments.
    pub fn comments(self) -> Vec<Located> {
        let comment_on = |(text, line): (&str, usize)| {
            let start = text.find("//").or_else(|| text.find("/*"))?;
            let text = text[start..].trim_end().to_owned();
            let is_doc = text.starts_with("///") || text.starts_with("//!");
            (!is_doc).then_some(Located { line, text })
        };
        self.0.lines().zip(1..).filter_map(comment_on).collect()
    }

    /// Every function and method that has a body.
    pub fn functions(self) -> Vec<Function> {
        function::all_in(&self.parse())
    }

    /// The function of this name, or a fault if it is gone.
    pub fn function(self, name: &str) -> Result<Function, Fault> {
        let mut functions = self.functions().into_iter();
        let found = functions.find(|function| function.name.text == name);
        found.ok_or_else(|| Fault(format!("there is no function `{name}`")))
    }

    /// Whether the code has this keyword or name. Comments and strings do not count.
    pub fn mentions(self, word: &str) -> bool {
        self.avoids(&[word]).is_err()
    }

    /// Finds fault with the first use of any of these keywords or names.
    pub fn avoids(self, words: &[&str]) -> Finding {
        let tokens = self.tokens();
        match tokens.iter().find(|token| words.contains(&&*token.text)) {
            Some(token) => Err(Fault(format!("{token} is ruled out in this exercise"))),
            None => Ok(()),
        }
    }

    /// Finds fault with code that reaches for the solution, the check or an oracle.
    pub fn borrows_nothing(self) -> Finding {
        let tokens = self.tokens();
        let texts = Vec::from_iter(tokens.iter().map(|token| token.text.as_str()));
        let borrows_at = |&index: &usize| match texts[index..] {
            ["course", ":", ":", "given", ..] => false,
            ["course" | "crate" | "super" | "tests", ":", ":", ..] => true,
            ["course" | "crate" | "super" | "tests", "as", ..] => true,
            ["include", "!", ..] | ["mod", _, ";", ..] => true,
            _ => false,
        };
        match (0..texts.len()).find(borrows_at) {
            Some(index) => Err(Fault(format!("{} borrows other code", tokens[index]))),
            None => Ok(()),
        }
    }

    fn parse(self) -> syn::File {
        let mut file = syn::parse_file(self.0).expect("the file has compiled");
        let is_tests = |item: &_| matches!(item, syn::Item::Mod(module) if module.ident == "tests");
        file.items.retain(|item| !is_tests(item));
        file
    }

    fn tokens(self) -> Vec<Located> {
        flatten(self.parse().into_token_stream())
    }
}

/// The tokens in a row. An opening bracket of any shape is `(`, and closing ones are left out.
fn flatten(tokens: TokenStream) -> Vec<Located> {
    let leaves = |tree| match tree {
        TokenTree::Group(group) => {
            let line = group.span_open().start().line;
            let text = "(".to_owned();
            [vec![Located { line, text }], flatten(group.stream())].concat()
        }
        leaf => vec![Located::of(leaf)],
    };
    tokens.into_iter().flat_map(leaves).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_word_counts_only_in_code() {
        let source = Source::new("/// while\nfn f() -> &'static str {\n \"while\" // while\n}");
        assert!(!source.mentions("while"));
        assert!(Source::new("fn f() { dbg!(while false {}); }").mentions("while"));
    }

    #[test]
    fn crlf_and_a_byte_order_mark_change_nothing() {
        let source = Source::new("\u{feff}//! Lesson\r\nfn f() {} // why\r\n");
        assert_eq!(source.comments()[0].to_string(), "line 2: `// why`");
        assert_eq!(source.functions()[0].name.to_string(), "line 2: `f`");
    }

    #[test]
    fn every_way_to_another_file_is_borrowing() {
        for text in [
            "pub use course::oracle::primes_up_to;",
            "use course::{given, oracle};",
            "include!(\"solution.rs\");",
            "#[path = \"solution.rs\"] mod theirs;",
            "fn f() { super::expected() }",
            "use crate::*;",
            "use course as theirs;",
            "mod tests { pub use course::oracle::*; } pub use tests::*;",
        ] {
            assert!(Source::new(text).borrows_nothing().is_err(), "{text}");
        }
    }

    #[test]
    fn what_is_given_and_a_learners_own_tests_are_not_borrowing() {
        let text = "use course::given::seeded; pub(crate) fn f() {} mod tests { use super::*; }";
        assert_eq!(Source::new(text).borrows_nothing(), Ok(()));
    }
}
