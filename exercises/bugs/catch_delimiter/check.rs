mod exercise;

use course::correct::{AFTERS, After};
use course::oracle::substring_after as right;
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
    MUTATION_TEST
        .catches_every_bug()
        .advise("Add an example of each such input.")
}

// The bugs are below. To read them is to skip the exercise.

const MUTATION_TEST: MutationTest<After> = MutationTest {
    suite: |subject| exercise::suite(|text, delimiter| subject.ask(|after| after(text, delimiter))),
    correct: AFTERS,
    bugs: &[
        Bug {
            class: "a delimiter that is missing",
            code: |text, delimiter| right(text, delimiter).or(Some(text)),
        },
        Bug {
            class: "a delimiter that is empty",
            code: |text, delimiter| right(text, delimiter).filter(|_| !delimiter.is_empty()),
        },
        Bug {
            class: "a delimiter of several characters",
            code: |text, delimiter| {
                let first = delimiter.chars().next().map_or(0, char::len_utf8);
                Some(&text[text.find(delimiter)? + first..])
            },
        },
        Bug {
            class: "a delimiter with a character of several bytes",
            code: |text, delimiter| {
                Some(&text[text.find(delimiter)? + delimiter.chars().count()..])
            },
        },
        Bug {
            class: "a delimiter at the start of the text",
            code: |text, delimiter| {
                right(text, delimiter)
                    .filter(|_| delimiter.is_empty() || !text.starts_with(delimiter))
            },
        },
        Bug {
            class: "a delimiter at the end of the text",
            code: |text, delimiter| right(text, delimiter).filter(|rest| !rest.is_empty()),
        },
        Bug {
            class: "a delimiter that occurs more than once",
            code: |text, delimiter| match delimiter {
                "" => Some(text),
                _ => text.split(delimiter).nth(1),
            },
        },
    ],
};
