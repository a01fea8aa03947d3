//! Texts that mean something to a parser.
//!
//! A function that takes a `&str` seldom wants any text. It reads numbers, words, lines, paths or
//! markup, and a random text is refused at its first character. These tables get further. None
//! of them is about one format: they hold what the common formats have in common.

use super::pattern::text_like;
use super::text_classes::pieces;
use crate::core::prelude::*;

/// Whole texts that another reader takes for a number, a keyword or an operator, the likeliest
/// first. A writer must quote them, and a parser must know them.
const LOOKALIKES: &str = "null|0x1F|true|1e3|-|~|NaN|0o17|false|inf|.|0b1|yes|no|.5|1_000|+|1.|\
    .inf|on|off|None|Null|True|NULL|Infinity|.nan|-inf|nil|---|2000-01-01|12:30|y|n|undefined|\
    -0x1|0x|1e|+.inf|-.inf|FALSE|No|nan|0.0|-.5|1E+3|..|/|*|#|=|[]|{}|<<|if|self";

/// Each is a small language. Its tokens are separated by `|`, and the common ones come twice.
const VOCABULARIES: [&str; 7] = [
    // Words, for code that splits, wraps, counts or recases them.
    "a|ab|word| | | |  |-|_|Word|HTTP|aB|1|é|–|日本|🦀|\n|.|'",
    // Lines and indentation.
    "a|ab|\n|\n|\r\n|\r| |  |\t|\u{a0}|é|#|-",
    // Quoting and escaping.
    "\"|\"|'|\\|\\| |\n|,|a|n|0|\\u|\\x|{|}|$|`|#|%|=|;|é|\\ud800",
    // Paths and addresses.
    "/|/|.|..|:|//|a|@|?|#|%|%2|%2F|%FF|&|=|+|\\|*|[|]|-|1|é|a://",
    // Markup and brackets.
    "<|>|</|&|&#|;|[|]|(|)|{|}|*|_|`|!|#|-|:|=|¦|\"|a|1| |\n|é",
    // Numbers.
    "0|0|1|9|00|-|+|.|.|,|_|e|x|:|/| |=|A|f|٣|4294967296|99999999999999999999",
    // Characters that join, or whose width or case is not what it seems.
    "a| |\u{301}|\u{200d}|\u{fe0f}|👩|🏽|🇩|\u{1100}|\u{1161}|한|क|\u{94d}|ß|İ|Σ|ǅ|ﬁ|日|\u{ad}|\
     \u{200b}|\u{feff}|\x1b[|1m|\0",
];

/// Numbers as people write them: with a fraction, an exponent, a radix or a unit, and in groups.
const NUMERALS: [&str; 6] = [
    r"[-+]?[0-9]+(\.[0-9]*)?([eE][-+]?[0-9]{1,20})?",
    r"-?[0-9]{1,20}(\.[0-9]+)? ?(s|ms|ns|m|h|d|w|y|B|k|KB|MiB|G|%|px|é)",
    r"-?[0-9]{1,20}(\.[0-9]{1,20}){1,3}([-+/:][0-9a]{0,3})?",
    r"[-+]?0?\.0*[0-9]+",
    r"[0-9]{4}(-[0-9]{2}){2}([T ][0-9]{2}(:[0-9]{2}){2}(\.[0-9]+)?(Z|[-+][0-9]{2}:[0-9]{2}))?",
    r"(#|0x|-0x)?([0-9a-f]{2}|[0-9a-fé]{3,8}|f+)",
];

pub(crate) fn classes() -> Vec<Class> {
    let texts = Vec::from_iter(pieces(LOOKALIKES).into_iter().map(String::from));
    let lookalike = Class::unnamed(texts.len(), move |_, rng| Value::Text(rng.pick_due(&texts)));
    let numeral = Class::unnamed(120, |_, rng| {
        Value::Text(text_like(rng.pick_due(&NUMERALS), rng))
    });
    let phrases = VOCABULARIES.map(|vocabulary| {
        Class::unnamed(64, move |_, rng| Value::Text(phrase(vocabulary, rng))).weight(7)
    });
    [&[lookalike.weight(40), numeral.weight(12)], &phrases[..]].concat()
}

/// Tokens in any order. Half of the phrases use only a few of the tokens, which then repeat and
/// meet in every order. That is known as swarm testing.
fn phrase(vocabulary: &str, rng: &mut Rng) -> String {
    let mut tokens = pieces(vocabulary);
    if rng.one_in(2) {
        tokens = (0..2 + rng.index(3)).map(|_| rng.pick(&tokens)).collect();
    }
    // A parser stops at its first error, so it needs short phrases. Other code reads to the end,
    // and a long phrase tries many neighbours at once.
    let spread = rng.pick(&[2, 5, 12, 60]);
    String::from_iter((0..2 + rng.index(spread)).map(|_| rng.pick(&tokens)))
}
