//! A single character, as an argument of a function.

use crate::core::class::{Class, Name, Priority};
use crate::core::domain::{Codec, Domain};
use crate::core::error::Attempt;
use crate::core::path::{Paths, plainer_than};
use crate::core::raw::RawDomain;
use crate::core::rng::{Bias, Rng};
use crate::core::shape::{Shape, Strings};
use crate::core::value::Value;

const SUBJECT: &str = "the character";

/// The ends of the ranges that take two, three and four bytes.
const WIDE: &str = "éÿĀ\u{301}\u{7ff}\u{800}日\u{d7ff}\u{e000}\u{ffff}\u{10000}🦀";

pub(crate) fn characters() -> Domain<char> {
    let ends = ['\0', char::MAX].map(|end| {
        let name = Name::new(SUBJECT, &format!("is {end:?}"));
        Class::of_value(name, Value::Char(end)).priority(Priority::Extreme)
    });
    let kinds = [
        kind("is a small letter", char::is_lowercase, "azéßǆ"),
        kind("is a capital letter", char::is_uppercase, "AZÉİΣ"),
        kind("is a digit", char::is_numeric, "09٣½"),
        kind("is whitespace", char::is_whitespace, " \n\u{a0}\u{3000}"),
        kind("is punctuation", |c| c.is_ascii_punctuation(), "-\"'\\"),
        kind("has several bytes", |c| !c.is_ascii(), WIDE),
        kind(
            "is ASCII",
            |c| c.is_ascii(),
            &String::from_iter('\0'..='\x7f'),
        ),
    ];
    let raw = RawDomain::new::<char>(SUBJECT, Characters).with(ends);
    let codec = Codec::new(|&letter| Value::Char(letter), letter);
    Domain { raw, codec }.map_raw(|raw| raw.with(kinds))
}

fn kind(claim: &str, is_of_kind: fn(char) -> bool, members: &str) -> Class {
    let members = Vec::from_iter(members.chars().map(Value::Char));
    let (name, variants) = (Name::new(SUBJECT, claim), members.len());
    let contains = move |value: &Value| is_of_kind(letter(value));
    Class::new(name, contains, move |_, rng| Ok(rng.pick_due(&members))).variants(variants)
}

fn letter(value: &Value) -> char {
    value.letter().unwrap_or_default()
}

pub(crate) struct Characters;

impl Shape for Characters {
    fn holds(&self, value: &Value) -> bool {
        value.letter().is_some()
    }

    fn ordinary(&self, rng: &mut Rng) -> Attempt<Value> {
        match rng.bias {
            Bias::Uniform | Bias::Edge => rng.sample(&proptest::char::any()).map(Value::Char),
            _ => Ok(Value::Char('a').stepped(rng.up_to(25))),
        }
    }

    fn simpler(&self, value: &Value) -> Paths {
        plainer_than(letter(value))
    }

    fn literal(&self, value: &Value, _: Strings) -> String {
        format!("{:?}", letter(value))
    }

    /// A character and its neighbours, or the characters of a text, as in `"+-".contains(c)`.
    fn near(&self, constant: &Value) -> Vec<Value> {
        let by_code = |code| char::from_u32(u32::try_from(code).ok()?);
        match constant.letter().or(constant.number().and_then(by_code)) {
            Some(letter) => [0, -1, 1].map(|by| Value::Char(letter).stepped(by)).into(),
            None => constant.items(),
        }
    }
}
