//! The classes of a text that go by its characters.
//!
//! Members are edits of an ordinary text, so they tend to fit the caller's pattern.

use std::iter;

use crate::core::prelude::*;

// Each table lists pieces of text, the most readable first, with a `|` between them.
const SPACES: &str = " |\t|\n|\u{a0}|\u{3000}";
/// Two, three and four bytes, and characters that share their first or last byte.
const MULTI_BYTE: &str = "é|è|©|→|←|日|🦀";
const CASE_SHIFTERS: &str = "İ|ß|\u{212a}|ŉ";
const ACCENTS: &str = "\u{301}|\u{308}";
const LINE_BREAKS: &str = "\r\n|\n|\r";
const QUOTES: &str = r#""|'|""|''|`|"a""#;
/// A backslash alone, and before what would make it an escape.
const BACKSLASHES: &str = r#"\|\"|\n|\\|\u|\'"#;
const CONTROLS: &str = "\0|\x1f|\x7f|\x1b|\x08|\x0c|\x0b|\u{85}";
/// What markup, URLs, shells, paths and format strings give a meaning to.
const PUNCTUATION: &str = "<|&|%|#|+|-|.|/|*|$|{|[|>|?|;|_|~|@|!|(|)|]|}|^|..|%2|%20|&amp;|{}|¦";
/// A byte order mark, a joiner, a line separator, a change of direction, and the last
/// characters before and after the gaps in Unicode.
const INVISIBLE: &str = "\u{feff}|\u{200d}|\u{2028}|\u{202e}|\u{10ffff}|\u{ffff}|\u{d7ff}|\u{e000}";
const NUMBERS: &str = "0|-1|007|+1|1.5|18446744073709551616|1e999|-0|٣";

/// The pieces of a table, in which `¦` stands for the character `|` itself.
pub(crate) fn pieces(table: &str) -> Vec<&str> {
    Vec::from_iter(table.split('|').map(|it| if it == "¦" { "|" } else { it }))
}

pub(crate) fn classes() -> Vec<Class> {
    let is_long = |text: &str| text.chars().count() > 1;
    let longer = |text: &str, rng: &mut Rng| resized(text, 2 + rng.index(2), rng);
    let is_blank = |text: &str| !text.is_empty() && text.trim().is_empty();
    let blank = |_: &str, rng: &mut Rng| rng.pick(&pieces(SPACES)).repeat(1 + rng.index(2));
    let is_wide = |letter: char| !letter.is_ascii();
    let mut classes = vec![
        edited("is longer than one character", is_long, longer),
        edited("is blank", is_blank, blank),
        with_piece("has a character of several bytes", is_wide, MULTI_BYTE),
    ];
    let prose = prose().into_iter().chain(optional().map(Class::optional));
    classes.extend((prose.chain([every_piece()])).map(|it| it.topic(Topic::Prose)));
    classes
}

fn prose() -> [Class; 6] {
    let is_indented = |text: &str| text.trim_start() != text && !text.trim().is_empty();
    let indented = |text: &str, rng: &mut Rng| [rng.pick(&pieces(SPACES)), text].concat();
    let is_padded = |text: &str| text.trim_end() != text && !text.trim().is_empty();
    let padded = |text: &str, rng: &mut Rng| [text, rng.pick(&pieces(SPACES))].concat();
    let is_accent = |letter| ('\u{300}'..='\u{36f}').contains(&letter);
    let long = |text: &str, rng: &mut Rng| resized(text, 65 + rng.index(70), rng);
    [
        edited("starts with whitespace", is_indented, indented),
        edited("ends with whitespace", is_padded, padded),
        with_piece("has a line break", |c| "\r\n".contains(c), LINE_BREAKS),
        with_piece("has a combining accent", is_accent, ACCENTS),
        with_piece("changes length with its case", shifts, CASE_SHIFTERS),
        edited("is longer than 64 bytes", |text| text.len() > 64, long),
    ]
}

fn optional() -> [Class; 6] {
    // Tabs, line breaks, quotes and the backslash have classes of their own.
    let is_control = |c: char| c.is_control() && !"\t\n\r".contains(c);
    let is_punctuation = |c: char| c.is_ascii_punctuation() && !"\"'`\\".contains(c);
    let is_number = |it: &str| (it.trim_start_matches(['-', '+'])).starts_with(char::is_numeric);
    let number = |_: &str, rng: &mut Rng| rng.pick_due(&pieces(NUMBERS)).to_owned();
    [
        with_piece("has a quote", |c| "\"'`".contains(c), QUOTES),
        with_piece("has a backslash", |c| c == '\\', BACKSLASHES),
        with_piece("has a control character", is_control, CONTROLS),
        with_piece("has punctuation", is_punctuation, PUNCTUATION),
        with_piece("has an invisible character", is_invisible, INVISIBLE),
        edited("looks like a number", is_number, number).variants(pieces(NUMBERS).len()),
    ]
}

