//! The audit of a function's arguments gives suggestions that one would act on.

use kata_boundaries::{Domain, integers, one_of, pairs, tuples, vecs};

use super::{bare, gaps};

const EXAMPLES: [(u32, u32); 5] = [(0, 10), (7, 10), (95, 10), (103, 20), (457, 25)];

fn parts() -> (Domain<u32>, Domain<u32>) {
    (
        integers(0..=1000).called("the total"),
        integers(1..=50).called("the page size"),
    )
}

#[test]
fn the_relations_between_numbers_are_classes() {
    let pages = tuples(parts()).ignoring_bits_and_squares();
    let cases: &[((u32, u32), &[&str])] = &[
        ((20, 20), &["the total equals the page size"]),
        ((19, 20), &["the total is one below the page size"]),
        ((21, 20), &["the total is one above the page size"]),
        ((60, 20), &["the total is a multiple of the page size"]),
        ((10, 20), &["the page size is a multiple of the total"]),
        ((61, 20), &[]),
    ];
    for (input, classes) in cases {
        assert_eq!(pages.classes_of(input), *classes);
    }
    let offered = tuples((parts().0, one_of([10, 25]).called("the page size")));
    assert!(gaps(&bare(&offered)).contains(&"the total is a multiple of the page size"));
}

#[test]
fn a_suggestion_changes_one_argument_of_an_ordinary_example() {
    for domain in [tuples(parts()), pairs(parts().0, parts().1)] {
        let audit = domain.audit(EXAMPLES).unwrap();
        for gap in audit.gaps() {
            let (total, size) = *gap.example();
            let is_near = |&(known_total, known_size): &(u32, u32)| {
                total == known_total || size == known_size
            };
            assert!(total > 0 && EXAMPLES.iter().any(is_near), "{gap:?}");
            assert!(domain.classes_of(gap.example()).contains(&gap.name()));
        }
    }
}

#[test]
fn one_input_is_one_test_however_many_classes_it_serves() {
    let audit = tuples(parts()).audit(EXAMPLES).unwrap();
    let report = audit.to_string();
    assert!(report.matches("#[test]").count() < audit.gaps().len());
    assert_eq!(
        report.matches("// No example where").count(),
        audit.gaps().len()
    );
}

#[test]
fn the_ends_come_first_and_one_call_drops_the_bits_and_squares_that_come_last() {
    let all = tuples(parts()).audit(EXAMPLES).unwrap();
    let fewer = tuples(parts())
        .ignoring_bits_and_squares()
        .audit(EXAMPLES)
        .unwrap();
    let (first, last) = all.gaps().split_at(fewer.gaps().len());
    assert_eq!(first, fewer.gaps());
    let is_bits = |name: &str| {
        ["square", "power of two", "overflow"]
            .iter()
            .any(|what| name.contains(what))
    };
    assert!(!last.is_empty() && last.iter().all(|gap| is_bits(gap.name())));
    assert!(!gaps(&fewer).into_iter().any(is_bits));
    assert_eq!(gaps(&fewer)[..2], ["the total is 1", "the total is 1000"]);
}

#[test]
fn parts_with_the_same_classes_are_told_apart() {
    let list = |name| vecs(integers(0..=9), ..=3).called(name);
    let audit = tuples((list("left"), list("right")))
        .audit([([0], [5])])
        .unwrap();
    assert!(gaps(&audit).contains(&"for right, an item is 0"));
}

#[test]
fn a_report_is_short_enough_to_read_and_says_what_it_leaves_out() {
    let n = || integers::<u32>(..);
    let audit = tuples((n(), n(), n())).audit([(100, 10, 3)]).unwrap();
    let report = audit.to_string();
    assert!(report.matches("#[test]").count() <= 20);
    let left_out = audit.gaps().len() - report.matches("// No example where").count();
    assert!(report.contains(&format!("// Left out: {left_out} more")));
}
