mod exercise;

use course::correct::{SIEVES, Sieve, by_factors_up_to, by_flags};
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

/// The lesson says ten million. This leaves room for the primes and squares just beyond.
const LARGEST_LIMIT: usize = 20_000_000;

// The bugs are below. To read them is to skip the exercise.

const MUTATION_TEST: MutationTest<Sieve> = MutationTest {
    suite: |subject| {
        exercise::suite(|limit| {
            let reason = format_args!("primes_up_to({limit}). Keep to limits of about ten million");
            subject.allows(limit <= LARGEST_LIMIT, reason);
            subject.ask(|sieve| sieve(limit))
        })
    },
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
            code: |limit| by_factors_up_to(13, limit),
        },
        Bug {
            class: "a limit that is the square of a prime",
            code: |limit| by_factors_up_to(limit.saturating_sub(1).isqrt(), limit),
        },
        Bug {
            class: "a limit that is an odd prime",
            code: |limit| by_flags(limit / 2 * 2),
        },
    ],
};
