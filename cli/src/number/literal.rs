//! One literal: `1_000`, `1,000`, `1'000`, `2.5e9` or `0xFF`.

use super::decimal::Decimal;
use super::error::NumberError;
use super::spelling::{is_narrow_space, lowered};

/// Reads the literal at the start of `rest`, which is a digit.
pub(super) fn read(rest: &mut &str) -> Result<Decimal, NumberError> {
    if let Some(hex) = rest.strip_prefix("0x").or_else(|| rest.strip_prefix("0X")) {
        *rest = hex;
        let digits = without_underscores(take(rest, |c| c.is_ascii_hexdigit() || c == '_'))?;
        let value = i128::from_str_radix(&digits, 16);
        return value.map(Decimal::from).map_err(|_| NumberError::TooLarge);
    }

    let whole = whole_part(rest);
    let mut digits = without_underscores(&without_group_marks(whole)?)?;
    let fraction = fraction(rest)?;
    let exponent = exponent(rest)?;
    // Much of the world writes a thousand as `1.000`, but nobody writes `1.000e6` so.
    let could_be_grouping = fraction.len() == 3 && !whole.contains(is_group_mark);
    if could_be_grouping && exponent.is_none() && !is_times_a_power_of_ten(rest) {
        return Err(NumberError::AmbiguousPoint);
    }
    digits.push_str(fraction);
    let exponent = exponent.unwrap_or(0).saturating_sub(fraction.len() as i32);
    Decimal::scaled(&digits, exponent)
}

fn is_group_mark(character: char) -> bool {
    character == ',' || character == '\'' || is_narrow_space(character)
}

/// The digits before any point, with the marks between them.
fn whole_part<'a>(rest: &mut &'a str) -> &'a str {
    let text = *rest;
    let run = take(rest, |c| c.is_ascii_digit() || c == '_' || is_group_mark(c));
    // A narrow space after the last digit is only a space.
    let whole = run.trim_end_matches(is_narrow_space);
    *rest = &text[whole.len()..];
    whole
}

fn is_times_a_power_of_ten(rest: &str) -> bool {
    let factor = rest.trim_start().strip_prefix('*').unwrap_or_default();
    let after_ten = factor.trim_start().strip_prefix("10").unwrap_or_default();
    let power = after_ten.trim_start();
    power.starts_with("**") || power.starts_with(|c| c == '^' || lowered(c).is_some())
}

fn fraction<'a>(rest: &mut &'a str) -> Result<&'a str, NumberError> {
    let Some(after_point) = rest.strip_prefix('.') else {
        return Ok("");
    };
    *rest = after_point;
    digits(rest)
}

fn exponent(rest: &mut &str) -> Result<Option<i32>, NumberError> {
    let Some(signed) = rest.strip_prefix(['e', 'E']) else {
        return Ok(None);
    };
    *rest = signed.strip_prefix(['+', '-']).unwrap_or(signed);
    let size = digits(rest)?.parse().unwrap_or(i32::MAX);
    Ok(Some(if signed.starts_with('-') { -size } else { size }))
}

/// Only groups of three are read. Other commas may be decimal commas, or part a list.
fn without_group_marks(whole: &str) -> Result<String, NumberError> {
    if let Some((first, others)) = whole.split_once(is_group_mark) {
        let mut groups = others.split(is_group_mark);
        let is_grouped = first.len() <= 3 && groups.all(|group| group.len() == 3);
        // In `1'000,500` the comma is a decimal comma.
        let is_mixed = whole.contains(',') && whole.contains(|c| c != ',' && is_group_mark(c));
        if !is_grouped || is_mixed || first.starts_with('0') || whole.contains('_') {
            return Err(NumberError::BadGroups);
        }
    }
    Ok(whole.replace(is_group_mark, ""))
}

fn without_underscores(digits: &str) -> Result<String, NumberError> {
    match digits {
        "" => Err(NumberError::NoDigits),
        _ if digits.split('_').any(str::is_empty) => Err(NumberError::Unexpected('_')),
        _ => Ok(digits.replace('_', "")),
    }
}

fn digits<'a>(rest: &mut &'a str) -> Result<&'a str, NumberError> {
    match take(rest, |c| c.is_ascii_digit()) {
        "" => Err(NumberError::NoDigits),
        digits => Ok(digits),
    }
}

/// Splits the longest run of `wanted` characters off the front of `rest`.
pub(super) fn take<'a>(rest: &mut &'a str, wanted: impl Fn(char) -> bool) -> &'a str {
    let taken;
    (taken, *rest) = rest.split_at(rest.find(|c| !wanted(c)).unwrap_or(rest.len()));
    taken
}
