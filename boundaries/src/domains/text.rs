//! Text.

use std::any::Any;
use std::rc::Rc;

use super::characters::Characters;
use super::pattern::Pattern;
use super::text_classes::{self, SUBJECT, as_str, resized};
use super::{repeats, syntax};
use crate::core::class::{Class, Name, Priority, Topic};
use crate::core::domain::{Codec, Domain};
use crate::core::error::Attempt;
use crate::core::lengths::{LONGEST, Lengths, too_long};
use crate::core::near_copy::in_other_case;
use crate::core::path::{Paths, deletions, item_by_item, trimmings};
use crate::core::raw::RawDomain;
use crate::core::rng::{Bias, Rng};
use crate::core::shape::{Shape, Strings};
use crate::core::value::Value;

/// What long runs are made of: a letter, digits, a character of several bytes, what nests.
const RUN_LETTERS: [char; 12] = [
    'a', '0', 'é', ' ', '(', '9', '\n', '[', '🦀', '1', '\\', '-',
];

/// Few letters, so that pieces of text often repeat and collide.
const ALPHABET: [char; 12] = ['a', 'b', 'c', 'a', 'b', 'A', '0', ',', ':', '=', '-', '/'];

/// The most characters that proptest draws for `.*`.
const PLAIN_CHARS: usize = 32;

/// Any text.
///
/// The classes are the empty text, one character, several, blank, whitespace at
/// either end, a line break, a character of several bytes, a combining accent, a
/// length that changes with the case, and more than 64 bytes. Tests also meet quotes,
/// backslashes, control characters, punctuation, invisible characters and text that looks
/// like a number, which only a [strict](Domain::strict) audit demands. And they meet keywords,
/// numerals, words, lines, paths, markup and long runs. Texts shrink to a few `a`s.
///
/// ```
/// use kata_boundaries::{seeded, text};
/// use proptest::prelude::*;
///
/// proptest!(seeded(1), |(name in text().non_blank().max_chars(20))| {
///     prop_assert!(name.split_whitespace().next().is_some());
/// });
/// ```
pub fn text() -> Domain<String> {
    let long = Class::unnamed(3, |shape, rng| {
        let count = shape.lengths().unwrap_or_default().long(rng);
        Ok(resized(as_str(&shape.ordinary(rng)?), count, rng).into())
    });
    let letter = Rc::new(|turn: Option<usize>, rng: &mut Rng| match turn {
        None if rng.one_in(2) => Characters.ordinary(rng),
        None => Ok(Value::Char(rng.pick(&RUN_LETTERS))),
        Some(turn) => Ok(Value::Char(RUN_LETTERS[turn % RUN_LETTERS.len()])),
    });
    let [runs, few_distinct] = repeats::classes(String::new().into(), letter);
    let mut unnamed = syntax::classes();
    unnamed.extend([long, runs.weight(10), few_distinct.weight(2)]);
    let raw = RawDomain::new::<String>(SUBJECT, Text::default())
        .with([0, 1].map(|count| of_length(SUBJECT, count).priority(Priority::Extreme)))
        .with(text_classes::classes())
        .with(unnamed.into_iter().map(|class| class.topic(Topic::Prose)));
    let codec = Codec::new(|text: &String| text.clone().into(), |it| as_str(it).into());
    Domain { raw, codec }
}

impl Domain<String> {
    /// Rules out the empty text.
    pub fn non_empty(self) -> Self {
        self.such_that(|text| !text.is_empty())
    }

    /// Rules out text that is empty or all whitespace.
    pub fn non_blank(self) -> Self {
        self.such_that(|text| !text.trim().is_empty())
    }

    /// Sets the greatest length, and adds classes at it and one below.
    ///
    /// ```
    /// let codes = kata_boundaries::text().max_chars(3);
    /// assert!(codes.classes_of("äöü").contains(&"the text has 3 characters"));
    /// ```
    pub fn max_chars(self, most: usize) -> Self {
        if most == usize::MAX {
            return self;
        } else if most > LONGEST {
            return self.invalid(too_long(most));
        }
        let edges = [
            of_length(&self.raw.subject, most.saturating_sub(1)),
            of_length(&self.raw.subject, most).priority(Priority::Extreme),
        ];
        self.restated(|text| text.most = Some(text.most.unwrap_or(most).min(most)))
            .such_that(move |text| text.len() <= most || text.chars().count() <= most)
            .map_raw(|raw| raw.with(edges))
    }

