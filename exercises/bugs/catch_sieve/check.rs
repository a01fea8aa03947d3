mod exercise;

use course::correct::{SIEVES, Sieve, by_flags};
use course::{Advise, Bug, Hunt, Verdict};

course::exercise!();

#[test]
fn your_tests_accept_what_is_correct() -> Verdict {
    HUNT.accepts_what_is_correct()
        .advise("Assert only what the lesson promises, and check your expected values.")
}

#[test]
fn your_tests_catch_every_bug() -> Verdict {
    HUNT.catches_every_bug()
        .advise("Add an example of each such input.")
}

// The bugs are below. To read them is to skip the exercise.

const HUNT: Hunt<Sieve> = Hunt {
    suite: |suspect| exercise::suite(|limit| suspect.ask(|sieve| sieve(limit))),
    correct: SIEVES,
    bugs: &[
        Bug {
            class: "the smallest limit",
            code: |limit| by_flags(limit.checked_sub(1).expect("a flag for 1") + 1),
        },
        Bug {
            class: "a limit just below the first prime",
            code: |limit| by_flags(if limit == 1 { 2 } else { limit }),
        },
        Bug {
            class: "a limit that is the first prime",
            code: |limit| by_flags(if limit == 2 { 1 } else { limit }),
        },
        Bug {
            class: "a limit that needs many factors",
            code: |limit| sieve_while(limit, |factor| factor <= 13),
        },
        Bug {
            class: "a limit that is the square of a prime",
            code: |limit| sieve_while(limit, |factor| factor * factor < limit),
        },
        Bug {
            class: "a limit that is an odd prime",
            code: |limit| by_flags(limit / 2 * 2),
        },
    ],
};

/// A sieve that tries factors for as long as `goes_on` says.
fn sieve_while(limit: usize, goes_on: impl Fn(usize) -> bool) -> Vec<usize> {
    let mut left = Vec::from_iter(2..=limit);
    for factor in by_flags(limit.isqrt())
        .into_iter()
        .take_while(|&factor| goes_on(factor))
    {
        left.retain(|&number| number == factor || !number.is_multiple_of(factor));
    }
    left
}
