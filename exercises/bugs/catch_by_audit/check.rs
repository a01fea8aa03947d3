mod exercise;

use std::cell::RefCell;
use std::collections::BTreeSet;

use course::correct::After;
use course::{Advise, Bug, Finding, MutationTest, SECONDS_PER_SUITE, Verdict, call_within, ensure};
use kata_boundaries::{Gap, delimited, text};

course::exercise!();

/// More inputs than anyone lists by hand.
const INPUTS_OF_A_PROPERTY: usize = 50;

#[test]
fn the_audit_finds_no_gap() -> Verdict {
    audit_what_is_tried()
        .advise("Make up an input of each class, and assert the result that you expect.")
}

fn audit_what_is_tried() -> Finding {
    let tried = RefCell::new(Vec::new());
    let run_suite = || {
        exercise::suite(|text, delimiter| {
            tried
                .borrow_mut()
                .push((text.to_owned(), delimiter.to_owned()));
            right(text, delimiter)
        })
    };
    call_within(
        SECONDS_PER_SUITE,
        "your tests, on a correct implementation",
        run_suite,
    )
    .returned()?;

    // The audit is a tool for examples. A property that kills every bug has done the job.
    let is_property = BTreeSet::from_iter(tried.borrow().iter()).len() >= INPUTS_OF_A_PROPERTY;
    if is_property && MUTATION_TEST.catches_every_bug().is_ok() {
        return Ok(());
    }

    let word = |most| {
        text()
            .max_chars(most)
            .such_that(|word| !word.contains(char::is_whitespace))
    };
    let inputs = delimited(word(20), word(3).non_empty());
    let audit = inputs
        .audit(tried.take())
        .expect("the constraints allow some inputs");
    let gaps = audit.gaps();
    // A gap has an example too, but to find one is the learner's part.
    let describe = |gap: &Gap<_>| format!("\n    {}", gap.name());
    let first_few = String::from_iter(gaps.iter().take(6).map(describe));
    ensure!(
        gaps.is_empty(),
        "the audit finds {} gap(s). To begin with, no example where\n{first_few}",
        gaps.len()
    );
    Ok(())
}

#[test]
fn your_tests_accept_what_is_correct() -> Verdict {
    MUTATION_TEST
        .accepts_what_is_correct()
        .advise("Assert only what the lesson promises, and check your expected values.")
}

#[test]
fn your_tests_catch_every_bug() -> Verdict {
    MUTATION_TEST
        .catches_every_bug()
        .advise("Add an example of each such input. Assert each result, and do not only call.")
}

// The bugs are below. To read them is to skip the exercise.

const MUTATION_TEST: MutationTest<After> = MutationTest {
    suite: |subject| {
        exercise::suite(|text, delimiter| subject.ask(|before| before(text, delimiter)))
    },
    correct: &[
        ("rfind", right),
        ("rsplit_once", |text, delimiter| {
            Some(text.rsplit_once(delimiter)?.0)
        }),
        ("strip_suffix", |text, delimiter| {
            (0..=text.len())
                .rev()
                .find_map(|end| text.get(..end)?.strip_suffix(delimiter))
        }),
    ],
    bugs: &[
        Bug {
            class: "a delimiter that is repeated",
            code: |text, delimiter| Some(&text[..text.find(delimiter)?]),
        },
        Bug {
            class: "a delimiter that overlaps itself, at its last place",
            code: |text, delimiter| Some(&text[..text.match_indices(delimiter).last()?.0]),
        },
        Bug {
            class: "a delimiter at the start",
            code: |text, delimiter| right(text, delimiter).filter(|before| !before.is_empty()),
        },
        Bug {
            class: "a delimiter at the end",
            code: |text, delimiter| right(text.strip_suffix(delimiter).unwrap_or(text), delimiter),
        },
        Bug {
            class: "a delimiter that is nearly in the text",
            code: |text, delimiter| {
                right(text, delimiter)
                    .or_else(|| Some(&text[..text.rfind(delimiter.chars().next()?)?]))
            },
        },
        Bug {
            class: "a delimiter that is there only in another ASCII case",
            code: |text, delimiter| {
                Some(
                    &text[..text
                        .to_ascii_lowercase()
                        .rfind(&delimiter.to_ascii_lowercase())?],
                )
            },
        },
        Bug {
            class: "a character of several bytes before the delimiter",
            code: |text, delimiter| Some(&text[..right(text, delimiter)?.chars().count()]),
        },
        Bug {
            class: "a text that is empty",
            code: |text, delimiter| {
                if text.is_empty() {
                    Some(text)
                } else {
                    right(text, delimiter)
                }
            },
        },
    ],
};

fn right<'a>(text: &'a str, delimiter: &str) -> Option<&'a str> {
    Some(&text[..text.rfind(delimiter)?])
}
