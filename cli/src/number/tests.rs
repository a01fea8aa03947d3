use kata_boundaries::{integers, seeded};
use proptest::prelude::*;

use super::NumberError::*;
use super::*;

#[test]
fn every_spelling_of_a_million_is_a_million() {
    let plain =
        "1000000|1_000_000|1,000,000|+1000000|01000000|1000000.0|1,000,000.000|0xF4240|0Xf_4240";
    let powers =
        "1e6|1E6|1e+6|0.1e7|1.000e6|10000000e-1|10^6|10**6| 10 ^ 6 |\u{a0}1e6\r\n|(2*5)^(2+4)";
    for text in plain.split('|').chain(powers.split('|')) {
        assert_eq!(parse(text), Ok(1_000_000), "{text:?}");
    }
}

#[test]
fn a_million_pasted_from_a_document_is_a_million() {
    let grouped = "1'000'000|1’000’000|1\u{2009}000\u{2009}000|1\u{202f}000\u{a0}000\u{a0}";
    let typeset = "10⁶|1×10^6|1 × 10⁶|0.1·10⁷|1.000×10⁶|10⁵⁺¹|10⁶ − 0|1000001–1|１０＾６";
    let wrapped = "\"1,000,000\"|'1e6'|“1000000”|\u{202d}1,000,000\u{202c}|'1'000'000'";
    for text in [grouped, typeset, wrapped].join("|").split('|') {
        assert_eq!(parse(text), Ok(1_000_000), "{text:?}");
    }
}

#[test]
fn an_item_of_a_list_may_keep_its_punctuation() {
    for text in ["12", "12,", "12;", "[12,", "12]", "{12}", "\"12\","] {
        assert_eq!(parse_item(text), Ok(12), "{text:?}");
    }
}

#[test]
fn only_a_group_with_a_leading_zero_is_worth_a_warning() {
    let warning = |line: &str| split_number_warning(&line.split(' ').collect::<Vec<_>>());
    for (line, number) in [
        ("1 000 003", "1000003"),
        ("10 050", "10050"),
        ("7 1 234 005 11", "1234005"),
        ("1, 000", "1000"),
    ] {
        assert!(warning(line).unwrap().ends_with(&format!("write {number}")));
    }
    for line in [
        "050",
        "97 101 103",
        "12 345 678",
        "100 200 300",
        "007 011",
        "5 0 0x1",
        "2^31 +1",
        "1e3 050",
    ] {
        assert_eq!(warning(line), None, "{line}");
    }
}

#[test]
fn arithmetic_is_exact_and_follows_precedence() {
    for (text, value) in [
        ("2^64-1", u64::MAX),
        ("1.8446744073709551615e19", u64::MAX),
        ("2^64-1e9", 18_446_744_072_709_551_616),
        ("1e18+1e9", 1_000_000_001_000_000_000),
        ("9007199254740993", (1 << 53) + 1),
        ("2.5e9", 2_500_000_000),
        ("3*2^20", 3_145_728),
        ("2^3^2", 512),
        ("10-3-2", 5),
        ("1-2+3", 2),
        ("300+(-200)", 100),
        ("(-2)^4", 16),
        ("-2^2+5", 1),
        ("5--3", 8),
        ("-3*-4", 12),
        ("-(1-3)", 2),
        ("-0", 0),
        ("2⁶⁴−1", u64::MAX),
        ("2^3²", 512),
        ("1.5*2^20", 1_572_864),
        ("2^2.0*10^2", 400),
        ("1.8446744073709551615×10¹⁹", u64::MAX),
        ("0*1e-99999999999", 0),
        ("0x1e+1", 31),
        ("1^1e30", 1),
        ("(0-1)^1001+2", 1),
        ("0e99999999999", 0),
    ] {
        assert_eq!(parse(text), Ok(value), "{text}");
    }
}

