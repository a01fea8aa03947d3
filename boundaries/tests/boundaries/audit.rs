//! The audit names the gaps, and only those, with examples that close them.

mod tuples;

use std::fmt::Debug;

use kata_boundaries::{
    Audit, Domain, Example, Input, delimited, floats, integers, one_of, pairs, ranges, text,
    tuples, vecs,
};
use proptest::prelude::*;

fn gaps<T>(audit: &Audit<T>) -> Vec<&str> {
    audit.gaps().iter().map(|gap| gap.name()).collect()
}

fn bare<T: Clone + Debug + Example<T> + 'static>(domain: &Domain<T>) -> Audit<T> {
    domain.audit(Vec::<T>::new()).unwrap()
}

#[test]
fn one_happy_example_leaves_the_classic_gaps() {
    let audit = delimited(text(), text()).audit([("a,b", ",")]).unwrap();
    let covered = [
        "the delimiter has 1 character",
        "the delimiter is inside the text",
        "the text is longer than one character",
    ];
    assert_eq!(audit.covered(), covered);
    assert!(audit.ruled_out().is_empty());
    assert!(!audit.is_complete());
    let example = |name| {
        let gap = audit.gaps().iter().find(|gap| gap.name() == name).unwrap();
        (gap.example().0.as_str(), gap.example().1.as_str())
    };
    assert_eq!(
        example("the delimiter is longer than one character"),
        ("a::b", "::")
    );
    assert_eq!(
        example("the delimiter is missing from the text"),
        ("ab", ",")
    );
    assert_eq!(example("the delimiter overlaps itself"), ("a:::b", "::"));
    assert_eq!(example("the text starts with whitespace"), (" a, a", ","));
    assert_eq!(example("the text is blank"), (" ", ","));
}

#[test]
fn the_suggested_examples_close_every_gap() {
    fn check<T: Input + Example<T>>(domain: Domain<T>, classes: usize) {
        let audit = bare(&domain);
        assert_eq!(audit.gaps().len(), classes, "{:#?}", gaps(&audit));
        for gap in audit.gaps() {
            assert!(domain.classes_of(gap.example()).contains(&gap.name()));
        }
        domain.assert_covered_by(audit.gaps().iter().map(|gap| gap.example()));
    }
    check(integers::<i64>(..), 17);
    check(ranges(integers::<u64>(..), ..), 33);
    check(vecs(integers::<u16>(..), ..), 29);
    check(text(), 11);
    check(delimited(text().optional(), text().optional()), 30);
    check(pairs(integers(0..=1_u8), integers(0..=1_u8)), 4);
}

#[test]
fn constraints_rule_classes_out() {
    let audit = bare(&text().non_blank().max_chars(1));
    let expected = [
        "the text has 1 character",
        "the text has a character of several bytes",
        "the text has a combining accent",
        "the text changes length with its case",
    ];
    assert_eq!(gaps(&audit), expected);
    assert_eq!(
        audit.ruled_out()[..2],
        ["the text is empty", "the text is longer than one character"]
    );
    assert!(gaps(&bare(&text().non_empty())).contains(&"the text is blank"));
    assert!(!gaps(&bare(&text().non_empty())).contains(&"the text is empty"));
}

#[test]
fn a_pattern_bounds_the_length_in_characters() {
    let lengths = |pattern| {
        let audit = bare(
            &text()
                .matching(pattern)
                .ignoring("the text is longer than one character"),
        );
        let lengths = audit
            .gaps()
            .iter()
            .filter(|gap| gap.name().ends_with("characters"));
        Vec::from_iter(lengths.map(|gap| gap.example().chars().count()))
    };
    assert_eq!(lengths("^(éé|x{3,4})[0-9]{1,2}$"), [3, 5, 6]);
    assert_eq!(lengths(r"\bab+"), [2]);
}

#[test]
fn a_lone_edge_is_found_in_a_narrow_range_far_from_zero() {
    let square = 3_000_000_019_u64.pow(2);
    for range in [square - 900..=square, square..=square + 900] {
        let audit = bare(&integers(range));
        let gap = audit
            .gaps()
            .iter()
            .find(|gap| gap.name() == "the number is a square");
        assert_eq!(gap.map(|gap| *gap.example()), Some(square));
    }
    let audit = bare(&integers(-1030..=-1020));
    let gap = audit
        .gaps()
        .iter()
        .find(|gap| gap.name() == "the number is one below a power of two");
    assert_eq!(gap.map(|gap| *gap.example()), Some(-1025));
}

