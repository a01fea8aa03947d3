//! Each class holds exactly the values that its name says.

use kata_boundaries::{Domain, Example, Input, delimited, integers, ranges, text, vecs};

/// Checks the classes of `example` that start with `subject`, by the rest of their names.
#[track_caller]
fn check<T: Input>(domain: &Domain<T>, subject: &str, example: impl Example<T>, claims: &[&str]) {
    let classes = domain.classes_of(example).into_iter();
    let found = Vec::from_iter(classes.filter_map(|name| name.strip_prefix(subject)));
    assert_eq!(found, claims);
}

#[test]
fn series_hold_their_terms_and_the_neighbours_of_those() {
    let domain = integers::<i16>(..).near_multiples_of(-30);
    let is_term = |what, n: i32| match what {
        "a power of two" => n >= 4 && n.count_ones() == 1,
        "a square" => n >= 4 && n.isqrt().pow(2) == n,
        "a multiple of 30" => n > 0 && n % 30 == 0,
        _ => [128, 256, 32_768].contains(&n),
    };
    for n in (-300..=300).chain([i16::MIN, i16::MAX]) {
        let classes = domain.classes_of(n);
        for what in [
            "a power of two",
            "a square",
            "a multiple of 30",
            "a type's overflow point",
        ] {
            for (side, step) in [("", 0), ("one below ", 1), ("one above ", -1)] {
                let name = format!("the number is {side}{what}");
                let expected = is_term(what, (i32::from(n) + step).abs());
                assert_eq!(classes.contains(&&*name), expected, "{n}: {name}");
            }
        }
    }
}

#[test]
fn the_top_of_u64_has_its_classes() {
    let below = [
        "18446744073709551615",
        "one below a power of two",
        "one below a type's overflow point",
        "one below a square",
    ];
    check(&integers::<u64>(..), "the number is ", u64::MAX, &below);
    check(&integers::<u64>(..), "the number is ", u64::MAX - 2, &[]);
}

#[test]
fn open_bounds_end_one_step_inside() {
    use std::ops::Bound::Excluded;
    let domain = integers((Excluded(40), Excluded(60)));
    for (n, claims) in [
        (40, &[][..]),
        (41, &["41"]),
        (42, &["42"]),
        (43, &[]),
        (58, &["58"]),
        (59, &["59"]),
        (60, &[]),
    ] {
        check(&domain, "the number is ", n, claims);
    }
}

#[test]
#[expect(clippy::reversed_empty_ranges, reason = "they are the subject")]
fn a_range_is_classed_by_its_length_and_its_ends() {
    let any = ranges(integers(10..=99), ..);
    check(&any, "the range ", 21..=20, &["is empty"]);
    check(&any, "the range ", 22..=20, &["is inverted"]);
    check(&any, "the range ", 20..=20, &["holds 1 value"]);
    check(&any, "the range ", 20..=21, &["holds 2 values"]);
    check(&any, "the range ", 10..=99, &["holds 90 values"]);
    check(&any, "the range ", 11..=99, &[]);
    check(&any, "the start ", 11..=49, &["is 11"]);
    check(&any, "the end ", 11..=49, &["is a square"]);
    check(&any, "", 11..=100, &[]);
    check(&any, "", 9..=49, &[]);
    let bounded = ranges(integers(10..=99), 4..7);
    check(&bounded, "the range ", 20..=23, &["holds 4 values"]);
    check(&bounded, "the range ", 20..=25, &["holds 6 values"]);
    check(&bounded, "", 10..=16, &[]);
}

#[test]
fn a_range_is_not_said_to_hold_fewer_values_than_it_does() {
    let sparse = ranges(integers(0..=1000).such_that(|n| n % 7 == 3), ..);
    check(
        &sparse,
        "the range ",
        3..=997,
        &["holds 127 values or more"],
    );
    let positive = ranges(integers(0..=9).such_that(|&n| n > 0), ..);
    check(&positive, "the range ", 1..=9, &["holds 9 values"]);
}

