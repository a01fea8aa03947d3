//! Bugs that were in sight while the classes were chosen. They say nothing about bugs at large,
//! but none may be found less often than it has been.
//!
//! Each version is the last, or one of the last, before its changelog's fix.

use num_bigint::BigInt;
use num_integer::Integer;
use {bytes::Buf, chrono::TimeZone, half::f16, num_rational::Ratio, num_traits::CheckedDiv};

use crate::inputs::{any, floats, integers, text, two};

#[test]
fn num_integer_next_multiple_of_overflows_for_min_and_minus_1() {
    // Only a result that does not fit may overflow.
    let wide = |a: i64, b: i64| Integer::next_multiple_of(&i128::from(a), &i128::from(b));
    let fits = |a, b| b != 0 && i64::try_from(wide(a, b)).is_ok();
    let holds = |(a, b)| !fits(a, b) || wide(a, b) == Integer::next_multiple_of(&a, &b).into();
    two(any(), any()).find_always((i64::MIN, -1), &holds);
}

#[test]
fn num_integer_is_multiple_of_divides_by_0() {
    let is_multiple = |a: u64, b| a.checked_rem(b).unwrap_or(a) == 0;
    let holds = |(a, b)| Integer::is_multiple_of(&a, &b) == is_multiple(a, b);
    two(any(), any()).find_always((0, 0), &holds);
}

#[test]
fn time_checked_sub_overflows_for_the_least_duration() {
    let of = time::Duration::seconds;
    let holds = |(a, b): (i64, _)| of(a).checked_sub(of(b)) == a.checked_sub(b).map(of);
    two(any(), any()).find_always((-1, i64::MIN), &holds);
}

#[test]
fn chrono_timestamp_nanos_cannot_return_the_least_values() {
    let holds = |nanos| chrono::Utc.timestamp_nanos(nanos).timestamp_nanos() == nanos;
    any().find_always(i64::MIN, &holds);
}

#[test]
fn num_rational_checked_div_panics_for_0_by_0_and_for_min() {
    let holds = |(a, b): (i32, i32)| Ratio::from(a).checked_div(&b.into()).is_none() || b != 0;
    two(any(), any()).find_always((0, 0), &holds);
}

#[test]
fn num_bigint_to_signed_bytes_be_makes_some_positive_numbers_negative() {
    let back = |n: i64| BigInt::from_signed_bytes_be(&BigInt::from(n).to_signed_bytes_be());
    any().find_always(128, &|n| back(n) == n.into());
}

#[test]
fn num_bigint_modpow_has_the_wrong_sign_for_a_negative_base() {
    let power = |base: i32, by: u32, of: i32| BigInt::from(base).modpow(&by.into(), &of.into());
    let holds = |((base, by), of)| power(base, by, of) == power(base.rem_euclid(of), by, of);
    two(two(any(), any()), integers(1..=i32::MAX)).find_always(((-1, 2), 3), &holds);
}

#[test]
fn fastrand_gives_an_i16_outside_its_range() {
    let holds = |(a, b): (i16, i16)| {
        let (range, rng) = (a.min(b)..=a.max(b), fastrand::Rng::with_seed(1));
        (0..10).all(|_| range.contains(&rng.i16(range.clone())))
    };
    two(any(), any()).find_always((-20_000, 20_000), &holds);
}

#[test]
fn bytes_get_int_panics_for_0_bytes() {
    integers(0..=8).find_always(0, &|len| (&[0_u8; 8][..]).get_int(len) == 0);
}

#[test]
fn half_max_returns_nan_when_the_other_value_is_a_number() {
    let holds = |(a, b)| f16::from_f32(a).max(f16::from_f32(b)).is_nan() == a.max(b).is_nan();
    two(floats(), floats()).find_always((f32::NAN, 0.0), &holds);
}

#[test]
fn half_from_f32_does_not_round_a_tie_to_even() {
    let is_right = |x| half_1::f16::from_f32(x).to_bits() == f16::from_f32(x).to_bits();
    floats().find_always(2049.0, &|x| x.is_nan() || is_right(x));
}

#[test]
fn strsim_jaro_is_0_for_two_equal_texts_of_one_character() {
    let holds = |(a, b): (String, String)| a != b || strsim::jaro(&a, &b) == 1.0;
    two(text(), text()).find_always(("a".into(), "a".into()), &holds);
}

#[test]
fn shlex_lets_a_backslash_escape_within_single_quotes() {
    let unquoted = |text: &str| shlex::split(&format!("'{text}'"));
    let holds = |text: String| text.contains('\'') || unquoted(&text) == Some(vec![text]);
    text().find_always(r"\\".into(), &holds);
}

#[test]
fn textwrap_wrap_cuts_through_a_character_of_several_bytes() {
    let holds = |(text, width): (String, _)| textwrap::wrap(&text, width).len() <= text.len() + 1;
    let inputs = two(text(), integers(1..=usize::MAX));
    let [ours, plain, _] = inputs.rates(("x – x".into(), 1), &holds);
    assert!(ours >= plain.max(50));
}
