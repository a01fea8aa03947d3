//! Reads the number, character and string literals of a source text.
//!
//! The text need not compile, or even be whole: what is not understood is passed over.

use std::collections::HashSet;

use regex_automata::meta::Regex;

use crate::core::prelude::*;

/// The tokens that are literals, or that could hide what looks like one. Earlier lines win.
const TOKEN: &str = r####"(?xs-u)
    //(?u:[^\n])* | /\*(?u:.)*?\*/
  | [bc]?r\#\#"(?u:.)*?"\#\# | [bc]?r\#"(?u:.)*?"\# | [bc]?r"(?u:.)*?"
  | [bc]?"(?u:[^"\\]|\\.)*"
  | b?'(?u:[^'\\]|\\[^'][^']*|\\')'
  | [A-Za-z_]\w*
  | -?0[xob]\w+
  | -?[0-9][0-9_]*(\.[0-9][0-9_]*)?([eE][-+]?[0-9_]+)?\w*
"####;

/// Each literal once, in the order of the text. A number after a minus comes with either sign,
/// since the minus may be a subtraction.
pub(crate) fn literals_in(source: &str) -> Vec<Value> {
    let tokens = Regex::new(TOKEN).expect("the pattern is valid");
    let tokens = tokens.find_iter(source).map(|found| &source[found.range()]);
    let signed = tokens.flat_map(|token| [token, token.trim_start_matches('-')]);
    let (literals, mut seen) = (signed.filter_map(literal), HashSet::new());
    literals.filter(|it| seen.insert(it.clone())).collect()
}

fn literal(token: &str) -> Option<Value> {
    let quoted = token.trim_start_matches(['b', 'c']);
    let inside = |it: &str| Some(it.get(1..it.len() - 1)?.replace("\r\n", "\n"));
    match quoted.chars().next()? {
        '"' => Some(Value::Text(unescaped(&inside(quoted)?)?)),
        '\'' => unescaped(&inside(quoted)?)?.chars().next().map(Value::Char),
        'r' if quoted.contains('"') => inside(quoted[1..].trim_matches('#')).map(Value::Text),
        _ => number(&token.replace('_', "")),
    }
}

fn number(token: &str) -> Option<Value> {
    let digits = token.trim_start_matches('-');
    let sign = if digits == token { 1 } else { -1 };
    let (radix, digits) = match digits.split_at_checked(2) {
        Some(("0x", digits)) => (16, digits),
        Some(("0o", digits)) => (8, digits),
        Some(("0b", digits)) => (2, digits),
        _ if digits.starts_with(|c: char| c.is_ascii_digit()) => (10, digits),
        _ => return None,
    };
    // The suffix of a type goes, but `f` is a digit in hexadecimal.
    let is_suffix = |c| c == 'u' || c == 'i' || c == 'f' && radix == 10;
    let digits = digits.split(is_suffix).next()?;
    match u64::from_str_radix(digits, radix) {
        Ok(whole) => Some(Value::Integer(sign * i128::from(whole))),
        Err(_) => Some(Value::from(sign as f64 * digits.parse::<f64>().ok()?)),
    }
}

fn unescaped(mut rest: &str) -> Option<String> {
    let mut text = String::new();
    let from_hex = |digits: &str| char::from_u32(u32::from_str_radix(digits, 16).ok()?);
    while let Some((before, escape)) = rest.split_once('\\') {
        let (kind, after) = escape.split_at_checked(1)?;
        let (letter, after) = match kind {
            "n" | "r" | "t" | "0" => ("\n\r\t\0".chars().nth("nrt0".find(kind)?), after),
            "x" => (from_hex(after.get(..2)?), &after[2..]),
            "u" => (after.get(1..)?.split_once('}')).map(|(code, rest)| (from_hex(code), rest))?,
            "\n" => (None, after.trim_start()),
            _ => (kind.chars().next(), after),
        };
        text.extend(before.chars().chain(letter));
        rest = after;
    }
    Some(text + rest)
}

#[cfg(test)]
mod tests {
    use super::Value::{Char, Integer};
    use super::*;

    #[test]
    fn numbers_are_read_in_every_notation() {
        let source = "2_750u32 0x1f_u8 0o17 0b101 1..=9 x -40 2.5e3f32 7f64 u16::MAX t0";
        let mut expected = Vec::from([2750, 31, 15, 5, 1, 9, -40, 40].map(Integer));
        expected.extend([Value::from(2500.0), Integer(7)]);
        assert_eq!(literals_in(source), expected);
    }

    #[test]
    fn texts_and_characters_are_read_with_their_escapes() {
        let source = r###"f::<'a, 'b>("o\"n\n\u{e9}\x41", r#"a"\b"#, b"//7", r"\", '\'', '"', b'\\', 'é', '\u{301}')"###;
        let texts = ["o\"n\néA", "a\"\\b", "//7", "\\"].map(|text| Value::Text(text.into()));
        let letters = ['\'', '"', '\\', 'é', '\u{301}'].map(Char);
        assert_eq!(literals_in(source), [&texts[..], &letters].concat());
    }

    #[test]
    fn comments_and_line_endings_make_no_difference() {
        let source = "\u{feff}// it's 1\n/* \"2\" */ 3 \"a\\\n  b\nc\"";
        let expected = [Integer(3), Value::Text("ab\nc".into())];
        assert_eq!(literals_in(source), expected);
        assert_eq!(literals_in(&source.replace('\n', "\r\n")), expected);
    }

    #[test]
    fn any_text_can_be_read() {
        crate::function!(literals_in(source)).never_panics();
    }
}
