//! Text.

use std::iter;
use std::rc::Rc;

use crate::class::Class;
use crate::dice::Dice;
use crate::domain::Domain;
use crate::pattern::Pattern;
use crate::shrink::{SHORT, shorter};
use crate::vecs::{LONGEST, too_long};

/// Few letters, so that pieces of text often repeat and collide.
const ALPHABET: [char; 12] = ['a', 'b', 'c', 'a', 'b', 'A', '0', ',', ':', '=', '-', '/'];
const SPACES: &[&str] = &[" ", "\t", "\n", "\u{a0}", "\u{3000}"];
/// Two, three and four bytes, and characters that share their first or last byte.
const MULTI_BYTE: &[&str] = &["é", "è", "©", "→", "←", "日", "🦀"];
const CASE_SHIFTERS: &[&str] = &["İ", "ß", "\u{212a}", "ŉ"];
const ACCENTS: &[&str] = &["\u{301}", "\u{308}"];
const LINE_BREAKS: &[&str] = &["\r\n", "\n", "\r"];

/// Classes that matter in a text, and only add noise in a delimiter.
pub(crate) const FINE_POINTS: [&str; 6] = [
    "starts with whitespace",
    "ends with whitespace",
    "has a line break",
    "has a combining accent",
    "changes length with its case",
    "is longer than 64 bytes",
];

/// Any text.
///
/// The classes are the empty text, one character, several, blank, whitespace at
/// either end, a line break, a character of several bytes, a combining accent, a
/// length that changes with the case, and more than 64 bytes. Texts shrink to a
/// few `a`s.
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
    let [leading, trailing, line_break, accent, case, long] = FINE_POINTS;
    let ordinary = |_: &_, dice: &mut Dice| {
        let len = 1 + dice.magnitude(31);
        Ok((0..len).map(|_| dice.pick(&ALPHABET)).collect())
    };
    let domain = Domain::new("the text", ordinary, |_, text: &String| simpler(text));
    let exact = [0, 1].map(|count| domain.of_length(count));
    domain.with(exact).with([
        class(
            "is longer than one character",
            |text| text.chars().count() > 1,
            |text, dice| resized(text, 2 + dice.index(2), dice),
        ),
        class(
            "is blank",
            |text| !text.is_empty() && text.trim().is_empty(),
            |_, dice| dice.pick(SPACES).repeat(1 + dice.index(2)),
        ),
        class(
            "has a character of several bytes",
            |text| !text.is_ascii(),
            |text, dice| spliced(text, MULTI_BYTE, dice),
        ),
        class(
            leading,
            |text| text.trim_start() != text && !text.trim().is_empty(),
            |text, dice| [dice.pick(SPACES), text].concat(),
        ),
        class(
            trailing,
            |text| text.trim_end() != text && !text.trim().is_empty(),
            |text, dice| [text, dice.pick(SPACES)].concat(),
        ),
        class(
            line_break,
            |text| text.contains(['\r', '\n']),
            |text, dice| spliced(text, LINE_BREAKS, dice),
        ),
        class(
            accent,
            |text| text.chars().any(|c| ('\u{300}'..='\u{36f}').contains(&c)),
            |text, dice| spliced(text, ACCENTS, dice),
        ),
        class(case, changes_length_with_case, |text, dice| {
            spliced(text, CASE_SHIFTERS, dice)
        }),
        class(
            long,
            |text| text.len() > 64,
            |text, dice| resized(text, 65 + dice.index(70), dice),
        ),
    ])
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
            return self.flawed(too_long(most));
        }
        let edges = [most.saturating_sub(1), most].map(|count| self.of_length(count));
        self.such_that(move |text| text.chars().count() <= most)
            .with(edges)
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
    pub fn matching(mut self, pattern: &str) -> Self {
        let Pattern {
            judge,
            maker,
            fewest_chars,
            most_chars,
        } = match Pattern::parse(pattern) {
            Ok(parsed) => parsed,
            Err(cause) => {
                return self.flawed(format!("cannot use the pattern {pattern:?}: {cause}"));
            }
        };
        self.ordinary = Rc::new(move |_, dice| dice.sample(&maker));
        let shortest = self.of_length(fewest_chars);
        self.such_that(move |text| judge.is_match(text))
            .with([shortest])
            .max_chars(most_chars)
    }

    fn of_length(&self, count: usize) -> Class<String> {
        let subject = &self.subject;
        Class::new(
            match count {
                0 => format!("{subject} is empty"),
                1 => format!("{subject} has 1 character"),
                _ => format!("{subject} has {count} characters"),
            },
            move |text: &String| text.chars().count() == count,
            move |domain, dice| Ok(resized(&domain.propose(dice)?, count, dice)),
        )
    }
}

