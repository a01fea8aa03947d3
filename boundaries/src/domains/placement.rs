//! The ways in which a delimiter can lie in a text.

/// One way for a delimiter to lie in a text. Neither is absent, and the delimiter is not empty.
///
/// First comes the claim, and then its test of a text and a delimiter. Then the layouts of the
/// text, in which `<` and `>` are fillers, `D` is the delimiter, `d` is all of it but the last
/// character, and `U` is the delimiter in the other case. Last come delimiters that suit those.
pub(crate) type Placement = (&'static str, Test, &'static str, &'static str);
type Test = fn(&str, &str) -> bool;

pub(crate) const ANY: &str = ",|::|=>|→| |ab|\r\n|</a>";
const LONG: &str = "=>|::|-->|é→|aab";
const PERIODIC: &str = "::|aa|aba|→→|=-=";
const CASED: &str = "x|key=|É|AND";

pub(crate) fn placements() -> [Placement; 12] {
    let missing: Test = |text, d| !text.is_empty() && !text.contains(d);
    let inside: Test = |text, d| starts(text, d).any(|at| at > 0 && at + d.len() < text.len());
    let at_start: Test = |text, d| text.starts_with(d) && text != d;
    let at_end: Test = |text, d| text.ends_with(d) && text != d;
    let longer: Test = |text, d| !text.is_empty() && text.len() < d.len();
    let again: Test = |text, d| text.find(d).map(|first| first + d.len()) < text.rfind(d);
    let twice: Test = |text, d| text.contains(&d.repeat(2));
    let overlaps: Test = |text, d| {
        let mut neighbours = starts(text, d).zip(starts(text, d).skip(1));
        neighbours.any(|(at, next)| next < at + d.len())
    };
    let nearly: Test = |text, d| !stem(d).is_empty() && text.contains(stem(d)) && !text.contains(d);
    let late: Test = |it, d| !stem(d).is_empty() && it.find(stem(d)) < it.find(d);
    let recased: Test = |it, d| !it.contains(d) && it.to_lowercase().contains(&d.to_lowercase());
    [
        ("is missing from the text", missing, "<>", ANY),
        ("is inside the text", inside, "<D>", ANY),
        ("is at the start", at_start, "D>", ANY),
        ("is at the end", at_end, "<D", ANY),
        ("is the whole text", |text, d| text == d, "D", ANY),
        ("is longer than the text", longer, "d|<", LONG),
        ("is repeated further on", again, "<D>D<|D<D|<D>D<D>", ANY),
        ("comes twice back to back", twice, "<DD>|DD>|<DD|DDD", ANY),
        ("overlaps itself", overlaps, "<dD>|dD|<dD|dD>", PERIODIC),
        ("is nearly in the text", nearly, "<d>|<d|d>", LONG),
        ("follows a false start", late, "<dD>|<d>D<|dD", LONG),
        ("is there only in another case", recased, "<U>|U", CASED),
    ]
}

/// Where the delimiter starts, overlaps included.
fn starts(text: &str, delimiter: &str) -> impl Iterator<Item = usize> {
    let boundaries = text.char_indices().map(|(at, _)| at);
    boundaries.filter(move |&at| text[at..].starts_with(delimiter))
}

/// All but the last character.
pub(crate) fn stem(delimiter: &str) -> &str {
    delimiter.strip_suffix(|_| true).unwrap_or("")
}
