//! Rules about the learner's source, for the refactorings that no call can see.
//!
//! A check that watches what an answer does is better than a rule here, which can only
//! recognise the usual ways to write a thing. So a rule that is in doubt lets the answer pass.
//!
//! There is one analyser, in three steps. `own_tests` takes the learner's tests out of the
//! parsed file, `function` finds the functions that are left, and `walk` lists what is in
//! each. The other modules are rules that search those lists, or the file's `tokens`.

mod borrowing;
mod comments;
mod escapes;
mod function;
mod naming;
mod own_tests;
mod sieving;
mod statics;
mod tokens;
pub(crate) mod usage;
mod walk;

use syn::Item;

use crate::{Fault, Finding, ensure};
pub use function::{Body, Callee, Form, Function};
pub use tokens::Located;
use tokens::{flatten, words};

/// The text of a learner's file.
#[derive(Debug, Clone, Copy)]
pub struct Source(&'static str);

impl Source {
    /// Wraps the text of a file that compiles.
    pub const fn new(text: &'static str) -> Self {
        Self(text)
    }

    /// Every function and method that has a body.
    pub fn functions(self) -> Vec<Function> {
        function::all_in(&self.parse())
    }

    /// The function of this name, or a fault if it is gone.
    pub fn function(self, name: &str) -> Result<Function, Fault> {
        Ok(self.reachable_from(name)?.remove(0))
    }

    /// The function `top`, and then all that it may call, directly or through others.
    ///
    /// Some calls cannot be seen: a `for` loop calls `next`, and a macro or a constant may
    /// name a function. So those functions, and all methods of traits, are among them.
    pub fn reachable_from(self, top: &str) -> Result<Vec<Function>, Fault> {
        self.reachable_by(top, |_| true)
    }

    /// Finds fault with the first call of any of these methods. A variable or a free
    /// function of the learner's own may have such a name.
    pub fn avoids_calling(self, methods: &[&str]) -> Finding {
        let callees = self.functions().into_iter().flat_map(|it| it.body.callees);
        let named = callees.filter(|callee| callee.form != Form::Bare);
        has_none_of(methods, named.map(|callee| callee.name))
    }

    /// Whether the code has this word. Comments and strings do not count, but a variable
    /// does, so this suits keywords and types.
    pub fn mentions(self, word: &str) -> bool {
        self.avoids(&[word]).is_err()
    }

    /// Finds fault with the first of these words that the code [mentions](Self::mentions).
    pub fn avoids(self, words: &[&str]) -> Finding {
        has_none_of(words, flatten(self.parse()))
    }

    /// Whether the file may print, by a rough look at its text.
    pub(crate) fn may_print(self) -> bool {
        let macros = ["print!", "println!", "dbg!"];
        macros.iter().any(|name| self.0.contains(name))
    }

    /// The file without the learner's tests.
    fn parse(self) -> syn::File {
        let mut file = self.parse_with_tests();
        own_tests::remove_from(&mut file.items);
        file
    }

    fn parse_with_tests(self) -> syn::File {
        syn::parse_file(self.0).expect("the file has compiled")
    }

    /// As [`reachable_from`](Self::reachable_from), along the calls that `follows` picks.
    fn reachable_by(self, top: &str, follows: fn(&Callee) -> bool) -> Result<Vec<Function>, Fault> {
        let is_top = |function: &Function| function.name.text == top;
        let (mut reached, mut others): (Vec<_>, Vec<_>) =
            self.functions().into_iter().partition(is_top);
        ensure!(!reached.is_empty(), "there is no function `{top}`");
        let mut items = self.parse().items;
        items.retain(|item| matches!(item, Item::Macro(_) | Item::Const(_) | Item::Static(_)));
        let named: Vec<String> = items.iter().flat_map(words).collect();
        reached
            .extend(others.extract_if(.., |it| it.is_of_a_trait || named.contains(&it.name.text)));

        move_reached(&mut reached, &mut others, |caller, other| {
            let mut calls = caller.body.callees.iter();
            calls.any(|call| follows(call) && other.may_be(call))
        });
        Ok(reached)
    }
}

/// Moves to `reached` each of `others` that it leads to, directly or through further items.
fn move_reached<T>(reached: &mut Vec<T>, others: &mut Vec<T>, leads_to: impl Fn(&T, &T) -> bool) {
    let mut next = 0;
    while let Some(item) = reached.get(next) {
        let found = Vec::from_iter(others.extract_if(.., |other| leads_to(item, other)));
        reached.extend(found);
        next += 1;
    }
}

fn has_none_of(ruled_out: &[&str], tokens: impl IntoIterator<Item = Located>) -> Finding {
    for token in tokens {
        let is_allowed = !ruled_out.contains(&token.text.as_str());
        ensure!(is_allowed, "{token} is ruled out in this exercise");
    }
    Ok(())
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
    fn a_ruled_out_method_is_a_call_and_not_a_word() {
        let avoids_split = |text| Source::new(text).avoids_calling(&["split"]).is_ok();
        assert!(avoids_split("fn f() { let split = 1; g(split) }"));
        assert!(avoids_split("fn f() { split(1) } fn split(at: u8) {}"));
        assert!(!avoids_split("fn f() { text.split(',') }"));
        assert!(!avoids_split("fn f() { str::split(text, ',') }"));
        assert!(!avoids_split("fn split(text: &str) { text.split(',') }"));
    }

    #[test]
    fn only_what_is_called_is_reachable() {
        let source = Source::new(
            "fn unused() {} fn count() {} fn deep() {} fn near() { deep() }
             fn top() { near(); items.count() }",
        );
        let reached = source.reachable_from("top").unwrap();
        let names: Vec<&str> = reached.iter().map(|it| &*it.name.text).collect();
        assert_eq!(names, ["top", "near", "deep"]);
    }
}
