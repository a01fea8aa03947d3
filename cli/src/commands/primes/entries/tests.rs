use kata_boundaries::seeded;
use proptest::collection::vec;
use proptest::prelude::*;

use super::*;
use crate::number::{NumberError, parse};

fn split(input: &[u8], bytes_a_read: usize) -> Vec<Entry> {
    let mut splitter = Splitter::default();
    let reads = input.chunks(bytes_a_read).chain([&[][..]]);
    reads.flat_map(|bytes| splitter.feed(bytes)).collect()
}

/// Each entry as `line:text`.
fn summary(input: impl AsRef<[u8]>) -> String {
    let entries = split(input.as_ref(), 1).into_iter();
    Vec::from_iter(entries.map(|entry| format!("{}:{}", entry.line, entry.text))).join("|")
}

#[test]
fn every_way_to_save_a_file_reads_the_same() {
    let text = "\u{feff}12\r\n\r\n 15\t7 \r\n";
    let little: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let big: Vec<u8> = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
    let others = ["12\n\n15 7", "12\r\r15 7\r", "12\n\u{a0}\n\u{feff}15 7"].map(str::as_bytes);
    for input in others.into_iter().chain([text.as_bytes(), &little, &big]) {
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
    for entry in typeset.into_iter().chain(unknown) {
        assert_eq!(
            summary(format!("7 {entry} 9")),
            format!("1:7|1:{entry}|1:9")
        );
    }
}

#[test]
fn punctuation_between_spaces_parts_entries_and_is_none_itself() {
    assert_eq!(summary("[ 12 , 15 + ; 1 ]"), "1:12|1:15 +|1:1");
}

#[test]
fn thousands_between_spaces_are_not_misread_as_zeros() {
    assert_eq!(summary("1 000 123 1000 0"), "1:1 000 123|1:1000|1:0");
}

#[test]
fn a_long_entry_is_refused_before_it_ends_and_only_once() {
    let mut splitter = Splitter::default();
    let entries = splitter.feed(&[b'0'; 300]);
    assert_eq!(parse(&entries[0].text), Err(NumberError::TooLong));
    assert_eq!(splitter.feed(&[b'0'; 100_000]), []);
    assert_eq!(
        splitter.feed(b"\n7\n"),
        [Entry {
            line: 2,
            text: "7".into(),
        }]
    );
}

#[test]
fn a_long_sum_is_one_entry_and_none_of_it_is_factored() {
    let entries = split(("1 + ".repeat(10_000) + "1 7").as_bytes(), 100);
    let values: Vec<_> = entries.iter().map(|entry| parse(&entry.text)).collect();
    assert_eq!(values, [Err(NumberError::TooLong), Ok(7)]);
}

#[test]
fn half_a_utf16_unit_at_the_end_spoils_its_entry() {
    assert_eq!(summary(b"\xFF\xFE1\x002"), "1:1\u{fffd}");
}

/// `PROPTEST_CASES` makes this a long run.
#[test]
fn fuzz_any_bytes_give_the_same_bounded_entries_however_they_arrive() {
    let piece = prop_oneof![
        8 => r"[0-9]{1,4}|[-+*^() \t\r\n]|\x{feff}|\PC".prop_map(String::into_bytes),
        1 => r"[0-9]{250,270}|(1 \+ ){60,70}".prop_map(String::into_bytes),
        1 => prop_oneof![Just(vec![0xFF, 0xFE]), vec(any::<u8>(), 1)],
    ];
    proptest!(seeded(1), |(pieces in vec(piece, ..30), bytes_a_read in 1..9usize)| {
        let input = pieces.concat();
        let entries = split(&input, bytes_a_read);
        prop_assert_eq!(&entries, &split(&input, usize::MAX));
        for Entry { text, .. } in entries {
            prop_assert!(text.len() < 5 * MAX_LEN);
            prop_assert!(!text.trim().is_empty() || text.len() > MAX_LEN);
        }
    });
}
