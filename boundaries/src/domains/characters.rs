//! A single character, as an argument of a function.

use crate::core::prelude::*;

/// The ends of the ranges that take two, three and four bytes.
const WIDE: &str = "é\u{80}ÿĀ\u{301}\u{7ff}\u{800}日\u{d7ff}\u{e000}\u{ffff}\u{10000}🦀";

pub(crate) fn characters() -> Domain<char> {
    let kind = |claim: &str, is_of_kind: fn(char) -> bool, members: &str| {
        let name = format!("the character {claim}");
        let members = members.chars().map(Value::Char).collect();
        Class::of(name, move |it| is_of_kind(it.letter()), members)
    };
    let ascii = String::from_iter('\0'..='\x7f');
    let codec = Codec::new(|&letter| Value::Char(letter), Value::letter);
    Domain::new("the character", Characters, codec).with([
        kind("is NUL", |c| c == '\0', "\0").extreme_if(true),
        kind("is char::MAX", |c| c == char::MAX, "\u{10ffff}").extreme_if(true),
        kind("is a small letter", char::is_lowercase, "azéßǆ"),
        kind("is a capital letter", char::is_uppercase, "AZÉİΣ"),
        kind("is a digit", char::is_numeric, "09٣½"),
        kind("is whitespace", char::is_whitespace, " \n\u{a0}\u{3000}"),
        kind("is punctuation", |c| c.is_ascii_punctuation(), "-\"'\\"),
        kind("has several bytes", |c| !c.is_ascii(), WIDE),
        kind("is ASCII", |c| c.is_ascii(), &ascii),
    ])
}

pub(crate) struct Characters;

impl Shape for Characters {
    fn holds(&self, value: &Value) -> bool {
        matches!(value, Value::Char(_))
    }

    fn ordinary(&self, rng: &mut Rng) -> Value {
        if !matches!(rng.bias, Bias::Uniform | Bias::Edge) {
            return Value::Char('a').stepped(rng.up_to(25));
        }
        Value::Char(rng.sample(&proptest::char::any()).unwrap_or_default())
    }

    fn simpler(&self, value: &Value) -> Paths {
        plainer_than(value.letter())
    }

    fn literal(&self, value: &Value, _: Strings) -> String {
        format!("{:?}", value.letter())
    }

    /// A character and its neighbours, or the characters of a text, as in `"+-".contains(c)`.
    fn near(&self, constant: &Value) -> Vec<Value> {
        let around = [0, -1, 1].map(|by| Value::Char(constant.letter()).stepped(by));
        [&constant.items()[..], &around].concat()
    }
}
