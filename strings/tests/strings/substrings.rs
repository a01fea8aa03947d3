//! The family against its table of edges, and against std.

use kata_boundaries::{delimited, integers, seeded, text};
use kata_strings::{Delimiter, Prepared, SubstringExt};
use proptest::prelude::*;

/// After, before, after the last, before the last.
fn family<T: SubstringExt + ?Sized>(text: &T, delimiter: impl Delimiter<T>) -> [Option<&T>; 4] {
    [
        text.substring_after(&delimiter),
        text.substring_before(&delimiter),
        text.substring_after_last(&delimiter),
        text.substring_before_last(&delimiter),
    ]
}

fn by_std<'a>(text: &'a str, delimiter: &str) -> [Option<&'a str>; 4] {
    let (before, after) = text.split_once(delimiter).unzip();
    let (before_last, after_last) = text.rsplit_once(delimiter).unzip();
    [after, before, after_last, before_last]
}

#[test]
fn the_edges_are_as_documented() {
    assert_eq!(
        family("a::b::c", "::"),
        ["b::c", "a", "c", "a::b"].map(Some)
    );
    assert_eq!(family("abc:", ":"), ["", "abc", "", "abc"].map(Some));
    assert_eq!(family("aaa", "aa"), ["a", "", "", "a"].map(Some));
    assert_eq!(family("abc", ""), ["abc", "", "", "abc"].map(Some));
    assert_eq!(family("abc", "x"), [None; 4]);
}

#[test]
fn a_delimiter_is_not_taken_for_one_byte() {
    assert_eq!("key=>v".substring_after("=>"), Some("v"));
    assert_eq!("a→b".substring_after("→"), Some("b"));
    assert_eq!("a→b".substring_after('→'), Some("b"));
}

#[test]
fn missing_is_not_confused_with_empty() {
    assert_eq!("abc".substring_after(':'), None);
    assert_eq!("abc:".substring_after(':'), Some(""));
}

#[test]
fn bytes_need_not_be_utf8() {
    let text = &b"\x80\xff\x00\xff\xfe"[..];
    let expected = [&b"\x00\xff\xfe"[..], b"\x80", b"\xfe", b"\x80\xff\x00"].map(Some);
    assert_eq!(family(text, 0xff), expected);
    assert_eq!(family(text, b"\xff"), expected);
    assert_eq!(family(text, Prepared::bytes(b"\xff").clone()), expected);
    #[cfg(feature = "std")]
    assert_eq!(family(text, vec![0xff]), expected);
}

proptest! {
    #![proptest_config(seeded(1))]

    #[test]
    fn every_kind_of_delimiter_agrees_with_std((text, delimiter) in delimited(text(), text())) {
        let (expected, prepared) = (by_std(&text, &delimiter), Prepared::new(&delimiter));
        prop_assert_eq!(family(&*text, &*delimiter), expected);
        prop_assert_eq!(family(&*text, &prepared), expected);
        #[cfg(feature = "std")]
        prop_assert_eq!(family(&*text, &delimiter), expected);
        #[cfg(feature = "std")]
        prop_assert_eq!(family(&*text, std::borrow::Cow::from(&delimiter)), expected);
        if let Ok(only) = delimiter.parse::<char>() {
            prop_assert_eq!(family(&*text, only), expected);
        }
        let expected = expected.map(|part| part.map(str::as_bytes));
        prop_assert_eq!(family(text.as_bytes(), delimiter.as_bytes()), expected);
        prop_assert_eq!(family(text.as_bytes(), &prepared), expected);
    }

    #[test]
    fn padding_moves_no_match(
        (text, delimiter) in delimited(text(), text()),
        before in integers(0..=2100_usize).near([1024]),
        after in integers(0..=40_000_usize),
    ) {
        let text = ["~".repeat(before), text, "~".repeat(after)].concat();
        let expected = by_std(&text, &delimiter);
        prop_assert_eq!(family(&*text, &*delimiter), expected);
        prop_assert_eq!(family(&*text, Prepared::new(&delimiter)), expected);
    }

    #[test]
    fn between_resumes_after_each_close(
        (first, open) in delimited(text(), text().non_empty()),
        (second, close) in delimited(text(), text()),
    ) {
        let text = [first, second].concat().repeat(3);
        let (mut expected, mut rest) = (Vec::new(), &*text);
        while let Some((inside, after)) = rest.split_once(&open).and_then(|(_, opened)| opened.split_once(&close)) {
            expected.push(inside);
            rest = after;
        }
        prop_assert_eq!(text.substring_between(&*open, &*close), expected.first().copied());
        let mut found = text.substrings_between(&*open, &*close);
        for left in (0..=expected.len()).rev() {
            let most = found.size_hint().1;
            prop_assert!(most.is_some_and(|most| (left..=text.len().max(1)).contains(&most)));
            prop_assert_eq!(found.next(), expected.get(expected.len() - left).copied());
        }
        prop_assert_eq!(found.size_hint(), (0, Some(0)));
        prop_assert_eq!(found.next(), None);
    }

    #[test]
    fn both_halves_are_those_of_std((text, delimiter) in delimited(text(), text())) {
        prop_assert_eq!(text.split_around(&*delimiter), text.split_once(&delimiter));
        prop_assert_eq!(text.split_around_last(&*delimiter), text.rsplit_once(&delimiter));
    }

    #[test]
    fn a_set_or_a_test_finds_what_std_finds(text in "[ab/?é©→🦀]{0,40}", set in "[b/?é©→🦀]{0,4}") {
        let set: Vec<char> = set.chars().collect();
        let expected = (text.split_once(&*set), text.rsplit_once(&*set));
        prop_assert_eq!((text.split_around(&*set), text.split_around_last(&*set)), expected);
        let test = |character| set.contains(&character);
        prop_assert_eq!((text.split_around(test), text.split_around_last(test)), expected);
    }
}

