//! A header parser with a green test and full line coverage. What did the test forget?
//!
//! Run with `cargo run -p kata-boundaries --example audit_a_parser`.

use kata_boundaries::{DomainError, delimited, seeded, text};
use proptest::prop_assert_eq;
use proptest::test_runner::TestRunner;

/// Wrong on purpose: it takes every separator for one byte.
fn value_of<'a>(header: &'a str, separator: &str) -> Option<&'a str> {
    header.get(header.find(separator)? + 1..)
}

fn main() -> Result<(), DomainError> {
    let headers = delimited(text().max_chars(40), text().matching("[:=>]{1,2}"));

    let audit = headers.audit([("Host:example.org", ":"), ("Host", ":")])?;
    println!("The examples leave out:");
    for gap in audit.gaps() {
        println!("  {:<50}{:?}", gap.name(), gap.example());
    }

    let verdict = TestRunner::new(seeded(1)).run(&headers, |(header, separator)| {
        let expected = header.split_once(&separator).map(|(_, value)| value);
        prop_assert_eq!(value_of(&header, &separator), expected);
        Ok(())
    });
    match verdict {
        Ok(()) => println!("\nThe property holds."),
        Err(failure) => println!("\n{failure}"),
    }
    Ok(())
}
