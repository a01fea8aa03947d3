//! Numbers as people read them.

/// A size as it stands in a benchmark's name: `24`, `1e6` or `2.5e7`.
pub(crate) fn size(size: u64) -> String {
    match size {
        ..1000 => size.to_string(),
        _ => format!("{size:e}"),
    }
}

pub(crate) fn parse_size(text: &str) -> Option<u64> {
    let size: f64 = text.parse().ok()?;
    (size < u64::MAX as f64).then_some(size as u64)
}

pub(crate) fn time(seconds: f64) -> String {
    scaled(seconds * 1e12, &["ps", "ns", "µs", "ms", "s"])
}

pub(crate) fn bytes(bytes: f64) -> String {
    scaled(bytes, &["B", "kB", "MB", "GB"])
}

pub(crate) fn ratio(ratio: f64) -> String {
    format!("{}×", three_digits(ratio))
}

/// `value` in the largest of `units` that leaves it at least 1. Each is a thousand of the last.
fn scaled(value: f64, units: &[&str]) -> String {
    let power = (three_digits(value).log10() as usize / 3).min(units.len() - 1);
    let digits = three_digits(value / 1000_f64.powi(power as i32));
    format!("{digits} {}", units[power])
}

/// Rounds to three significant digits.
fn three_digits(value: f64) -> f64 {
    format!("{value:.2e}").parse().unwrap_or(value)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_size_reads_back_from_its_name() {
        for (number, name) in [(24, "24"), (1000, "1e3"), (25_000_000, "2.5e7")] {
            assert_eq!(
                (size(number).as_str(), parse_size(name)),
                (name, Some(number))
            );
        }
        assert_eq!(parse_size("1.8e19"), Some(18_000_000_000_000_000_000));
        assert_eq!(parse_size("2e19"), None);
    }

    #[test]
    fn a_figure_has_three_digits_in_the_unit_that_suits_it() {
        assert_eq!(
            [0.999_9e-6, 0.000_212_4, 4000.0].map(time),
            ["1 µs", "212 µs", "4000 s"]
        );
        assert_eq!(
            [0.0, 32768.0, 1.5e9].map(bytes),
            ["0 B", "32.8 kB", "1.5 GB"]
        );
        assert_eq!(
            [0.001_234, 1.0, 454.3].map(ratio),
            ["0.00123×", "1×", "454×"]
        );
    }
}
