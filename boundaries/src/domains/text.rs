//! Text.

use std::rc::Rc;

use super::characters::Characters;
use super::pattern::Pattern;
use super::text_classes::{self, resized};
use super::{repeats::repeats, syntax};
use crate::core::prelude::*;

/// What long runs are made of: a letter, digits, a character of several bytes, what nests.
const RUN_LETTERS: [char; 10] = ['a', '0', 'é', ' ', '(', '9', '\n', '[', '🦀', '\\'];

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
    let codec = Codec::new(|it: &String| Value::Text(it.clone()), |it| it.text().into());
    let domain = Domain::new("the text", Text::default(), codec);
    let shortest = [0, 1].map(|count| domain.of_length(count).extreme_if(true));
    let domain = domain.with(shortest).with(text_classes::classes());
    domain
        .with(syntax::classes())
        .with([repeated_letters(None)])
}

fn repeated_letters(most: Option<usize>) -> Class {
    let letter = |turn: Option<usize>, rng: &mut Rng| match turn {
        None if rng.one_in(2) => Characters.ordinary(rng),
        None => Value::Char(rng.pick(&RUN_LETTERS)),
        Some(turn) => Value::Char(RUN_LETTERS[turn % RUN_LETTERS.len()]),
    };
    let class = repeats(Lengths { fewest: 0, most }, Box::new(letter));
    class.weight(15).topic(Topic::Prose)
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
        if most > LONGEST {
            return self.invalid((most != usize::MAX).then(|| too_long(most)));
        }
        let (below, at) = (self.of_length(most.saturating_sub(1)), self.of_length(most));
        self.restated(|text| text.most = Some(text.most.unwrap_or(most).min(most)))
            .such_that(move |text| text.len() <= most || text.chars().count() <= most)
            .with([below, at.extreme_if(true), repeated_letters(Some(most))])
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
        let unusable = |cause| format!("cannot use the pattern {pattern:?}: {cause}");
        let pattern = match Pattern::parse(pattern) {
            Ok(parsed) if parsed.fewest_chars <= LONGEST => Rc::new(parsed),
            Ok(parsed) => return self.invalid(Some(too_long(parsed.fewest_chars))),
            Err(cause) => return self.invalid(Some(unusable(cause))),
        };
        let (whole, maker) = (pattern.clone(), pattern.clone());
        let shortest = self.of_length(pattern.fewest_chars).extreme_if(true);
        let extremes = Class::unnamed(192, move |_, rng| Value::Text(maker.extreme(rng)));
        self.restated(|text| text.patterns.push(pattern.clone()))
            .such_that(move |text| whole.regex.is_match(text))
            .with([shortest, extremes.priority(Priority::Likely).weight(96)])
            .max_chars(pattern.most_chars)
    }

    /// Tells the shape of a new limit, so that its ordinary values keep to it. A `one_of`
    /// of strings has another shape, and makes do with the constraint.
    fn restated(mut self, change: impl FnOnce(&mut Text)) -> Self {
        if let Some(mut text) = self.raw.shape_as::<Text>().cloned() {
            change(&mut text);
            self.raw.shape = Rc::new(text);
        }
        self
    }

    fn of_length(&self, count: usize) -> Class {
        Class::new(
            format!("{} {}", self.raw.subject, length_claim(count, "character")),
            move |text| text.text().chars().count() == count,
            move |text, rng| Value::Text(resized(text.text(), count, rng)),
        )
    }
}

/// The limits that ordinary texts are made to. The domain's constraints enforce them.
#[derive(Clone, Default)]
pub(crate) struct Text {
    most: Option<usize>,
    patterns: Vec<Rc<Pattern>>,
}

impl Shape for Text {
    fn holds(&self, value: &Value) -> bool {
        matches!(value, Value::Text(_))
    }

    fn ordinary(&self, rng: &mut Rng) -> Value {
        let count = match (self.patterns.last(), rng.bias) {
            // Of several patterns, any may be the one whose texts often match the others.
            (Some(_), Bias::Uniform) => return rng.pick(&self.patterns).sample(rng),
            (Some(_), Bias::Edge) => return Value::Text(rng.pick(&self.patterns).extreme(rng)),
            (Some(last), _) => return last.sample(rng),
            (None, Bias::Uniform) => rng.index(self.most.unwrap_or(PLAIN_CHARS)),
            (None, _) => 1 + rng.magnitude(31) as usize,
        };
        let is_any = rng.bias == Bias::Uniform || rng.bias == Bias::Edge && rng.one_in(4);
        let letter = |_| match is_any {
            true => Characters.ordinary(rng).letter(),
            false => rng.pick(&ALPHABET),
        };
        Value::Text((0..count).map(letter).collect())
    }

    /// Shorter texts, then other branches of a pattern, then plainer characters.
    fn simpler(&self, text: &Value) -> Paths {
        let by_pattern = (self.patterns.iter()).flat_map(|pattern| pattern.simpler(text.text()));
        let plainer = each_item(text, |_, letter| Characters.simpler(letter));
        Box::new((shorter(text).chain(Vec::from_iter(by_pattern))).chain(plainer))
    }

    fn literal(&self, text: &Value, strings: Strings) -> String {
        strings.literal(text.text())
    }

    /// A text or a character with its near misses. A number may be a length, or be spelled out.
    fn near(&self, constant: &Value) -> Vec<Value> {
        let mut texts = near_misses(&match constant {
            Value::Text(text) => text.clone(),
            Value::Char(letter) => letter.to_string(),
            _ => constant.float().to_string(),
        });
        texts.extend(Lengths::near(constant).map(|len| "a".repeat(len)));
        texts.into_iter().map(Value::Text).collect()
    }
}

/// The text, then in the other case, cut short, and within other text.
fn near_misses(text: &str) -> Vec<String> {
    let cut = text.strip_suffix(|_| true).unwrap_or_default();
    let within = ["_a", "a_", "a_b", " _ ", "__", "_1", "1_"].map(|form| form.replace('_', text));
    [&[text.into(), in_other_case(text), cut.into()], &within[..]].concat()
}