#[test]
fn a_list_is_classed_by_its_length_and_its_repeats() {
    let lists = vecs(integers(0..=200_u8), ..=100);
    let distinct = |len| Vec::from_iter(0..len);
    check(&lists, "the list ", distinct(0), &["is empty"]);
    check(&lists, "the list ", [7], &["has 1 item"]);
    check(
        &lists,
        "the list ",
        [7, 7],
        &["has 2 items", "has only equal items"],
    );
    check(
        &lists,
        "the list ",
        [7, 8, 7],
        &["has a duplicate among other items"],
    );
    for (len, claim) in [
        (15, "has 7, 15 or 127 items"),
        (8, "has 8, 16 or 128 items"),
        (17, "has 9, 17 or 129 items"),
        (64, "has 64 items"),
        (99, "has 99 items"),
        (100, "has 100 items"),
    ] {
        check(
            &lists,
            "the list ",
            distinct(len),
            &[claim, "has no duplicates"],
        );
    }
    check(&lists, "an item ", [40, 0], &["is 0"]);
    check(&lists, "", [0, 201], &[]);
    check(
        &vecs(integers(0..=9), 3..),
        "the list has ",
        [0, 0, 0, 0],
        &["4 items", "only equal items"],
    );
}

#[test]
fn a_text_is_classed_by_its_characters() {
    let several = "is longer than one character";
    let bytes = "has a character of several bytes";
    let cases: &[(&str, &[&str])] = &[
        ("", &["is empty"]),
        ("é", &["has 1 character", bytes]),
        ("ab", &[several]),
        (" \t", &[several, "is blank"]),
        (" a", &[several, "starts with whitespace"]),
        ("a ", &[several, "ends with whitespace"]),
        ("a\rb", &[several, "has a line break"]),
        ("e\u{301}", &[several, bytes, "has a combining accent"]),
        (
            "İ",
            &["has 1 character", bytes, "changes length with its case"],
        ),
        (&"a".repeat(64), &[several]),
        (&"a".repeat(65), &[several, "is longer than 64 bytes"]),
    ];
    for (example, claims) in cases {
        check(&text(), "the text ", example, claims);
    }
}

#[test]
fn a_delimiter_is_classed_by_its_place_in_the_text() {
    let domain = delimited(text(), text())
        .ignoring("the delimiter has 1 character")
        .ignoring("the delimiter is longer than one character");
    let (missing, inside) = ("is missing from the text", "is inside the text");
    let cases: &[(&str, &str, &[&str])] = &[
        ("", ",", &[]),
        ("ab", "", &["is empty"]),
        ("ab", ",", &[missing]),
        ("a", ",", &[missing]),
        ("a b", " ", &["is blank", inside]),
        ("ab::c", "::", &[inside]),
        ("::b", "::", &["is at the start"]),
        ("a::", "::", &["is at the end"]),
        ("abc::", "::", &["is at the end"]),
        ("::", "::", &["is the whole text"]),
        ("a", "::", &[missing, "is longer than the text"]),
        ("a,b,c", ",", &[inside, "is repeated further on"]),
        ("abc=>=>b", "=>", &[inside, "comes twice back to back"]),
        (
            "=>=>",
            "=>",
            &[
                "is at the start",
                "is at the end",
                "comes twice back to back",
            ],
        ),
        ("abc:::b", "::", &[inside, "overlaps itself"]),
        ("a=b", "=>", &[missing, "is nearly in the text"]),
        ("a=b=>c", "=>", &[inside, "follows a false start"]),
        ("aXb", "x", &[missing, "is there only in another case"]),
    ];
    for (text, delimiter, claims) in cases {
        check(&domain, "the delimiter ", (text, delimiter), claims);
    }
}

#[test]
fn a_domain_prints_as_its_classes() {
    let bits = integers(0..=1_u8).optional().called("the bit");
    assert!(format!("{bits:?}").starts_with(r#"{"the bit is absent", "the bit is 0", "#));
}
