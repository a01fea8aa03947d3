mod exercise;

use course::correct::by_flags;
use course::{Advise, Bug, Hunt, Verdict, oracle};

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

const HUNT: Hunt<fn(usize, usize) -> usize> = Hunt {
    suite: |suspect| exercise::suite(|start, stop| suspect.ask(|count| count(start, stop))),
    correct: &[
        ("trial division", right),
        ("a filtered sieve", |start, stop| {
            by_flags(stop)
                .into_iter()
                .filter(|&prime| prime >= start)
                .count()
        }),
        ("a difference of counts", |start, stop| {
            by_flags(stop)
                .len()
                .saturating_sub(by_flags(start.saturating_sub(1)).len())
        }),
    ],
    bugs: &[
        Bug {
            class: "a range that starts at a prime",
            code: |start, stop| right(start + 1, stop),
        },
        Bug {
            class: "a range that stops at a prime",
            code: |start, stop| right(start, stop.saturating_sub(1)),
        },
        Bug {
            class: "a range of a single prime",
            code: |start, stop| if start < stop { right(start, stop) } else { 0 },
        },
        Bug {
            class: "a start above the stop, with primes between them",
            code: |start, stop| right(start.min(stop), start.max(stop)),
        },
        Bug {
            class: "a start below the first prime",
            code: |start, stop| right(start, stop) + usize::from((start..=stop).contains(&1)),
        },
        Bug {
            class: "a start that leaves out only some of the wheel's primes",
            code: |start, stop| right(if start <= 5.min(stop) { 0 } else { start }, stop),
        },
        Bug {
            class: "a stop that leaves out only some of the wheel's primes",
            code: |start, stop| {
                right(
                    start,
                    if stop >= 2.max(start) {
                        stop.max(5)
                    } else {
                        stop
                    },
                )
            },
        },
    ],
};

fn right(start: usize, stop: usize) -> usize {
    (start..=stop)
        .filter(|&number| oracle::is_prime(number))
        .count()
}
