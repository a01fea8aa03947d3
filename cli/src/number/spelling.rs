//! The characters that documents, spreadsheets and calculators put in a number.

use std::borrow::Cow;

/// The text with each typeset character replaced by the ASCII one that it stands for.
/// Superscripts and narrow spaces stay, because they mean more than `2` and ` ` do.
pub(super) fn plain(text: &str) -> Cow<'_, str> {
    match text.is_ascii() {
        true => text.into(),
        false => text.chars().map(plain_char).collect(),
    }
}

fn plain_char(character: char) -> char {
    /// How far the full-width forms of East Asian keyboards are from ASCII.
    const FULL_WIDTH: u32 = '０' as u32 - '0' as u32;
    match character {
        // The minus sign, and the hyphens and dashes that stand in for it.
        '\u{2212}' | '\u{2010}'..='\u{2014}' | '\u{fe63}' => '-',
        '×' | '✕' | '·' | '⋅' | '∙' | '∗' => '*',
        'ˆ' => '^',
        '‘' | '’' | 'ʼ' => '\'',
        '“' | '”' | '„' => '"',
        '！'..='～' => char::from((character as u32 - FULL_WIDTH) as u8),
        // Invisible marks: of zero width, of writing direction and of byte order.
        '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' => ' ',
        '\u{2060}' | '\u{2066}'..='\u{2069}' | '\u{feff}' => ' ',
        _ => character,
    }
}

/// The digit or sign that a superscript shows.
pub(super) fn lowered(superscript: char) -> Option<char> {
    let mut pairs = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻".chars().zip("0123456789+-".chars());
    pairs.find_map(|(raised, plain)| (raised == superscript).then_some(plain))
}

/// The thin and no-break spaces with which typesetters group digits.
pub(super) fn is_narrow_space(character: char) -> bool {
    matches!(character, '\u{a0}' | '\u{2006}'..='\u{200a}' | '\u{202f}')
}

/// A spreadsheet quotes a cell such as `"1,000"`, and cmd.exe passes single quotes on.
pub(super) fn unquoted(text: &str) -> &str {
    let text = text.trim();
    let inside = |quote| text.strip_prefix(quote)?.strip_suffix(quote);
    inside('"').or_else(|| inside('\'')).unwrap_or(text)
}

pub(super) fn without_list_marks(item: &str) -> &str {
    item.trim_start_matches(['[', '{'])
        .trim_end_matches([',', ';', ']', '}'])
}

/// Whether a word has nothing to read: only blanks, or the punctuation of a list.
pub(crate) fn is_filler(word: &str) -> bool {
    without_list_marks(plain(word).trim()).trim().is_empty()
}

/// Operators that the parser does not know. They still join their operands, so that
/// `10 / 2` gives one error, and not the factors of 10 and of 2.
const OTHER_OPERATORS: [&str; 9] = ["/", "//", "÷", "%", "x", "X", "<<", ">>", "mod"];

/// Whether `word` belongs to the same number as `before`, though a space separates them.
pub(crate) fn continues(before: &str, word: &str) -> bool {
    let (is_three_digits, before, word) = (is_group(word), plain(before), plain(word));
    let (before, word) = (before.trim_end(), word.trim_end());
    let (earlier, latest) = before.rsplit_once(' ').unwrap_or(("", before));
    let is_unfinished = before.ends_with(['+', '-', '*', '^', '('])
        || (OTHER_OPERATORS.contains(&latest) && !earlier.is_empty())
        || (before.starts_with('"') && before.matches('"').count() == 1);
    // A sign that touches its digits belongs to them: `12 -5` is not 7.
    let needs_a_number_before = matches!(word, "+" | "-")
        || word.starts_with(['*', '^', ')'])
        || word.starts_with(|first: char| !first.is_ascii() && lowered(first).is_some())
        || OTHER_OPERATORS.contains(&word);
    // `1 000 123` is kept together too, to be refused as a whole.
    let has_groups = is_group(latest) && earlier.ends_with(|last: char| last.is_ascii_digit());
    let is_next_group = is_three_digits && (word.starts_with('0') || has_groups);
    is_unfinished || needs_a_number_before || is_next_group
}

/// Whether a word is three digits, as a group of thousands is.
pub(super) fn is_group(word: &str) -> bool {
    word.len() == 3 && word.bytes().all(|byte| byte.is_ascii_digit())
}
