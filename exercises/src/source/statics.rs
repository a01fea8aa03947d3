//! Finds global state.

use super::tokens::{flatten, words};
use super::{Located, Source};

impl Source {
    /// The `static`s that hold more than plain numbers and text, and each `thread_local!`.
    pub fn globals(self) -> Vec<Located> {
        let file = self.parse();
        let (tokens, words) = (flatten(&file), words(&file));
        let row: Vec<&str> = words.iter().map(String::as_str).collect();
        // Only the names of primitive types begin with a small letter, and none of those can
        // change. A function pointer cannot either, but it is a part that should be passed in.
        let is_plain = |word: &&str| !word.starts_with(char::is_uppercase) && *word != "fn";
        let global_at = |index: usize| match &row[index..] {
            ["thread_local", "!", ..] => Some(index),
            ["static", "mut", _, ":", ..] => Some(index + 2),
            ["static", _, ":", rest @ ..] => {
                let mut of_its_type = rest.iter().take_while(|&&word| word != "=");
                (rest[0] != ":" && !of_its_type.all(is_plain)).then_some(index + 1)
            }
            _ => None,
        };
        let globals = (0..row.len()).filter_map(global_at);
        globals.map(|index| tokens[index].clone()).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_static_that_can_change_is_global_state() {
        for text in [
            "static PARTS: std::sync::OnceLock<u8> = OnceLock::new();",
            "fn f() { static mut RUNS: u8 = 0; }",
            "thread_local!(static RUNS: u8 = 0);",
        ] {
            assert!(!Source::new(text).globals().is_empty(), "{text}");
        }
        let constants =
            "static UNITS: [&'static str; 1] = [\"prime\"]; fn f(a: &'static Report) {}";
        assert_eq!(Source::new(constants).globals(), []);
    }
}
