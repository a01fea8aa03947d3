//! Texts that mean something to a parser.
//!
//! A function that takes a `&str` seldom wants any text. It reads numbers, words, lines, paths or
//! markup, and a random text is refused at its first character. These tables get further. None
//! of them is about one format: they hold what the common formats have in common.

use super::pattern::text_like;
use super::text_classes::{pieces, spliced};
use super::{lists::bytes_of, series::type_limits};
use crate::core::prelude::*;

/// Whole texts that another reader takes for a number, a keyword or an operator, the likeliest
/// first. A writer must quote them, and a parser must know them.
const LOOKALIKES: &str = "null|0x1F|true|1e3|-|~|NaN|0o17|false|inf|.|0b1|yes|no|.5|1_000|+|1.|\
    .inf|on|None|-9223372036854775808|-0.5|/|0x|off|Null|True|NULL|Infinity|.nan|-inf|nil|---|\
    2000-01-01|12:30|y|n|undefined|-0x1|1e|+.inf|-.inf|FALSE|No|nan|0.0|-.5|1E+3|..|*|#|=|[]|{}|<<|if|self";

/// Each is a small language. Its tokens are separated by `|`, and the common ones come twice.
const VOCABULARIES: [&str; 7] = [
    // Words, for code that splits, wraps, counts or recases them.
    "a|ab|word| | | |  |-|_|Word|HTTP|aB|A1|1|é|–|日本|🦀|\n|.|'",
    // Lines and indentation.
    "a|ab|\n|\n|\r\n|\r| |  |\t|\u{a0}|é|#|-| a\n|  a\n|\ta\n|\r\n",
    // Quoting and escaping.
    "\"|\"|'|\\|\\| |\n|,|a|n|0|\\u|\\x|{|}|$|`|#|%|=|;|é|\\ud800",
    // Paths and addresses.
    "/|/|.|..|./|../|:|//|a|@|?|#|%|%2|%2F|%FF|&|=|+|\\|*|[|]|-|1|é|a://",
    // Markup and brackets.
    "<|>|</|&|&#|;|[|]|(|)|{|}|*|_|`|!|#|-|:|=|¦|\"|a|1| |\n|é",
    // Numbers.
    "0|0|1|9|00|-|+|.|.|,|_|e|x|:|/| |=|A|f|٣|4294967296|99999999999999999999",
    // Characters that join, or whose width or case is not what it seems.
    "a| |\u{301}|\u{200d}|\u{fe0f}|👩|👩\u{200d}|🏽|🇩|🇩🇪|\u{1100}|\u{1161}|한|क|\u{94d}|ß|İ|Σ|ǅ|ﬁ|日|\u{ad}|\
     \u{200b}|\u{feff}|\x1b[|1m|\0",
];

/// Characters of every width, whole and cut short. Then bytes that start no character, an overlong
/// form, a surrogate, and a code beyond the last.
const UTF8_TOKENS: &[u8] =
    b"a|\r\n|\xC3\xA9|\xC3\xA9|\xE6\x97\xA5|\xE6\x97\xA5|\xF0\x9F\xA6\x80|\xC3|\
    \xE6\x97|\xF0\x9F\xA6|\x80|\xFF|\xC0\x80|\xED\xA0\x80|\xF4\x90\x80\x80";

/// Tags, lengths and numbers in a binary format.
const BINARY_TOKENS: &[u8] =
    b"\0|\0|\x01|\x02|\x7F|\x80|\xFE|\xFF|\xFF|\0\0\0\0|\x80\x80\x80\x80|\xFF\xFF\xFF\xFF";

/// The ways to break UTF-8: the least and the greatest overlong form of two bytes, and the greatest
/// of three and four; the ends of the surrogates; codes beyond the last; a stray continuation byte;
/// and characters that are cut short. Then a byte order mark, and the ends of each valid range.
const UTF8_EDGES: &[u8] = b"\xC0\x80|\xC1\xBF|\xE0\x9F\xBF|\xF0\x8F\xBF\xBF|\xED\xA0\x80|\xED\xBF\xBF|\
    \xF4\x90\x80\x80|\xF8\x88\x80\x80\x80|\xBF|\xC2|\xE0\xA0|\xF0\x90\x80|\xEF\xBB\xBF|\
    \xC2\x80\xDF\xBF\xE0\xA0\x80\xED\x9F\xBF\xEE\x80\x80\xEF\xBF\xBF\xF0\x90\x80\x80\xF4\x8F\xBF\xBF";

