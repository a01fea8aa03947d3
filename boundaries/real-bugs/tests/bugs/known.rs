//! Bugs that were in sight while the classes were chosen. They say nothing about bugs at large,
//! but none may be found less often than it has been. A floor below 100 leaves room for the few
//! seeds by which a harmless change moves a count.
//!
//! Each version is the last, or one of the last, before its changelog's fix.

use std::net::Ipv4Addr;
use std::ops::Range;

use atoi::FromRadix10SignedChecked;
use dashu_int::{UBig, ops::ExtendedGcd};
use hegel::generators as gs;
use itertools::Itertools;
use kata_boundaries as kata;
use num_bigint::BigInt;
use num_integer::Integer;
use real_bugs::Property;
use real_bugs::inputs::{Input, Inputs, any, floats, integers, text, two};
use rust_decimal::Decimal;
use unicode_truncate::UnicodeTruncateStr;
use unicode_width::UnicodeWidthChar;
use {::bytes::Buf, chrono::TimeZone, half::f16, num_rational::Ratio, num_traits::CheckedDiv};

use crate::bytes;

/// Fails unless at least `floor` seeds find the bug, and no fewer than under plain proptest.
#[track_caller]
fn guard<T: Input>(floor: usize, witness: T, inputs: Inputs<T>, holds: Property<T>) {
    let [ours, plain] = inputs.rates(witness, holds);
    print!("{ours}, against {plain} for plain proptest: ");
    assert!(ours >= floor.max(plain));
}

#[test]
fn num_integer_next_multiple_of_overflows_for_min_and_minus_1() {
    // Only a result that does not fit may overflow.
    let wide = |a: i64, b: i64| Integer::next_multiple_of(&i128::from(a), &i128::from(b));
    let fits = |a, b| b != 0 && i64::try_from(wide(a, b)).is_ok();
    let holds = |(a, b)| !fits(a, b) || wide(a, b) == i128::from(Integer::next_multiple_of(&a, &b));
    guard(100, (i64::MIN, -1), two(any(), any()), &holds);
}

#[test]
fn num_integer_is_multiple_of_divides_by_0() {
    let is_multiple = |a: u64, b| a.checked_rem(b).unwrap_or(a) == 0;
    let holds = |(a, b)| Integer::is_multiple_of(&a, &b) == is_multiple(a, b);
    guard(100, (0, 0), two(any(), any()), &holds);
}

#[test]
fn time_checked_sub_overflows_for_the_least_duration() {
    let of = time::Duration::seconds;
    let holds = |(a, b): (i64, _)| of(a).checked_sub(of(b)) == a.checked_sub(b).map(of);
    guard(100, (-1, i64::MIN), two(any(), any()), &holds);
}

#[test]
fn chrono_timestamp_nanos_cannot_return_the_least_values() {
    let holds = |nanos| chrono::Utc.timestamp_nanos(nanos).timestamp_nanos() == nanos;
    guard(100, i64::MIN, any(), &holds);
}

#[test]
fn num_rational_checked_div_panics_for_0_by_0_and_for_min() {
    let holds = |(a, b): (i32, i32)| Ratio::from(a).checked_div(&b.into()).is_none() || b != 0;
    guard(100, (0, 0), two(any(), any()), &holds);
}

#[test]
fn num_bigint_to_signed_bytes_be_makes_some_positive_numbers_negative() {
    let back = |n: i64| BigInt::from_signed_bytes_be(&BigInt::from(n).to_signed_bytes_be());
    guard(100, 128, any(), &|n| back(n) == n.into());
}

#[test]
fn num_bigint_modpow_has_the_wrong_sign_for_a_negative_base() {
    let power = |base: i32, by: u32, of: i32| BigInt::from(base).modpow(&by.into(), &of.into());
    let holds = |((base, by), of)| power(base, by, of) == power(base.rem_euclid(of), by, of);
    guard(
        100,
        ((-1, 2), 3),
        two(two(any(), any()), integers(1..=i32::MAX)),
        &holds,
    );
}

#[test]
fn fastrand_gives_an_i16_outside_its_range() {
    let holds = |(a, b): (i16, i16)| {
        let (range, rng) = (a.min(b)..=a.max(b), fastrand::Rng::with_seed(1));
        (0..10).all(|_| range.contains(&rng.i16(range.clone())))
    };
    guard(100, (-20_000, 20_000), two(any(), any()), &holds);
}

#[test]
fn bytes_get_int_panics_for_0_bytes() {
    guard(100, 0, integers(0..=8), &|len| {
        (&[0_u8; 8][..]).get_int(len) == 0
    });
}