    /// Requires the whole text to match a regular expression, and adds classes
    /// at the least and the greatest length that it allows.
    ///
    /// ```
    /// let pins = kata_boundaries::text().matching("[0-9]{4,6}");
    /// let audit = pins.audit(["1234", "12345"])?;
    /// assert_eq!(audit.gaps()[0].name(), "the text has 6 characters");
    /// # Ok::<(), kata_boundaries::DomainError>(())
    /// ```
    pub fn matching(self, pattern: &str) -> Self {
        let pattern = match Pattern::parse(pattern) {
            Ok(parsed) if parsed.fewest_chars <= LONGEST => Rc::new(parsed),
            Ok(parsed) => return self.invalid(too_long(parsed.fewest_chars)),
            Err(cause) => {
                return self.invalid(format!("cannot use the pattern {pattern:?}: {cause}"));
            }
        };
        let (judge, maker) = (pattern.clone(), pattern.clone());
        let shortest =
            of_length(&self.raw.subject, pattern.fewest_chars).priority(Priority::Extreme);
        let extremes = Class::unnamed(192, move |_, rng| Ok(maker.extreme(rng).into()));
        self.restated(|text| text.patterns.push(pattern.clone()))
            .such_that(move |text| judge.matches(text))
            .map_raw(|raw| raw.with([shortest, extremes.priority(Priority::Likely)]))
            .max_chars(pattern.most_chars)
    }

    /// Tells the shape of a new limit, so that its ordinary values keep to it. A `one_of`
    /// of strings has another shape, and makes do with the constraint.
    fn restated(mut self, change: impl FnOnce(&mut Text)) -> Self {
        if let Some(mut text) = (&*self.raw.shape as &dyn Any)
            .downcast_ref::<Text>()
            .cloned()
        {
            change(&mut text);
            self.raw.shape = Rc::new(text);
        }
        self
    }
}

fn of_length(subject: &str, count: usize) -> Class {
    let claim = match count {
        0 => "is empty".into(),
        1 => "has 1 character".into(),
        _ => format!("has {count} characters"),
    };
    Class::new(
        Name::new(subject, &claim),
        move |text| as_str(text).chars().count() == count,
        move |shape, rng| Ok(resized(as_str(&shape.ordinary(rng)?), count, rng).into()),
    )
}

/// The limits that ordinary texts are made to. The domain's constraints enforce them.
#[derive(Clone, Default)]
struct Text {
    most: Option<usize>,
    patterns: Vec<Rc<Pattern>>,
}

impl Shape for Text {
    fn holds(&self, value: &Value) -> bool {
        value.text().is_some()
    }

    fn ordinary(&self, rng: &mut Rng) -> Attempt<Value> {
        let is_readable = !matches!(rng.bias, Bias::Edge | Bias::Uniform);
        match self.patterns.last() {
            Some(last) if is_readable => return last.sample(rng).map(Value::Text),
            // Of several patterns, any may be the one whose texts often match the others.
            Some(_) => return rng.pick(&self.patterns).sample(rng).map(Value::Text),
            None => {}
        }
        let count = match rng.bias {
            Bias::Uniform => rng.index(self.most.unwrap_or(PLAIN_CHARS)),
            _ => 1 + rng.magnitude(31) as usize,
        };
        if rng.bias == Bias::Uniform || rng.bias == Bias::Edge && rng.one_in(4) {
            let letters = (0..count).map(|_| rng.sample(&proptest::char::any()));
            return letters.collect::<Attempt<String>>().map(Value::Text);
        }
        Ok(String::from_iter((0..count).map(|_| rng.pick(&ALPHABET))).into())
    }

    /// Shorter texts, then other branches of a pattern, then plainer characters.
    fn simpler(&self, text: &Value) -> Paths {
        let by_pattern = (self.patterns.iter()).flat_map(|pattern| pattern.simpler(as_str(text)));
        let shorter = trimmings(text).chain(deletions(text));
        let plainer = item_by_item(text, |_, letter| Characters.simpler(letter));
        Box::new(shorter.chain(Vec::from_iter(by_pattern)).chain(plainer))
    }

    fn literal(&self, text: &Value, strings: Strings) -> String {
        strings.literal(as_str(text))
    }

    /// A text or a character with its near misses. A number may be a length, or be spelled out.
    fn near(&self, constant: &Value) -> Vec<Value> {
        let texts = match constant {
            Value::Integer(number) => {
                let spelled = [0, -1, 1].map(|by| (number + by).to_string());
                Vec::from_iter((Lengths::near(*number).map(|len| "a".repeat(len))).chain(spelled))
            }
            Value::Char(letter) => near_misses(&letter.to_string()),
            _ => constant.text().map(near_misses).unwrap_or_default(),
        };
        texts.into_iter().map(Value::Text).collect()
    }

    fn lengths(&self) -> Option<Lengths> {
        let most = self.most;
        Some(Lengths { fewest: 0, most })
    }
}

/// The text, then in the other case, cut short, and within other text.
fn near_misses(text: &str) -> Vec<String> {
    let cut = text.strip_suffix(|_| true).unwrap_or_default();
    let within = ["_a", "a_", "a_b", " _ ", "__", "_1", "1_"].map(|form| form.replace('_', text));
    [&[text.into(), in_other_case(text), cut.into()], &within[..]].concat()
}
