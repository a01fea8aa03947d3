//! Finds code that gets its answer from outside the learner's file.

use super::Source;
use super::tokens::flatten;
use crate::{Finding, ensure};

impl Source {
    /// Finds fault with code that reaches for the solution, the check or an oracle.
    pub fn borrows_nothing(self) -> Finding {
        let tokens = flatten(self.parse());
        let row: Vec<&str> = tokens.iter().map(|token| &*token.text).collect();
        // For each brace that is open, whether it is that of a module.
        let mut open_braces = Vec::new();
        for (index, token) in tokens.iter().enumerate() {
            let (before, rest) = row.split_at(index);
            match rest[0] {
                "{" => open_braces.push(matches!(before, [.., "mod", _])),
                "}" => _ = open_braces.pop(),
                _ => {}
            }
            let modules = open_braces.iter().filter(|&&is_module| is_module).count();
            // `$crate::` is how a macro of the learner's names the things beside it.
            let is_allowed = !leads_out(rest, modules) || before.last() == Some(&"$");
            ensure!(is_allowed, "{token} reaches for code outside this file");
        }
        Ok(())
    }
}

/// Whether these tokens begin a way out of the file, from inside `modules` of its own.
fn leads_out(tokens: &[&str], modules: usize) -> bool {
    let is_super = |part: &&[&str]| *part == ["super", ":", ":"];
    match tokens {
        ["course", ":", ":", "{", ..] => !lists_only_what_is_given(tokens),
        ["course", ":", ":", next, ..] => *next != "given",
        ["use" | "crate", "course", "as", ..] => true,
        ["crate", ":", ":", next, ..] => *next != "exercise",
        ["crate" | "super", "as", ..] => modules == 0,
        ["include", "!", ..] | ["mod", _, ";", ..] => true,
        _ => tokens.chunks(3).take_while(is_super).count() > modules,
    }
}

/// Whether each path in the outer braces of `course::{..};` starts with `given`.
fn lists_only_what_is_given(import: &[&str]) -> bool {
    let mut depth = 0;
    let mut pairs = import.windows(2).take_while(|pair| pair[0] != ";");
    pairs.all(|pair| {
        depth += i32::from(pair[0] == "{") - i32::from(pair[0] == "}");
        let starts_a_path = depth == 1 && matches!(pair[0], "{" | ",");
        !starts_a_path || matches!(pair[1], "given" | "}")
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_way_to_another_file_is_borrowing() {
        for text in [
            "pub use course::oracle::primes_up_to;",
            "use course::{given, oracle};",
            "include!(\"solution.rs\");",
            "#[path = \"solution.rs\"] mod theirs;",
            "fn f() { super::expected() }",
            "mod inner { fn f() { super::super::expected() } }",
            "use crate::*;",
            "use course as theirs;",
            "mod tests { pub use course::oracle::*; } pub use tests::*;",
        ] {
            assert!(Source::new(text).borrows_nothing().is_err(), "{text}");
        }
    }

    #[test]
    fn what_is_given_and_what_is_in_the_file_is_not_borrowing() {
        for text in [
            "use course::given::seeded; pub(crate) fn f() {}",
            "use course::{given::{Pattern, seeded}};",
            "mod test { use super::*; use course::oracle; #[test] fn t() {} }",
            "mod steps { use super::helper; pub(super) fn g() {} }",
            "fn f() { crate::exercise::g() }",
            "fn f(course: u8, tests: u8) { course as usize + tests as usize }",
        ] {
            assert_eq!(Source::new(text).borrows_nothing(), Ok(()), "{text}");
        }
    }
}