/// Members are edits of an ordinary text, so they tend to fit the caller's pattern.
fn class(
    claim: &str,
    contains: fn(&str) -> bool,
    edit: fn(&str, &mut Dice) -> String,
) -> Class<String> {
    Class::new(
        format!("the text {claim}"),
        move |text: &String| contains(text),
        move |domain, dice| {
            let text = domain.propose(dice)?;
            let keep = contains(&text) && dice.one_in(2);
            Ok(if keep { text } else { edit(&text, dice) })
        },
    )
}

fn changes_length_with_case(text: &str) -> bool {
    let lengths = |text: &str| (text.len(), text.chars().count());
    [text.to_lowercase(), text.to_uppercase()]
        .iter()
        .any(|cased| lengths(cased) != lengths(text))
}

/// Cuts a piece out of the text, or repeats one character in place.
fn resized(text: &str, count: usize, dice: &mut Dice) -> String {
    let mut chars = Vec::from_iter(text.chars());
    if let Some(excess) = chars.len().checked_sub(count) {
        let at = dice.index(count);
        chars.drain(at..at + excess);
    } else {
        let at = dice.index(chars.len().saturating_sub(1));
        let filler = chars.get(at).copied().unwrap_or('a');
        chars.splice(at..at, iter::repeat_n(filler, count - chars.len()));
    }
    String::from_iter(chars)
}

/// Puts one of `pieces` into the text, or in place of a character, or of the whole.
fn spliced(text: &str, pieces: &[&str], dice: &mut Dice) -> String {
    let mut chars = Vec::from_iter(text.chars());
    let end = chars.len() - dice.index(chars.len());
    let replaced = dice.pick(&[end..end, end.saturating_sub(1)..end, 0..chars.len()]);
    chars.splice(replaced, dice.pick(pieces).chars());
    String::from_iter(chars)
}

/// Shorter texts, then ones with plainer characters.
fn simpler(text: &str) -> Vec<String> {
    let chars = Vec::from_iter(text.chars());
    let shorter = shorter(&chars).into_iter().map(String::from_iter);
    let plainer = substitutions(text).map(|(from, to)| text.replace(from, to));
    shorter.chain(plainer).collect()
}

/// Each character of a short text, with each plainer one that could replace it.
pub(crate) fn substitutions(text: &str) -> impl Iterator<Item = (char, &'static str)> + use<> {
    const PLAINEST: [&str; 4] = ["a", "b", " ", "é"];
    let mut chars = Vec::from_iter(text.chars().filter(|_| text.len() <= SHORT));
    chars.sort_unstable();
    chars.dedup();
    chars.into_iter().flat_map(|from| {
        let plainer = PLAINEST
            .into_iter()
            .take_while(move |to| !to.starts_with(from));
        plainer
            .filter(move |to| to.len() <= from.len_utf8())
            .map(move |to| (from, to))
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::dice::outcomes;

    #[test]
    fn resizing_cuts_or_stretches_at_any_place() {
        assert_eq!(
            outcomes(|dice| resized("wxyz", 2, dice)),
            ["wx", "wz", "yz"]
        );
        assert_eq!(outcomes(|dice| resized("xy", 4, dice)), ["xxxy", "xyyy"]);
    }

    #[test]
    fn each_recipe_makes_a_member_of_its_class_every_time() {
        let domain = text();
        for class in &domain.classes {
            let hits = outcomes(|dice| (class.contains)(&(class.recipe)(&domain, dice).unwrap()));
            assert_eq!(hits, [true], "{}", class.name);
        }
    }

    #[test]
    fn a_piece_goes_in_at_any_place() {
        assert_eq!(
            outcomes(|dice| spliced("xy", &["_"], dice)),
            ["_", "_xy", "_y", "x_", "x_y", "xy_"]
        );
    }

    #[test]
    fn a_character_gives_way_only_to_a_plainer_one_that_is_no_longer() {
        let expected = [
            (' ', "a"),
            (' ', "b"),
            ('b', "a"),
            ('z', "a"),
            ('z', "b"),
            ('z', " "),
        ];
        assert_eq!(Vec::from_iter(substitutions("zab z")), expected);
        assert_eq!(substitutions(&"z".repeat(SHORT + 1)).count(), 0);
    }
}
