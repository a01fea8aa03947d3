//! Ten bugs that were taken from changelogs after the design was settled. No class or weight has
//! been changed with them in sight, so their rates are the ones that the manual reports.
//!
//! Each version is the last, or one of the last, before its changelog's fix.

use std::net::Ipv4Addr;

use atoi::FromRadix10SignedChecked;
use dashu_int::{UBig, ops::ExtendedGcd};
use hegel::generators as gs;
use itertools::Itertools;
use kata_boundaries as kata;
use real_bugs::inputs::{Input, Inputs, any, floats, integers, text, two};
use unicode_truncate::UnicodeTruncateStr;
use unicode_width::UnicodeWidthChar;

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
fn atoi_underflow() {
    row(
        "atoi 3.1.0: a negative number of five digits overflows an `i16`",
        b"-40000".into(),
        bytes(),
        |bytes| {
            let (narrow, _) = i16::from_radix_10_signed_checked(&bytes);
            let (wide, _) = i64::from_radix_10_signed_checked(&bytes);
            narrow == wide.and_then(|it| it.try_into().ok())
        },
    );
}

#[test]
fn bytesize_digits_after_a_space() {
    row(
        "bytesize 1.3.0: `parse` skips digits that follow a space, so `1 000 B` is one byte",
        "1 000 B".into(),
        text(),
        |text| {
            let (_, unit) = text.split_once(char::is_whitespace).unwrap_or_default();
            !unit.contains(|c: char| c.is_ascii_digit())
                || text.parse::<bytesize::ByteSize>().is_err()
        },
    );
}

#[test]
fn cast_to_u8() {
    row(
        "cast 0.2.7: the float 255 is said to overflow a `u8`",
        255.0,
        floats(),
        |x| !(0.0..=255.0).contains(&x) || cast::u8(x).is_ok(),
    );
}

#[test]
fn dashu_extended_gcd() {
    row(
        "dashu-int 0.4.2: `gcd_ext` panics when one large number divides the other",
        (vec![1; 48], vec![1; 24]),
        two(bytes(), bytes()),
        |(a, b)| {
            let (a, b) = (UBig::from_le_bytes(&a), UBig::from_le_bytes(&b));
            // The function is documented to panic for two zeros.
            a.is_zero() && b.is_zero() || !a.gcd_ext(b).0.is_zero()
        },
    );
}

#[test]
fn diffy_adjacent_hunks() {
    row(
        "diffy 0.2.1: a patch whose hunks touch cannot be parsed back",
        (("a\nb\nc\nd\n".into(), "x\nb\nc\ny\n".into()), 1),
        two(two(text(), text()), any::<u8>()),
        |((old, new), context)| {
            let mut options = diffy::DiffOptions::new();
            let patch = options
                .set_context_len(context.into())
                .create_patch(&old, &new);
            let error = diffy::Patch::from_str(&patch.to_string()).err();
            error.is_none_or(|it| !it.to_string().contains("overlap"))
        },
    );
}

#[test]
fn encode_unicode_overlong() {
    row(
        "encode_unicode 0.3.2: an overlong form of a letter is accepted",
        vec![0xC1, 0x81],
        bytes(),
        |bytes| {
            // The bug is in forms of two bytes. On some longer ones this version aborts.
            let start = &bytes[..bytes.len().min(2)];
            let parsed = encode_unicode::Utf8Char::from_slice_start(start);
            !matches!(parsed, Ok((_, 2))) || str::from_utf8(start).is_ok()
        },
    );
}

#[test]
fn ipnet_range() {
    row(
        "ipnet 2.0.0: the range from 0.0.0.0 to 0.0.0.0 never ends",
        (0, 0),
        two(any::<u32>(), any::<u32>()),
        |(start, end)| {
            let range = ipnet::Ipv4AddrRange::new(start.into(), end.into());
            range.take(9).eq((start..=end).map(Ipv4Addr::from).take(9))
        },
    );
}

#[test]
fn iso8601_milliseconds() {
    row(
        "iso8601 0.6.3: a time prints its milliseconds without their leading zeros",
        (0, 5),
        two(integers(0..=59), integers(0..=999)),
        |(second, millisecond)| {
            let mut time = iso8601::Time::default();
            (time.second, time.millisecond) = (second, millisecond);
            iso8601::time(&time.to_string()) == Ok(time)
        },
    );
}

#[test]
fn itertools_duplicates() {
    row(
        "itertools 0.10.1: the `size_hint` of `duplicates` overflows",
        vec![1, 2, 1],
        lists!(i32, kata::integers(..), gs::integers()),
        |list| {
            let mut duplicates = list.iter().duplicates();
            while duplicates.size_hint().1 != Some(0) && duplicates.next().is_some() {}
            true
        },
    );
}

#[test]
fn unicode_truncate_start() {
    row(
        "unicode-truncate 0.2.0: cutting off a letter at the start leaves its accent",
        ("e\u{301}a".into(), 1),
        two(text(), any::<usize>()),
        |(text, width)| {
            let (rest, _) = text.unicode_truncate_start(width);
            rest == text || !rest.starts_with(|c: char| !c.is_control() && c.width() == Some(0))
        },
    );
}
