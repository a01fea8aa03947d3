//! Finds code that could end the test program as if every test had passed.
//!
//! Cargo looks only at the exit code, so `process::exit(0)` would be green. No test
//! can catch that, since none lives to tell. The source is read before they start.

use super::Source;
use super::tokens::{flatten, has, position, words};
use crate::{Fault, Finding};

impl Source {
    /// Finds fault with `process::exit(0)`, with `Command::exec`, and with the foreign
    /// functions that could do the same. Here the learner's own tests count too.
    pub(crate) fn lets_the_tests_finish(self) -> Finding {
        // This runs at every start, and most files need no closer look.
        let keywords = ["exit", "exec", "extern"];
        if !keywords.iter().any(|word| self.0.contains(word)) {
            return Ok(());
        }

        let file = self.parse_with_tests();
        let words = words(&file);
        let uses_process = has(&words, |rest| matches!(rest, ["process", ":" | "as", ..]));
        let escape = position(&words, |rest| match rest {
            ["exit", "(", code, ")", ..] if matches!(code.parse::<u8>(), Ok(1..)) => false,
            ["exit" | "exec", ..] => uses_process,
            _ => matches!(rest, ["extern", "{", ..] | ["extern", _, "{", ..]),
        });
        escape.map_or(Ok(()), |index| {
            let word = &flatten(&file)[index];
            let fault = format!("{word} can end the program before the tests have finished");
            Err(Fault(fault))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_way_to_leave_with_success_is_found() {
        for text in [
            "fn f() { std::process::exit(0) }",
            "fn f() { std::process::exit(256) }",
            "use std::process::exit as done;",
            "use std::process as p; fn f() { p::exit(1 - 1) }",
            "#[test] fn mine() { std::process::exit(0) }",
            "fn f() { std::process::Command::new(\"true\").exec(); }",
            "unsafe extern \"C\" { safe fn _exit(code: i32); }",
        ] {
            assert!(Source::new(text).lets_the_tests_finish().is_err(), "{text}");
        }
    }

    #[test]
    fn a_failure_and_a_mere_word_are_no_escape() {
        for text in [
            "fn f() { std::process::exit(1) }",
            "fn exit() { let exec = \"process::exit(0)\"; } // process::exit(0)",
            "extern crate core; extern \"C\" fn f() {}",
        ] {
            assert_eq!(Source::new(text).lets_the_tests_finish(), Ok(()), "{text}");
        }
    }
}