#[test]
fn each_mistake_is_named() {
    for (texts, error) in [
        ("| ", Empty),
        ("-1|0-1e9|2*-1|−7|(-2)^3|-2^2", Negative),
        (
            "1.5|1e-1|2.55e1|2^(0-1)|1e-99999999999|2^-1|10⁻³|1.25*10|2^1.5*10^2|1.5^2",
            NotWhole,
        ),
        (
            "2^64|18446744073709551616|9^9^9|1e20|1e99999999999|2^127|2^126*2|2^126+2^126",
            TooLarge,
        ),
        (
            "1,00|1,0000|1234,567|0,100|1,|2,5e9|1_0,000|1'000,500|12,15,18",
            BadGroups,
        ),
        ("1.000|1.500|1.000.000|1.500*2|1.500*100", AmbiguousPoint),
        ("1 000|(1 000)|12\u{200b}05", Unexpected('0')),
        ("1e2.5|1.2.3", Unexpected('.')),
        ("1.|1e|0x|1e+", NoDigits),
        ("1+|2^|(", EndsEarly),
        ("(1", Unclosed),
        ("1__0|1_|_1", Unexpected('_')),
        ("10k|1.5 k", Unexpected('k')),
        ("1m|2.5 million|(1m)", Unexpected('m')),
        ("1.5x10^6|2 x 3", Unexpected('x')),
        ("0b101", Unexpected('b')),
        ("--5|2*--5", Unexpected('-')),
        ("2²^3", Unexpected('^')),
        ("(4/2)", Unexpected('/')),
        ("\"12|\"12\",\"15\"", Unexpected('"')),
        ("1'00|12\u{a0}15|0'100|1'", BadGroups),
        ("١٢", Unexpected('١')),
    ] {
        for text in texts.split('|') {
            assert_eq!(parse(text), Err(error), "{text:?}");
        }
    }
}

#[test]
fn the_limits_on_length_and_nesting_are_the_stated_ones() {
    let padded = |len| format!("{:0>len$}", 7);
    assert_eq!(
        (parse(&padded(256)), parse(&padded(257))),
        (Ok(7), Err(TooLong))
    );
    let nested = |depth| format!("{}7{}", "(".repeat(depth), ")".repeat(depth));
    assert_eq!(
        (parse(&nested(16)), parse(&nested(17))),
        (Ok(7), Err(TooDeep))
    );
}

#[test]
fn sums_and_products_never_wrap() {
    let any = || integers::<u64>(..);
    proptest!(seeded(1), |(a in any(), b in any())| {
        prop_assert_eq!(parse(&format!("{a}+{b:#x}")).ok(), a.checked_add(b));
        prop_assert_eq!(parse(&format!("{a} - {b}")).ok(), a.checked_sub(b));
        prop_assert_eq!(parse(&format!("-{b}+{a}")).ok(), a.checked_sub(b));
        prop_assert_eq!(parse(&format!("{a}*{b}")).ok(), a.checked_mul(b));
        prop_assert_eq!(parse(&format!("{a}^{}", b % 70)).ok(), a.checked_pow((b % 70) as u32));
    });
}

/// `PROPTEST_CASES` makes this a long run.
#[test]
fn fuzz_no_text_panics_and_parentheses_change_no_value() {
    proptest!(seeded(2), |(text in r"([0-9]{1,3}|[0-9]{19,21}|0x|[-+*^eE_,.() '²⁻×−\u{2009}]|\PC){0,12}")| {
        match parse(&text) {
            Ok(value) if text.len() < 250 && !spelling::plain(&text).trim().starts_with(['"', '\'']) => prop_assert_eq!(parse(&format!("({text})+0")), Ok(value)),
            Ok(_) => {}
            Err(error) => prop_assert!(!error.to_string().is_empty()),
        }
        if let Ok(plain) = text.parse() {
            prop_assert_eq!(parse(&text), Ok(plain));
        }
    });
}
