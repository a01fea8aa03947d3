//! Ten bugs that were taken from changelogs after the design was settled. No class or weight has
//! been changed with them in sight, so their rates are the ones that the manual reports.
//!
//! Each version is the last, or one of the last, before its changelog's fix.

use std::ops::Range;

use hegel::{TestCase, generators as gs};
use kata_boundaries::{self as kata, Domain};
use proptest::prelude::Strategy;
use real_bugs::inputs::{Input, Inputs, any, text, two};
use rust_decimal::Decimal;

/// Fails unless the manual has the measured row.
fn row<T: Input>(name: &str, witness: T, inputs: Inputs<T>, holds: fn(T) -> bool) {
    let [ours, plain, hegel] = inputs.rates(witness, &holds);
    let row = format!("| {name} | {ours} | {plain} | {hegel} |");
    println!("{row}");
    let manual = include_str!("../../../docs/boundaries.md");
    assert!(manual.contains(&row), "docs/boundaries.md lacks this row");
}

/// Lists of any length, as each tester draws them when no bound is stated.
macro_rules! lists {
    ($of:ty, $ours:expr, $hegel:expr) => {{
        let (items, plain): (Domain<$of>, _) = ($ours, proptest::prelude::any::<Vec<$of>>());
        let hegel = Box::new(|case: &TestCase| case.draw_silent(gs::vecs($hegel)));
        Inputs(kata::vecs(items, ..), plain.boxed(), hegel)
    }};
}

fn bytes() -> Inputs<Vec<u8>> {
    lists!(u8, kata::integers(..), gs::integers())
}

/// The two ends of a range, in either order, and a value for it.
type Entry = (u32, u32, bool);

fn entries() -> Inputs<Vec<Entry>> {
    let ours = (
        kata::integers(..),
        kata::integers(..),
        kata::one_of([false, true]),
    );
    lists!(
        Entry,
        kata::tuples(ours),
        gs::tuples!(gs::integers(), gs::integers(), gs::booleans())
    )
}

fn non_empty(entries: Vec<Entry>) -> impl Iterator<Item = (Range<u32>, bool)> {
    let all = entries
        .into_iter()
        .map(|(a, b, value)| (a.min(b)..a.max(b), value));
    all.filter(|(range, _)| !range.is_empty())
}

#[test]
fn similar_lcs() {
    row(
        "similar 2.3.0: an LCS diff panics when the shared start and the shared end overlap",
        (vec![1, 1], vec![1, 1, 1]),
        two(bytes(), bytes()),
        |(old, new)| {
            similar::capture_diff_slices(similar::Algorithm::Lcs, &old, &new);
            true
        },
    );
}

#[test]
fn rangemap_gaps() {
    row(
        "rangemap 1.0.0: `gaps` gives an empty gap",
        vec![(1, 3, false), (3, 5, true)],
        entries(),
        |entries| {
            let map = rangemap::RangeMap::from_iter(non_empty(entries));
            map.gaps(&(0..u32::MAX)).all(|gap| !gap.is_empty())
        },
    );
}

#[test]
fn rangemap_coalescing() {
    row(
        "rangemap 0.1.8: two ranges that touch and have one value are not joined",
        vec![(1, 3, false), (3, 5, true), (3, 5, false)],
        entries(),
        |entries| {
            let mut map = rangemap_0::RangeMap::new();
            non_empty(entries).for_each(|(range, value)| map.insert(range, value));
            let mut neighbours = map.iter().zip(map.iter().skip(1));
            neighbours.all(|((left, a), (right, b))| left.end < right.start || a != b)
        },
    );
}

#[test]
fn range_union_find_insert() {
    row(
        "range_union_find 0.4.2: inserting next to a range of one number panics",
        vec![(5, 5, false), (2, 4, false)],
        entries(),
        |entries| {
            let mut set = range_union_find::IntRangeUnionFind::new();
            (entries.iter()).all(|&(a, b, _)| set.insert_range(&(a.min(b)..=a.max(b))).is_ok())
        },
    );
}

#[test]
fn fixedbitset_count_ones() {
    row(
        "fixedbitset 0.1.5: `count_ones` panics when the range ends with a block",
        32,
        any::<u16>(),
        |len| fixedbitset::FixedBitSet::with_capacity(len.into()).count_ones(..) == 0,
    );
}

#[test]
fn rust_decimal_round_sf() {
    row(
        "rust_decimal 1.16.0: `round_sf` keeps a digit too many of a number that starts with 1",
        (123, 1),
        two(any::<i64>(), any::<u32>()),
        |(n, digits)| {
            // More digits than a `Decimal` has are outside the function's purpose.
            let rounded = (digits <= 28).then(|| Decimal::from(n).round_sf(digits));
            let figures = |it: Decimal| it.to_string().trim_matches(['-', '0', '.']).len();
            (rounded.flatten()).is_none_or(|it| figures(it) <= digits as usize)
        },
    );
}

#[test]
fn rust_decimal_display() {
    row(
        "rust_decimal 1.16.0: `Display` panics for a precision above 30",
        (1, 40),
        two(any::<i64>(), any::<u16>()),
        |(n, precision)| !format!("{:.*}", precision.into(), Decimal::from(n)).is_empty(),
    );
}

#[test]
fn sqlformat_placeholder() {
    row(
        "sqlformat 0.1.8: `format` panics on a placeholder whose number overflows",
        "?99999999999999999999".into(),
        text(),
        |sql| {
            sqlformat::format(&sql, &sqlformat::QueryParams::None, Default::default());
            true
        },
    );
}

#[test]
fn textwrap_dedent() {
    row(
        "textwrap 0.9.0: `dedent` adds a line break to a text that ends without one",
        "a".into(),
        text(),
        |text| textwrap::dedent(&text).matches('\n').count() == text.matches('\n').count(),
    );
}

#[test]
fn vte_partial_utf8() {
    struct Ignore;
    impl vte::Perform for Ignore {}
    row(
        "vte 0.14.0: `advance` panics when a buffer ends within some characters",
        (vec![0xE6, 0x97, 0xA5, 0xFF], 2),
        two(bytes(), any::<usize>()),
        |(bytes, split)| {
            let (first, second) = bytes.split_at(split.min(bytes.len()));
            let mut parser = vte::Parser::new();
            parser.advance(&mut Ignore, first);
            parser.advance(&mut Ignore, second);
            true
        },
    );
}
