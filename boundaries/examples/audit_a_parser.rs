//! A header parser with a green test and full line coverage. What did the test forget?
//!
//! Run with `cargo run -p kata-boundaries --example audit_a_parser`. In one of the tests that it
//! prints, the value starts with a piece of the separator.

use kata_boundaries::{function, text};

/// Wrong on purpose: it takes every separator for one byte.
fn value_of<'a>(header: &'a str, separator: &str) -> Option<&'a str> {
    header.get(header.find(separator)? + 1..)
}

fn main() {
    let parser = function!(value_of(header, separator in text().matching("[:=>]{1,2}")));
    let examples = [("Host:example.org", ":"), ("Host", ":")];
    print!("{}", parser.missing_tests(examples));
}
