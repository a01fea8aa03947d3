//! Ten bugs that were taken from changelogs after the design was settled. No class or weight has
//! been changed with them in sight, so their rates are the ones that the manual reports.
//!
//! Each version is the last, or one of the last, before its changelog's fix. With the fix, no tester
//! breaks the property.

use std::io::{self, Write};

use fixed::types::I16F16;
use fraction::Fraction;
use litrs::StringLit;
use real_bugs::inputs::{Input, Inputs, any, floats, integers, text, two};

use crate::bytes;

/// Fails unless the manual has the measured row.
fn row<T: Input>(name: &str, witness: T, inputs: Inputs<T>, holds: fn(T) -> bool) {
    let [ours, plain] = inputs.rates(witness, &holds);
    let hegel = inputs.hegel_rate(&holds);
    let row = format!("| {name} | {ours} | {plain} | {hegel} |");
    println!("{row}");
    let manual = include_str!("../../../../docs/boundaries.md");
    assert!(manual.contains(&row), "docs/boundaries.md lacks this row");
}

#[test]
fn base64_short_writes() {
    /// Takes at most so many bytes in each call.
    struct Short(Vec<u8>, usize);
    impl Write for Short {
        fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
            self.0.write(&bytes[..bytes.len().min(self.1)])
        }
        fn flush(&mut self) -> io::Result<()> {
            Ok(())
        }
    }
    row(
        "base64 0.10.0: the streaming encoder loses what a short write leaves over",
        (b"abc".into(), 1),
        two(bytes(), integers(1..=usize::MAX)),
        |(bytes, most)| {
            let mut output = Short(Vec::new(), most);
            let mut encoder = base64::write::EncoderWriter::new(&mut output, base64::STANDARD);
            // The mended encoder may take no bytes in a call, which `write_all` takes for an error.
            let mut rest = &bytes[..];
            while !rest.is_empty() {
                rest = &rest[encoder.write(rest).unwrap()..];
            }
            drop(encoder);
            output.0 == base64::encode(&bytes).as_bytes()
        },
    );
}

#[test]
fn base64_trailing_bits() {
    row(
        "base64 0.9.3: a last symbol with bits to spare is accepted",
        "iYV=".into(),
        text(),
        |text| {
            let again = base64_9::decode(&text).map(|bytes| base64_9::encode(&bytes));
            again.is_err() || again.unwrap().trim_end_matches('=') == text.trim_end_matches('=')
        },
    );
}

#[test]
fn csscolorparser_plus() {
    row(
        "csscolorparser 0.8.3: a hexadecimal colour may have a plus sign among its digits",
        "#+f0000".into(),
        text(),
        |text| !text.contains('+') || text.contains('(') || csscolorparser::parse(&text).is_err(),
    );
}

#[test]
fn fixed_exponent_form() {
    row(
        "fixed 1.25.0: `{:.2e}` prints 9.099 wrongly, since rounding carries into a zero",
        (596_312, 2),
        two(any::<i32>(), any::<u8>()),
        |(bits, precision)| {
            // A precision of 0 has a bug of its own, which outlived this one.
            let (number, precision) = (I16F16::from_bits(bits), usize::from(precision.max(1)));
            let printed: f64 = format!("{number:.precision$e}").parse().unwrap();
            // The mended version is only this exact: to the precision, or to the type's own step.
            let exact = f64::from(number);
            let slack = exact.abs() / 10_f64.powf(precision as f64) + f64::from(I16F16::DELTA);
            (printed - exact).abs() <= slack
        },
    );
}

#[test]
fn fraction_floor() {
    row(
        "fraction 0.13.0: `floor` rounds a negative number up",
        (-1, 2),
        two(any::<i32>(), integers(1..=i32::MAX)),
        |(a, b)| {
            let of = |number: i32| Fraction::from(i64::from(number));
            (of(a) / of(b)).floor() == of(a.div_euclid(b))
        },
    );
}

#[test]
fn fraction_zero_denominator() {
    row(
        "fraction 0.13.0: parsing `1/0` panics",
        "1/0".into(),
        text(),
        |text| {
            // Decimals have overflows of their own in this version.
            _ = text.contains('.') || text.parse::<Fraction>().is_ok();
            true
        },
    );
}

#[test]
fn libm_expm1f() {
    row(
        "libm 0.2.15: `expm1f` overflows from 88.7217 on, and not from 88.7228",
        88.722,
        floats(),
        |x| libm::expm1f(x).is_finite() == (f64::from(x).exp_m1() as f32).is_finite(),
    );
}

#[test]
fn litrs_line_continuation() {
    row(
        "litrs 1.0.0: a string keeps a backslash and a line break at its start",
        "\\\na".into(),
        text(),
        |text| {
            let literal = StringLit::parse(format!("\"{text}\""));
            !text.starts_with("\\\n") || !literal.is_ok_and(|it| it.value() == text)
        },
    );
}

#[test]
fn litrs_wide_suffix() {
    row(
        "litrs 1.0.0: a string with an escape panics if a character of several bytes follows it",
        "\"\\n\"é".into(),
        text(),
        |text| {
            _ = StringLit::parse(text);
            true
        },
    );
}

#[test]
fn strsim_levenshtein() {
    row(
        "strsim 0.4.0: `levenshtein` counts bytes where it should count characters",
        (String::new(), "é".into()),
        two(text(), text()),
        |(a, b)| strsim_4::levenshtein(&a, &b) == strsim::levenshtein(&a, &b),
    );
}