/// The search changes its method with the lengths of the text and the delimiter.
#[test]
fn a_delimiter_is_found_at_every_place_around_a_change_of_method() {
    for delimiter in [1, 2, 3, 16, 17, 32, 33].map(|len| "x".repeat(len - 1) + "y") {
        for before in (0..50).chain(985..1030) {
            for after in [0, 1, 15, 16, 1024] {
                let text = ["x".repeat(before), delimiter.clone(), "x".repeat(after)].concat();
                assert_eq!(family(&*text, &*delimiter), by_std(&text, &delimiter));
                let cut = &text[..before + delimiter.len() - 1];
                assert_eq!(family(cut, &*delimiter), [None; 4]);
            }
        }
    }
}

#[test]
fn a_byte_is_found_at_every_place_of_a_tiny_text_among_any_other() {
    for (len, other) in (1..=17).flat_map(|len| (0..=255).map(move |other| (len, other))) {
        for wanted in [other ^ 1, other ^ 0x80, !other] {
            let mut text = vec![other; len];
            assert_eq!(text.substring_before(wanted), None);
            for at in (0..len).rev() {
                text[at] = wanted;
                assert_eq!(text.substring_before(wanted), Some(&text[..at]));
            }
        }
    }
}

#[test]
fn every_short_text_of_two_letters_agrees_with_std() {
    // These letters differ in their lowest bit, which is the hard case for a search by words.
    let spell = |bits: u32, len| (0..len).map(move |at| ['b', 'c'][(bits >> at) as usize & 1]);
    for (len, bits) in (8..=12).flat_map(|len| (0..1 << len).map(move |bits| (len, bits))) {
        let text: String = spell(bits, len).collect();
        for delimiter in ["bc", "cbb", "bccb"] {
            assert_eq!(text.split_around(delimiter), text.split_once(delimiter));
        }
    }
}

#[test]
fn empty_delimiters_do_not_match_for_ever() {
    let between = |open, close| Vec::from_iter("a,b,".substrings_between(open, close).take(9));
    assert_eq!(between("", ""), [""]);
    assert_eq!(between("", ","), ["a", "b"]);
    assert_eq!(between(",", ""), ["", ""]);
    assert_eq!("".substrings_between("", "").size_hint().1, Some(1));
}

/// A quadratic search would compare 10^11 bytes here. The benchmark shows the growth.
#[test]
fn a_megabyte_of_near_misses_is_searched_to_its_end() {
    let (text, run) = ("a".repeat(1 << 20), "a".repeat(1 << 17));
    for delimiter in [format!("{run}b"), format!("b{run}"), format!("{run}b{run}")] {
        assert_eq!(family(&*text, &*delimiter), [None; 4]);
    }
}

#[test]
fn a_prepared_delimiter_prints_as_itself() {
    assert_eq!(format!("{:?}", Prepared::new("=>")), r#"Prepared("=>")"#);
}
