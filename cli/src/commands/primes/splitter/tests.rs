use kata_boundaries::seeded;
use proptest::collection::vec;
use proptest::prelude::*;

use super::*;
use crate::number::{NumberError, parse};

fn split(input: &str, characters_a_read: usize) -> Vec<NumberText> {
    let mut splitter = Splitter::default();
    let characters = Vec::from_iter(input.chars().chain(['\n']));
    let reads = characters.chunks(characters_a_read).map(String::from_iter);
    reads.flat_map(|text| splitter.feed(&text)).collect()
}

/// Each number as `line:text`.
fn summary(input: impl AsRef<str>) -> String {
    let numbers = split(input.as_ref(), 1).into_iter();
    Vec::from_iter(numbers.map(|it| format!("{}:{}", it.line, it.text))).join("|")
}

#[test]
fn every_line_ending_reads_the_same() {
    for input in [
        "\u{feff}12\r\n\r\n 15\t7 \r\n",
        "12\n\n15 7",
        "12\r\r15 7\r",
        "12\n\u{a0}\n\u{feff}15 7",
    ] {
        assert_eq!(summary(input), "1:12|3:15|3:7", "{input:?}");
    }
}

#[test]
fn arithmetic_stays_together_within_a_line() {
    assert_eq!(
        summary("2^64 - 1 3 * ( 4 +5 )"),
        "1:2^64 - 1|1:3 * ( 4|1:+5 )"
    );
    assert_eq!(summary("12 -5\n7 +\n1"), "1:12|1:-5|2:7 +|3:1");
}

#[test]
fn no_piece_of_typeset_or_unknown_arithmetic_stands_alone() {
    let typeset = ["2^31 − 1", "2^31 – 1", "3 × 10 ⁹", "2^31\u{a0}−\u{a0} 1"];
    let unknown = ["10 / 2", "3 x 5", "1 << 20", "\"1 234 567\""];
    for number in typeset.into_iter().chain(unknown) {
        assert_eq!(
            summary(format!("7 {number} 9")),
            format!("1:7|1:{number}|1:9")
        );
    }
}

#[test]
fn punctuation_between_spaces_parts_numbers_and_is_none_itself() {
    assert_eq!(summary("[ 12 , 15 + ; 1 ]"), "1:12|1:15 +|1:1");
}

#[test]
fn thousands_between_spaces_are_not_misread_as_zeros() {
    assert_eq!(summary("1 000 123 1000 0"), "1:1 000 123|1:1000|1:0");
}

#[test]
fn a_long_number_is_refused_before_it_ends_and_only_once() {
    let mut splitter = Splitter::default();
    let numbers = splitter.feed(&"0".repeat(300));
    assert_eq!(parse(&numbers[0].text), Err(NumberError::TooLong));
    assert_eq!(splitter.feed(&"0".repeat(100_000)), []);
    assert_eq!(
        splitter.feed("\n7\n"),
        [NumberText {
            line: 2,
            text: "7".into(),
        }]
    );
}

#[test]
fn a_long_sum_is_one_number_and_none_of_it_is_factored() {
    let numbers = split(&("1 + ".repeat(10_000) + "1 7"), 100);
    let values: Vec<_> = numbers.iter().map(|number| parse(&number.text)).collect();
    assert_eq!(values, [Err(NumberError::TooLong), Ok(7)]);
}

/// `PROPTEST_CASES` makes this a long run.
#[test]
fn fuzz_any_text_gives_the_same_bounded_numbers_however_it_arrives() {
    let piece = prop_oneof![
        8 => r"[0-9]{1,4}|[-+*^() \t\r\n]|\x{feff}|\PC",
        1 => r"[0-9]{250,270}|(1 \+ ){60,70}",
    ];
    proptest!(seeded(1), |(pieces in vec(piece, ..30), characters_a_read in 1..9usize)| {
        let input = pieces.concat();
        let numbers = split(&input, characters_a_read);
        prop_assert_eq!(&numbers, &split(&input, usize::MAX));
        for NumberText { text, .. } in numbers {
            prop_assert!(text.len() < 5 * MAX_LEN);
            prop_assert!(!text.trim().is_empty() || text.len() > MAX_LEN);
        }
    });
}