/// Numbers as people write them: with a fraction, an exponent, a radix or a unit, and in groups.
const NUMERALS: [&str; 9] = [
    r"[-+]?[0-9]+(\.[0-9]*)?([eE][-+]?[0-9]{1,20})?",
    r"[0-9]{1,3}([ ,_][0-9]{3}){1,2} ?(B|s|KB|m|)",
    r"-?[0-9]{1,20}(\.[0-9]+)? ?(s|ms|ns|m|h|d|w|y|B|k|KB|MiB|G|%|px|é)",
    r"-?[0-9]{1,20}(\.[0-9]{1,20}){1,3}([-+/:][0-9a]{0,3})?",
    r"[-+]?0?\.0*[0-9]+",
    r"[0-9]{4}(-[0-9]{2}){2}([T ][0-9]{2}(:[0-9]{2}){2}(\.[0-9]+)?(Z|[-+][0-9]{2}:[0-9]{2}))?",
    r"(#|0x|-0x)?([0-9a-f]{2}|[0-9a-fé]{3,8}|f+)",
    r"-?[0-9]{1,2}([-:/.][0-9]{1,2}){1,3}|([0-9]{1,20}[dhms] ?){2,3}",
    r"([A-Za-z0-9+/]{4}){0,3}[A-Za-z0-9]{0,3}={0,3}",
];

/// What strays into a numeral.
const STRAYS: &str = " | |-|+|.|_|0|0|é|日|\n";

/// Most of these take more bytes or characters than columns. So a text of them is likely to have a
/// wide character or an accent at each end, and wherever some code cuts it.
const WIDTHS: &str = "a| | | |-|é|–|日|🦀|e\u{301}|e\u{301}|\u{301}";

/// The 32 punctuation marks in fours. Each four starts with a mark that often starts a text, and ends
/// with one that makes a parser look for more, which at the end of a text is not there.
const MARKS: &str = r#"#*;\ $+]" ?,}% <_|& -=`' @:)[ .^>( /!~{"#;

/// What a reader may not expect beside a mark. An empty piece doubles the mark.
const NEIGHBOURS: &str = "a|Z|0|99999999999999999999|é|a🦀| |\n|\\|||";

/// A default run has room for a little over half of each weight.
pub(crate) fn classes() -> Vec<Class> {
    let kind = |weight, make: fn(&mut Rng) -> String| {
        let class = Class::unnamed(5 * weight, move |_, rng| Value::Text(make(rng)));
        class.weight(weight).topic(Topic::Prose)
    };
    let word = kind(39, |rng| rng.pick_due(&pieces(LOOKALIKES)).into());
    let (limits, numerals) = (kind(14, type_limit), kind(28, numeral));
    vec![word, limits, numerals, kind(14, marks), kind(56, phrase)]
}

/// Parsers take bytes too: a text, a number, what may not be UTF-8, or a binary format.
pub(crate) fn byte_classes() -> Vec<Class> {
    let kind = |weight, make: fn(&mut Rng) -> Vec<u8>| {
        Class::unnamed(weight, move |_, rng| Value::List(bytes_of(&make(rng))))
    };
    const TEXTS: [fn(&mut Rng) -> String; 4] = [phrase, phrase, numeral, marks];
    let text = |rng: &mut Rng| rng.pick(&TEXTS)(rng).into();
    let limits = kind(18, |rng| type_limit(rng).into());
    let binary = kind(28, |rng| in_any_order(tokens(BINARY_TOKENS), rng).concat());
    let (edges, broken) = (kind(28, utf8_edge), kind(16, broken_utf8));
    vec![kind(36, text), limits, binary, edges, broken]
}

