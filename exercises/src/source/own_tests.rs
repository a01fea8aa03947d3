//! Tells the learner's answer from the learner's own tests.
//!
//! No rule applies to the tests, wherever they stand: in a module of any name, at the
//! top of the file, or in a helper that only they call. But a check is itself compiled
//! as a test, so an answer could rely on code that is marked `#[cfg(test)]`. Hence it
//! is use that decides: whatever the answer names belongs to the answer.

use std::collections::BTreeSet;

use syn::Item;
use syn::visit::Visit;

use super::move_reached;
use super::tokens::{has, words};

/// Takes the tests and their helpers out of `items`.
pub(super) fn remove_from(items: &mut Vec<Item>) {
    let summaries = items.drain(..).map(Summary::of);
    let (mut tests, mut answer): (Vec<_>, Vec<_>) = summaries.partition(|it| it.is_test);
    // All that the tests use may be their helper. The answer then takes back what it uses.
    move_reached(&mut tests, &mut answer, Summary::uses);
    answer.extend(tests.extract_if(.., |it| it.is_exported));
    move_reached(&mut answer, &mut tests, Summary::uses);

    items.extend(answer.into_iter().map(|summary| summary.item));
    for item in items {
        if let Item::Mod(module) = item
            && let Some((_, inner_items)) = &mut module.content
        {
            remove_from(inner_items);
        }
    }
}

/// An item, and what ties it to the others beside it.
struct Summary {
    item: Item,
    /// Whether it is a test, holds one, or is compiled for tests alone.
    is_test: bool,
    /// Whether the check can use it, which it then may do whatever the attributes say.
    is_exported: bool,
    defines: Vec<String>,
    uses: BTreeSet<String>,
}

impl Summary {
    fn of(item: Item) -> Self {
        let words = words(&item);
        // What comes before the item's body: its attributes, its visibility and its name.
        let head = words.split(|word| word == "{").next().unwrap_or_default();
        let is_test_attribute = |rest: &[&str]| matches!(rest, ["#", "[", "test", "]", ..]);
        let is_test_only = head.concat().replace("all(", "").contains("cfg(test");
        let is_test_function = has(head, is_test_attribute);
        let is_group = matches!(item, Item::Mod(_) | Item::Macro(_));
        let holds_tests = is_group && has(&words, is_test_attribute)
            || matches!(&item, Item::Mod(module) if module.ident == "tests");
        let is_public = head.iter().any(|word| word == "pub");
        Self {
            is_test: is_test_function || is_test_only || holds_tests,
            is_exported: is_public && !is_group && !is_test_function,
            defines: names_defined_by(&item, is_test_only),
            uses: names_used_by(&item),
            item,
        }
    }

    fn uses(&self, other: &Self) -> bool {
        other.defines.iter().any(|name| self.uses.contains(name))
    }
}

fn names_defined_by(item: &Item, is_test_only: bool) -> Vec<String> {
    let tokens = words(item);
    let pairs = tokens.windows(2);
    let methods = pairs.clone().filter(|it| it[0] == "fn");
    let methods = methods.map(|it| it[1].clone());
    let mut names = match item {
        Item::Const(item) => words(&item.ident),
        Item::Enum(item) => words(&item.ident),
        // Nothing calls a test, even if the answer has a word in common with its name.
        Item::Fn(item) if item.attrs.iter().any(|it| it.path().is_ident("test")) => Vec::new(),
        Item::Fn(item) => words(&item.sig.ident),
        Item::Macro(item) => words(&item.ident),
        Item::Mod(item) => words(&item.ident),
        Item::Static(item) => words(&item.ident),
        Item::Struct(item) => words(&item.ident),
        Item::Type(item) => words(&item.ident),
        // An import defines the last word of each of its paths.
        Item::Use(_) => {
            let ends = pairs.filter(|it| [",", "}", ";"].contains(&&*it[1]));
            ends.map(|it| it[0].clone()).collect()
        }
        // A trait is used through its methods, and its implementations come with it.
        Item::Trait(item) => methods.chain(words(&item.ident)).collect(),
        // Methods that are for the tests alone do not come with their type.
        Item::Impl(item) if is_test_only && item.trait_.is_none() => methods.collect(),
        Item::Impl(item) => {
            let name_of_trait = item.trait_.as_ref().map(|(name, _)| name);
            [words(name_of_trait), words(&item.self_ty)].concat()
        }
        _ => Vec::new(),
    };
    names.retain(|name| name.starts_with(char::is_alphabetic) && name != "self");
    names
}

/// The words of an item, less its variables: a variable `is_prime` is no use of a
/// function `is_prime`. A name that is called, or that starts a path, always counts.
fn names_used_by(item: &Item) -> BTreeSet<String> {
    let mut variables = Variables::default();
    variables.visit_item(item);

    let is_use =
        |run: &&[String]| run[1] == "(" || run[1..] == [":", ":"] || !variables.0.contains(&run[0]);
    let padded = [words(item), vec![String::new(); 2]].concat();
    let uses = padded.windows(3).filter(is_use);
    uses.map(|run| run[0].clone()).collect()
}

#[derive(Default)]
struct Variables(BTreeSet<String>);

impl Visit<'_> for Variables {
    fn visit_pat_ident(&mut self, pattern: &syn::PatIdent) {
        self.0.insert(pattern.ident.to_string());
    }
}

#[cfg(test)]
mod tests {
    use crate::Source;

    #[test]
    fn tests_are_left_out_wherever_they_stand() {
        for text in [
            "pub fn f() {} #[cfg(test)] mod test { fn g() { marker() } }",
            "pub fn f() {} mod checks { #[test] fn g() { marker() } }",
            "pub fn f() {} #[test] fn g() { marker() }",
            "pub fn f() {} proptest! { #[test] fn g(n in 0..9) { marker() } }",
            "pub fn f() {} fn helper() { marker() } #[test] fn g() { helper() }",
            "pub fn f() {} use other::marker; #[test] fn g() { marker() }",
            "pub fn f(is_prime: bool) {} #[cfg(test)] fn is_prime() { marker() }",
            "pub fn f() { text.find(1) } #[test] fn find() { marker() }",
            "pub fn f() { a.b() } use other::{self, marker}; #[test] fn g() { marker() }",
            "pub use inner::f; mod inner { pub fn f() {} #[test] fn g() { marker() } }",
        ] {
            assert!(!Source::new(text).mentions("marker"), "{text}");
            assert!(Source::new(text).function("f").is_ok(), "{text}");
        }
    }

    #[test]
    fn what_the_answer_uses_is_part_of_it() {
        for text in [
            "pub fn f() { helper() } #[cfg(test)] fn helper() { marker() }",
            "pub fn f() { tests::g() } mod tests { pub fn g() { marker() } }",
            "pub fn f() { helper() } fn helper() { marker() } #[test] fn g() { helper() }",
            "pub struct S; impl S { pub fn m(self) { marker() } } #[test] fn g() { S.m() }",
            "#[cfg(test)] pub fn f() { marker() }",
        ] {
            assert!(Source::new(text).mentions("marker"), "{text}");
        }
    }
}