#[test]
fn a_delimiter_is_found_in_a_text_with_a_strict_pattern() {
    let dates = delimited(text().matching("[0-9]{2}/[0-9]{2}"), text().non_empty());
    let audit = bare(&dates);
    for claim in [
        "is at the start",
        "is at the end",
        "is the whole text",
        "is inside the text",
    ] {
        assert!(
            gaps(&audit).contains(&&*format!("the delimiter {claim}")),
            "{claim}"
        );
    }
}

#[test]
fn a_class_of_your_own_is_audited_through_every_wrapper() {
    let own = || integers(0..=99).class("it is lucky", |n| n % 11 == 7, Just(7));
    assert!(gaps(&own().audit([8]).unwrap()).contains(&"it is lucky"));
    assert!(!gaps(&own().audit([18]).unwrap()).contains(&"it is lucky"));
    assert!(gaps(&bare(&own().optional())).contains(&"it is lucky"));
    let audit = pairs(own(), own()).audit([(7, 0)]).unwrap();
    assert!(
        audit
            .covered()
            .contains(&"for the first value, it is lucky".into())
    );
    assert!(gaps(&audit).contains(&"for the second value, it is lucky"));
}

#[test]
fn an_example_that_breaks_a_constraint_counts_for_nothing() {
    let audit = integers(0..=9).audit([16]).unwrap();
    assert!(audit.covered().is_empty());
    assert!(audit.to_string().contains("// 16 breaks a constraint"));
}

#[test]
#[should_panic(expected = "fn when_the_number_is_9()")]
fn one_call_makes_a_gap_a_failing_test() {
    integers(0..=9).assert_covered_by([0, 1, 2, 3, 4, 5, 8]);
}

#[test]
#[should_panic(expected = "holds no integer")]
fn a_domain_without_values_does_not_pass_as_covered() {
    integers(5..5).assert_covered_by([5]);
}

#[derive(Clone, Debug)]
enum Way {
    Up,
    Down,
}

impl Example<Self> for Way {
    fn to_input(&self) -> Self {
        self.clone()
    }
}

#[test]
fn the_printed_tests_compile() {
    let twins = integers(0..=99)
        .class("x < y", |&n| n == 40, Just(40))
        .class("x > y", |&n| n == 50, Just(50));
    let choices = (
        one_of([Way::Up, Way::Down]),
        one_of(["a"]).called("x"),
        floats(0.5..=0.5),
    );
    let reports = [
        bare(&integers::<i8>(..)).to_string(),
        bare(&ranges(integers::<u8>(..), ..)).to_string(),
        bare(&vecs(text(), ..)).to_string(),
        bare(&text().max_chars(1000)).to_string(),
        bare(&delimited(text().optional(), text().optional())).to_string(),
        bare(&twins).to_string(),
        bare(&vecs(integers(0..=9), 99..=99)).to_string(),
        bare(&floats::<f32>(..)).to_string(),
        bare(&tuples(choices)).to_string(),
    ];
    let mut source = "#[derive(Debug)] enum Way { Up, Down }\n".to_owned();
    for (index, report) in reports.iter().enumerate() {
        source += &format!("mod pasted_{index} {{\nuse super::*;\n{report}}}\n");
    }
    for expected in ["fn when_x_y_too", "Way::Down", "vec![0; 99]"] {
        assert!(source.contains(expected), "{expected}");
    }
    crate::rustc("pasted_stubs", &source, &["--emit=metadata"]);
}

#[test]
fn the_report_opens_with_the_score() {
    let report = integers(0..=2).audit([0]).unwrap().to_string();
    assert!(report.starts_with("// The examples touch 1 of 3 boundary classes.\n"));
}

