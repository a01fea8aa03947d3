mod exercise;

use course::{Advise, Bug, MutationTest, Verdict};

course::exercise!();

#[test]
fn your_tests_accept_what_is_correct() -> Verdict {
    MUTATION_TEST
        .accepts_what_is_correct()
        .advise("Assert only what the lesson promises, and check your expected values.")
}

#[test]
fn your_tests_catch_every_bug() -> Verdict {
    MUTATION_TEST.catches_every_bug().advise(
        "Ask which values are special for a division, and what should happen where two meet.",
    )
}

// The bugs are below. To read them is to skip the exercise.

const MUTATION_TEST: MutationTest<fn(i32, i32) -> Option<i32>> = MutationTest {
    suite: |subject| exercise::suite(|a, b| subject.ask(|divide_up| divide_up(a, b))),
    correct: &[
        ("the remainder", right),
        ("Euclidean division", |a, b| {
            let quotient = a.checked_div_euclid(b)?;
            Some(quotient + i32::from(b > 0 && a.rem_euclid(b) != 0))
        }),
        ("floating point", |a, b| {
            let quotient = (f64::from(a) / f64::from(b)).ceil();
            i32::try_from(quotient as i64).ok().filter(|_| b != 0)
        }),
    ],
    bugs: &[
        Bug {
            class: "a pair that has no result, where the bug makes one up",
            code: |a, b| (b != 0).then(|| right(a, b).unwrap_or(a.wrapping_div(b))),
        },
        Bug {
            class: "a pair that has a result, where the bug gives up",
            code: |a, b| right(a, b).filter(|quotient| quotient.checked_abs().is_some()),
        },
        Bug {
            class: "a pair that meets two special cases at once",
            code: |a, b| if a == 0 { Some(0) } else { right(a, b) },
        },
        Bug {
            class: "a pair in which both arguments are at the same end of the type",
            code: |a, b| match b.checked_abs() {
                // "Nothing is as large as this divisor, so the quotient is a fraction."
                None if a == b => Some(0),
                _ => right(a, b),
            },
        },
        Bug {
            class: "a pair that needs no rounding, and gets some",
            code: |a, b| {
                let is_exact = a < 0 && b < -1 && a % b == 0;
                Some(right(a, b)? + i32::from(is_exact))
            },
        },
        Bug {
            class: "a pair whose result fits, though a step on the way does not",
            code: |a, b| match (a, b) {
                (1.., 1..) => Some(a.wrapping_add(b - 1) / b),
                _ => right(a, b),
            },
        },
    ],
};

fn right(a: i32, b: i32) -> Option<i32> {
    let quotient = a.checked_div(b)?;
    Some(quotient + i32::from(a % b != 0 && (a < 0) == (b < 0)))
}
