//! One literal: `1_000`, `1,000`, `2.5e9` or `0xFF`.

use super::{NumberError, Value};

/// Reads the literal at the start of `rest`, which is a digit.
pub(super) fn read(rest: &mut &str) -> Value {
    if let Some(hex) = rest.strip_prefix("0x").or_else(|| rest.strip_prefix("0X")) {
        *rest = hex;
        let digits = take(rest, |c| c.is_ascii_hexdigit() || c == '_');
        return value_of(&without_underscores(digits)?, 16);
    }

    let whole = take(rest, |c| c.is_ascii_digit() || c == '_' || c == ',');
    let mut digits = without_underscores(&without_commas(whole)?)?;
    let fraction = fraction(rest)?;
    let exponent = exponent(rest)?;
    if rest.starts_with('.') && exponent.is_some() {
        return Err(NumberError::NotWhole);
    }
    let could_be_grouping = fraction.len() == 3 && !whole.contains(',');
    if could_be_grouping && exponent.is_none() {
        return Err(NumberError::AmbiguousPoint);
    }
    digits.push_str(fraction);
    scaled(
        &digits,
        exponent.unwrap_or(0).saturating_sub(fraction.len() as i32),
    )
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

/// `digits` times ten to the `exponent`.
fn scaled(digits: &str, exponent: i32) -> Value {
    let significant = digits.trim_end_matches('0');
    if significant.is_empty() {
        return Ok(0);
    }
    let exponent = exponent.saturating_add((digits.len() - significant.len()) as i32);
    let exponent = u32::try_from(exponent).map_err(|_| NumberError::NotWhole)?;
    let value = value_of(significant, 10)?;
    (10i128.checked_pow(exponent))
        .and_then(|scale| value.checked_mul(scale))
        .ok_or(NumberError::TooLarge)
}

fn value_of(digits: &str, radix: u32) -> Value {
    i128::from_str_radix(digits, radix).map_err(|_| NumberError::TooLarge)
}

/// Any other use of commas may be a decimal comma, or a list.
fn without_commas(whole: &str) -> Result<String, NumberError> {
    if let Some((first, others)) = whole.split_once(',') {
        let is_grouped = first.len() <= 3 && others.split(',').all(|group| group.len() == 3);
        if !is_grouped || first.starts_with('0') || whole.contains('_') {
            return Err(NumberError::BadCommas);
        }
    }
    Ok(whole.replace(',', ""))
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

fn take<'a>(rest: &mut &'a str, wanted: impl Fn(char) -> bool) -> &'a str {
    let taken;
    (taken, *rest) = rest.split_at(rest.find(|c| !wanted(c)).unwrap_or(rest.len()));
    taken
}