/// A numeral at or just beyond the limit of an integer type.
fn type_limit(rng: &mut Rng) -> String {
    rng.pick_due(&type_limits()).to_string()
}

/// One in four has a stray character, which a reader meets only after it has accepted the start.
fn numeral(rng: &mut Rng) -> String {
    let numeral = text_like(NUMERALS[rng.due_or_any() % NUMERALS.len()], rng);
    let with_a_stray = spliced(&numeral, rng.pick(&pieces(STRAYS)), rng);
    if rng.one_in(4) { with_a_stray } else { numeral }
}

/// Four punctuation marks, each before and after every one of the [`NEIGHBOURS`]: `?a?0?é?` and
/// so on. Which mark means something to a reader is unknown, so the first eight variants cover
/// all 32. Later ones start at another mark, and leave out half of the neighbours, since a reader
/// may stop at one of them.
fn marks(rng: &mut Rng) -> String {
    let (variant, mut neighbours) = (rng.due_or_any(), pieces(NEIGHBOURS));
    neighbours.retain(|_| variant < 8 || rng.one_in(2));
    neighbours.sort_by_cached_key(|_| rng.bits());
    let four = MARKS.split(' ').nth(variant % 8).unwrap_or_default();
    let beside_each = |mark: char| format!("{mark}{}{mark}", neighbours.join(&mark.to_string()));
    String::from_iter((four.chars().cycle().skip(variant / 8 % 4).take(4)).map(beside_each))
}

fn phrase(rng: &mut Rng) -> String {
    // Most code that takes a text reads words, so they have two turns in each round.
    let turn = rng.due_or_any() % (VOCABULARIES.len() + 1);
    in_any_order(pieces(VOCABULARIES[turn % VOCABULARIES.len()]), rng).concat()
}

pub(crate) fn mixed_widths(rng: &mut Rng) -> String {
    in_any_order(pieces(WIDTHS), rng).concat()
}

pub(crate) fn broken_utf8(rng: &mut Rng) -> Vec<u8> {
    in_any_order(tokens(UTF8_TOKENS), rng).concat()
}

/// A decoder stops at its first error, so the edge comes first.
fn utf8_edge(rng: &mut Rng) -> Vec<u8> {
    let (edge, rest) = (rng.pick_due(&tokens(UTF8_EDGES)), broken_utf8(rng));
    [edge, if rng.one_in(3) { &[] } else { &rest }].concat()
}

fn tokens(table: &[u8]) -> Vec<&[u8]> {
    table.split(|&byte| byte == b'|').collect()
}

/// Half of the time it uses only a few of the tokens, which then repeat and meet in every order.
/// That is known as swarm testing.
fn in_any_order<T: Copy>(mut tokens: Vec<T>, rng: &mut Rng) -> Vec<T> {
    if rng.one_in(2) {
        tokens = (0..2 + rng.index(3)).map(|_| rng.pick(&tokens)).collect();
    }
    // A parser stops at its first error, so it needs short phrases. Other code reads to the end,
    // and a long phrase tries many neighbours at once.
    let spread = rng.pick(&[2, 6, 24, 160]);
    Vec::from_iter((0..2 + rng.index(spread)).map(|_| rng.pick(&tokens)))
}

#[cfg(test)]
mod tests {
    use regex_automata::meta::Regex;

    use super::*;
    use crate::core::rng::tests::outcomes;

    #[test]
    fn numerals_have_groups_fields_padding_and_strays() {
        let numerals = outcomes(numeral);
        for (kind, pattern) in [
            ("groups and a unit", "[0-9]+( [0-9]{3})+ ?K?B"),
            ("short fields", "[0-9]{1,2}:[0-9]{1,2}"),
            ("several units", "([0-9]+[dhms] ?){2,}"),
            ("padding", "[A-Za-z0-9+/]{4,}=+"),
            ("a stray", "[-0-9.]+日[-0-9.]+"),
        ] {
            let whole = Regex::new(&format!("^{pattern}$")).unwrap();
            assert!(numerals.iter().any(|it| whole.is_match(it)), "{kind}");
        }
    }
}
