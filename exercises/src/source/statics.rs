//! Finds global state.

use super::tokens::{flatten, words};
use super::{Located, Source};

/// A `static` of these alone cannot change, and so is only a constant.
const PLAIN_TYPES: [&str; 18] = [
    "bool", "char", "str", "static", "u8", "u16", "u32", "u64", "u128", "usize", "i8", "i16",
    "i32", "i64", "i128", "isize", "f32", "f64",
];

impl Source {
    /// The `static`s that hold more than plain numbers and text, and each `thread_local!`.
    pub fn globals(self) -> Vec<Located> {
        let file = self.parse();
        let (tokens, words) = (flatten(&file), words(&file));
        let row: Vec<&str> = words.iter().map(String::as_str).collect();
        let is_plain = |it: &&str| !it.starts_with(char::is_alphabetic) || PLAIN_TYPES.contains(it);
        let is_constant = |rest: &[&str]| rest.iter().take_while(|&&it| it != "=").all(is_plain);
        let global_at = |index: usize| match &row[index..] {
            ["thread_local", "!", ..] => Some(index),
            ["static", "mut", _, ":", ..] => Some(index + 2),
            ["static", _, ":", next, rest @ ..] if *next != ":" => {
                (!is_plain(next) || !is_constant(rest)).then_some(index + 1)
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