/// A short run has no room for a case of each piece. Two texts can hold them all.
fn every_piece() -> Class {
    Class::unnamed(2, |_, rng| {
        let unicode = [SPACES, MULTI_BYTE, CASE_SHIFTERS, ACCENTS, INVISIBLE];
        let ascii = [LINE_BREAKS, QUOTES, BACKSLASHES, CONTROLS, PUNCTUATION];
        let mut all: Vec<&str> = rng.pick_due(&[ascii, unicode]).map(pieces).concat();
        all.sort_by_cached_key(|_| rng.bits());
        Value::Text(all.concat())
    })
}

fn edited(
    claim: &str,
    contains: impl Fn(&str) -> bool + Copy + 'static,
    edit: impl Fn(&str, &mut Rng) -> String + 'static,
) -> Class {
    let generator = move |text: Value, rng: &mut Rng| {
        let stays = rng.variant.is_none() && contains(text.text()) && rng.one_in(2);
        let edited = (!stays).then(|| edit(text.text(), rng));
        edited.map_or(text, Value::Text)
    };
    let name = format!("the text {claim}");
    Class::new(name, move |value| contains(value.text()), generator)
}

/// The texts that have a character of some kind. Each piece of the table is a variant.
fn with_piece(claim: &str, is_of_kind: fn(char) -> bool, table: &'static str) -> Class {
    let edit = |text: &str, rng: &mut Rng| spliced(text, rng.pick_due(&pieces(table)), rng);
    let class = edited(claim, move |text| text.contains(is_of_kind), edit);
    class.variants(pieces(table).len()).weight(1)
}

fn is_invisible(letter: char) -> bool {
    matches!(letter, '\u{200b}'..='\u{200f}' | '\u{2028}'..='\u{202e}')
        || letter != '|' && INVISIBLE.contains(letter)
}

/// Whether the other case has another number of bytes or of characters.
fn shifts(letter: char) -> bool {
    let differs = |cased: String| cased.len() != letter.len_utf8() || cased.chars().count() != 1;
    differs(letter.to_lowercase().collect()) || differs(letter.to_uppercase().collect())
}

/// Cuts a piece out of the text, or repeats one character in place.
pub(crate) fn resized(text: &str, count: usize, rng: &mut Rng) -> String {
    let mut chars = text.chars().collect::<Vec<_>>();
    if let Some(excess) = chars.len().checked_sub(count) {
        let at = rng.index(count);
        chars.drain(at..at + excess);
    } else {
        let at = rng.index(chars.len().saturating_sub(1));
        let filler = chars.get(at).copied().unwrap_or('a');
        chars.splice(at..at, iter::repeat_n(filler, count - chars.len()));
    }
    chars.into_iter().collect()
}

/// Puts `piece` into the text, or in place of a character, or of the whole.
pub(crate) fn spliced(text: &str, piece: &str, rng: &mut Rng) -> String {
    let mut chars: Vec<char> = text.chars().collect();
    let (len, anywhere) = (chars.len(), rng.index(chars.len()));
    // Parsers go wrong at the two ends of a text more often than in between.
    let end = rng.pick(&[len, 0, anywhere, anywhere]);
    let replaced = rng.pick(&[end..end, end.saturating_sub(1)..end, 0..len]);
    chars.splice(replaced, piece.chars());
    chars.into_iter().collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::core::rng::tests::outcomes;

    #[test]
    fn resizing_cuts_or_stretches_at_any_place() {
        assert_eq!(outcomes(|rng| resized("wxyz", 2, rng)), ["wx", "wz", "yz"]);
        assert_eq!(outcomes(|rng| resized("xy", 4, rng)), ["xxxy", "xyyy"]);
    }

    #[test]
    fn each_generator_makes_a_member_of_its_class_every_time() {
        let domain = crate::text().strict().raw;
        for class in domain.audited() {
            let member = |rng: &mut Rng| class.generate(&*domain.shape, rng);
            if !class.name.ends_with("whitespace") {
                let hits = outcomes(|rng| (class.contains)(&member(rng)));
                assert_eq!(hits, [true], "{}", class.name);
            }
        }
    }

    #[test]
    fn a_piece_goes_in_at_any_place() {
        assert_eq!(
            outcomes(|rng| spliced("xy", "_", rng)),
            ["_", "_xy", "_y", "x_", "x_y", "xy_"]
        );
    }
}