#[test]
fn no_member_of_a_class_is_plainer_than_its_suggestion() {
    let bytes = integers::<u8>(..);
    for gap in bare(&bytes).gaps() {
        let least = (0..=255).find(|&n| bytes.classes_of(n).contains(&gap.name()));
        assert_eq!(Some(*gap.example()), least, "{}", gap.name());
    }
    for gap in bare(&vecs(integers(0..=9), ..=4)).gaps() {
        let is_about_an_item = gap.name().starts_with("an item");
        assert!(!is_about_an_item || gap.example().len() == 1, "{gap:?}");
    }
}

#[test]
fn suggested_texts_are_short_and_the_delimiters_are_there_to_be_found() {
    for gap in bare(&delimited(text(), text())).gaps() {
        let (text, delimiter) = gap.example();
        let is_long = gap.name() == "the text is longer than 64 bytes";
        assert!(
            (is_long || text.chars().count() <= 8) && delimiter.len() <= 4,
            "{gap:?}"
        );
        assert!(!gap.name().starts_with("the delimiter has") || text.contains(delimiter));
    }
}

#[test]
fn a_long_list_can_be_without_duplicates() {
    let audit = bare(&vecs(integers::<u64>(..), 161..=161));
    assert!(gaps(&audit).contains(&"the list has no duplicates"));
    let audit = bare(&vecs(integers(0..=159), 161..=161));
    assert!(!gaps(&audit).contains(&"the list has no duplicates"));
}

#[test]
fn an_audit_that_names_minus_zero_passes_where_the_range_does_not_give_it() {
    let shares = || floats(0.0..=1.0);
    assert!(!gaps(&bare(&shares())).contains(&"the number is -0.0"));
    let examples = [0.0, 1.0, 5e-324, 0.5, 0.1];
    shares()
        .ignoring("the number is -0.0")
        .assert_covered_by(examples);
    assert!(
        pairs(shares(), integers(0..=1))
            .classes_of((-0.0, 1))
            .contains(&"the second value is 1")
    );
}

#[test]
fn a_short_run_is_written_out() {
    let report = bare(&text().max_chars(9)).to_string();
    assert!(report.contains(r#"= "aaaaaaaa";"#) && report.contains(r#"= &"a".repeat(9);"#));
}

#[test]
fn the_optional_classes_are_demanded_only_by_a_strict_audit() {
    let only_if_strict = |lenient: Vec<&str>, strict: Vec<&str>, name| {
        assert!(!lenient.contains(&name) && strict.contains(&name), "{name}");
    };
    let (numbers, two) = (
        integers::<u32>(..),
        pairs(integers(0..=99), integers(0..=99)),
    );
    only_if_strict(
        gaps(&bare(&numbers)),
        gaps(&bare(&numbers.clone().strict())),
        "the number is one below a power of ten",
    );
    only_if_strict(
        gaps(&bare(&text())),
        gaps(&bare(&text().strict())),
        "the text has a backslash",
    );
    only_if_strict(
        gaps(&bare(&two)),
        gaps(&bare(&two.clone().strict())),
        "the first value equals the second value",
    );
    let own = text().class("the text has a quote", |text| text.contains('«'), Just("«"));
    assert!(gaps(&own.strict().audit(["'"]).unwrap()).contains(&"the text has a quote"));
}

#[test]
fn a_constraint_that_no_readable_value_meets_is_still_audited() {
    let audit = bare(&text().such_that(|text| text.contains('"')));
    assert!(gaps(&audit).contains(&"the text starts with whitespace"));
}

#[test]
fn an_audit_of_long_lists_tries_few_of_them() {
    let looks = std::rc::Rc::new(std::cell::Cell::new(0));
    let counter = looks.clone();
    let lists = vecs(integers(0..=9_u8), 10_000..=10_000).such_that(move |list| {
        counter.set(counter.get() + 1);
        list[0] == 0
    });
    assert!(!bare(&lists).is_complete());
    assert!(looks.get() < 500, "{} lists", looks.get());
}

#[test]
fn the_search_keeps_to_readable_values_so_that_a_passing_audit_goes_on_passing() {
    // Only twenty characters of four bytes each would be in this class.
    let audit = bare(&delimited(text().max_chars(20), text().max_chars(3)));
    assert!(
        audit
            .ruled_out()
            .contains(&"the text is longer than 64 bytes".into())
    );
}
