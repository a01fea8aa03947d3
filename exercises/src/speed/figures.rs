//! Shows a learner's figures beside those of the starter.

use std::cmp::Ordering;
use std::io::{self, Write};

/// Shows a figure of the learner's beside the starter's. `kata` knows the line by
/// its first word.
pub fn measured(what: &str, now: usize, starter: usize) {
    // The test harness would capture `eprintln!`, and show it only on a failure. It has
    // also begun a line with the name of the test, which the first line break ends.
    let line = format!("\nMeasured: {}\n", comparison(what, now, starter));
    let _ = io::stderr().write_all(line.as_bytes());
}

fn comparison(what: &str, now: usize, starter: usize) -> String {
    let change = match now.cmp(&starter) {
        Ordering::Less => format!("down from {}", grouped(starter)),
        Ordering::Equal => "as in the starter".to_owned(),
        Ordering::Greater => format!("up from {}", grouped(starter)),
    };
    format!("{} {what}, {change}", grouped(now))
}

/// The number with a comma between its thousands.
pub(super) fn grouped(number: usize) -> String {
    match number {
        ..1000 => number.to_string(),
        _ => format!("{},{:03}", grouped(number / 1000), number % 1000),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_figure_is_set_against_the_starters() {
        assert_eq!(
            comparison("bytes", 6250, 100_001),
            "6,250 bytes, down from 100,001"
        );
        assert_eq!(
            comparison("bytes", 1_000_000, 999),
            "1,000,000 bytes, up from 999"
        );
        assert_eq!(comparison("bytes", 0, 0), "0 bytes, as in the starter");
    }
}