#[test]
fn half_max_returns_nan_when_the_other_value_is_a_number() {
    let holds = |(a, b)| f16::from_f32(a).max(f16::from_f32(b)).is_nan() == a.max(b).is_nan();
    guard(100, (f32::NAN, 0.0), two(floats(), floats()), &holds);
}

#[test]
fn half_from_f32_does_not_round_a_tie_to_even() {
    let is_right = |x| half_1::f16::from_f32(x).to_bits() == f16::from_f32(x).to_bits();
    guard(100, 2049.0, floats(), &|x| x.is_nan() || is_right(x));
}

#[test]
fn strsim_jaro_is_0_for_two_equal_texts_of_one_character() {
    let holds = |(a, b): (String, String)| a != b || strsim::jaro(&a, &b) == 1.0;
    guard(100, ("a".into(), "a".into()), two(text(), text()), &holds);
}

#[test]
fn shlex_lets_a_backslash_escape_within_single_quotes() {
    let unquoted = |text: &str| shlex::split(&format!("'{text}'"));
    let holds = |text: String| text.contains('\'') || unquoted(&text) == Some(vec![text]);
    guard(100, r"\\".into(), text(), &holds);
}

#[test]
fn textwrap_wrap_cuts_through_a_character_of_several_bytes() {
    let holds = |(text, width): (String, _)| textwrap::wrap(&text, width).len() <= text.len() + 1;
    let inputs = two(text(), integers(1..=usize::MAX));
    guard(85, ("x – x".into(), 1), inputs, &holds);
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
fn similar_lcs_panics_when_the_shared_start_and_end_overlap() {
    guard(
        100,
        (vec![1, 1], vec![1, 1, 1]),
        two(bytes(), bytes()),
        &|(old, new)| {
            similar::capture_diff_slices(similar::Algorithm::Lcs, &old, &new);
            true
        },
    );
}

#[test]
fn rangemap_gaps_gives_an_empty_gap() {
    guard(
        100,
        vec![(1, 3, false), (3, 5, true)],
        entries(),
        &|entries| {
            let map = rangemap::RangeMap::from_iter(non_empty(entries));
            map.gaps(&(0..u32::MAX)).all(|gap| !gap.is_empty())
        },
    );
}

#[test]
fn rangemap_does_not_join_ranges_that_touch() {
    guard(
        97,
        vec![(1, 3, false), (3, 5, true), (3, 5, false)],
        entries(),
        &|entries| {
            let mut map = rangemap_0::RangeMap::new();
            non_empty(entries).for_each(|(range, value)| map.insert(range, value));
            let mut neighbours = map.iter().zip(map.iter().skip(1));
            neighbours.all(|((left, a), (right, b))| left.end < right.start || a != b)
        },
    );
}

#[test]
fn range_union_find_insert_panics_next_to_a_single_number() {
    guard(
        70,
        vec![(5, 5, false), (2, 4, false)],
        entries(),
        &|entries| {
            let mut set = range_union_find::IntRangeUnionFind::new();
            (entries.iter()).all(|&(a, b, _)| set.insert_range(&(a.min(b)..=a.max(b))).is_ok())
        },
    );
}

#[test]
fn fixedbitset_count_ones_panics_at_the_end_of_a_block() {
    guard(100, 32, any::<u16>(), &|len| {
        fixedbitset::FixedBitSet::with_capacity(len.into()).count_ones(..) == 0
    });
}

#[test]
fn rust_decimal_round_sf_keeps_a_digit_too_many() {
    guard(80, (123, 1), two(any::<i64>(), any::<u32>()), &|(
        n,
        digits,
    )| {
        // More digits than a `Decimal` has are outside the function's purpose.
        let rounded = (digits <= 28).then(|| Decimal::from(n).round_sf(digits));
        let figures = |it: Decimal| it.to_string().trim_matches(['-', '0', '.']).len();
        (rounded.flatten()).is_none_or(|it| figures(it) <= digits as usize)
    });
}

#[test]
fn rust_decimal_display_panics_for_a_precision_above_30() {
    guard(100, (1, 40), two(any::<i64>(), any::<u16>()), &|(
        n,
        precision,
    )| {
        !format!("{:.*}", precision.into(), Decimal::from(n)).is_empty()
    });
}

#[test]
fn sqlformat_panics_on_a_placeholder_whose_number_overflows() {
    guard(100, "?99999999999999999999".into(), text(), &|sql| {
        sqlformat::format(&sql, &sqlformat::QueryParams::None, Default::default());
        true
    });
}

#[test]
fn textwrap_dedent_adds_a_line_break() {
    guard(100, "a".into(), text(), &|text| {
        textwrap::dedent(&text).matches('\n').count() == text.matches('\n').count()
    });
}

#[test]
fn vte_advance_panics_when_a_buffer_ends_within_a_character() {
    struct Ignore;
    impl vte::Perform for Ignore {}
    guard(
        7,
        (vec![0xE6, 0x97, 0xA5, 0xFF], 2),
        two(bytes(), any::<usize>()),
        &|(bytes, split)| {
            let (first, second) = bytes.split_at(split.min(bytes.len()));
            let mut parser = vte::Parser::new();
            parser.advance(&mut Ignore, first);
            parser.advance(&mut Ignore, second);
            true
        },
    );
}

#[test]
fn atoi_overflows_an_i16_on_a_negative_number_of_five_digits() {
    guard(100, b"-40000".into(), bytes(), &|bytes| {
        let (narrow, _) = i16::from_radix_10_signed_checked(&bytes);
        let (wide, _) = i64::from_radix_10_signed_checked(&bytes);
        narrow == wide.and_then(|it| it.try_into().ok())
    });
}

#[test]
fn bytesize_parse_skips_digits_that_follow_a_space() {
    guard(12, "1 000 B".into(), text(), &|text| {
        let (_, unit) = text.split_once(char::is_whitespace).unwrap_or_default();
        !unit.contains(|c: char| c.is_ascii_digit()) || text.parse::<bytesize::ByteSize>().is_err()
    });
}

#[test]
fn cast_says_that_the_float_255_overflows_a_u8() {
    guard(100, 255.0, floats(), &|x| {
        !(0.0..=255.0).contains(&x) || cast::u8(x).is_ok()
    });
}

#[test]
fn dashu_gcd_ext_panics_when_one_large_number_divides_the_other() {
    guard(
        97,
        (vec![1; 48], vec![1; 24]),
        two(bytes(), bytes()),
        &|(a, b)| {
            let (a, b) = (UBig::from_le_bytes(&a), UBig::from_le_bytes(&b));
            // The function is documented to panic for two zeros.
            a.is_zero() && b.is_zero() || !a.gcd_ext(b).0.is_zero()
        },
    );
}

#[test]
fn diffy_cannot_parse_a_patch_whose_hunks_touch() {
    guard(
        80,
        (("a\nb\nc\nd\n".into(), "x\nb\nc\ny\n".into()), 1),
        two(two(text(), text()), any::<u8>()),
        &|((old, new), context)| {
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
fn encode_unicode_accepts_an_overlong_form_of_a_letter() {
    guard(100, vec![0xC1, 0x81], bytes(), &|bytes| {
        // The bug is in forms of two bytes. On some longer ones this version aborts.
        let start = &bytes[..bytes.len().min(2)];
        let parsed = encode_unicode::Utf8Char::from_slice_start(start);
        !matches!(parsed, Ok((_, 2))) || str::from_utf8(start).is_ok()
    });
}

#[test]
fn ipnet_range_from_0_to_0_never_ends() {
    guard(100, (0, 0), two(any::<u32>(), any::<u32>()), &|(
        start,
        end,
    )| {
        let range = ipnet::Ipv4AddrRange::new(start.into(), end.into());
        range.take(9).eq((start..=end).map(Ipv4Addr::from).take(9))
    });
}

#[test]
fn iso8601_prints_milliseconds_without_their_leading_zeros() {
    guard(
        100,
        (0, 5),
        two(integers(0..=59), integers(0..=999)),
        &|(second, millisecond)| {
            let mut time = iso8601::Time::default();
            (time.second, time.millisecond) = (second, millisecond);
            iso8601::time(&time.to_string()) == Ok(time)
        },
    );
}

#[test]
fn itertools_duplicates_overflows_in_size_hint() {
    guard(
        100,
        vec![1, 2, 1],
        lists!(i32, kata::integers(..), gs::integers()),
        &|list| {
            let mut duplicates = list.iter().duplicates();
            while duplicates.size_hint().1 != Some(0) && duplicates.next().is_some() {}
            true
        },
    );
}

#[test]
fn unicode_truncate_start_leaves_the_accent_of_a_letter_that_it_cuts_off() {
    guard(
        88,
        ("e\u{301}a".into(), 1),
        two(text(), any::<usize>()),
        &|(text, width)| {
            let (rest, _) = text.unicode_truncate_start(width);
            rest == text || !rest.starts_with(|c: char| !c.is_control() && c.width() == Some(0))
        },
    );
}
