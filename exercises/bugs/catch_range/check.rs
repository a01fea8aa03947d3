mod exercise;

use course::correct::primes_between;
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

/// Twice the lesson's limits, so that nobody has to count the ends.
fn is_small_enough(start: usize, stop: usize) -> bool {
    let is_high = stop as u64 > 2_000_000_000_000;
    stop.saturating_sub(start) <= if is_high { 20_000 } else { 20_000_000 }
}

// The bugs are below. To read them is to skip the exercise.

const MUTATION_TEST: MutationTest<fn(usize, usize) -> usize> = MutationTest {
    suite: |subject| {
        exercise::suite(|start, stop| {
            let reason = format_args!(
                "count_primes({start}, {stop}). Keep a range to ten million numbers, \
                 and to ten thousand beyond 10^12"
            );
            subject.allows(is_small_enough(start, stop), reason);
            subject.ask(|count| count(start, stop))
        })
    },
    correct: &[
        ("one window", right),
        ("two halves", |start, stop| {
            let middle = start.midpoint(stop);
            right(start, middle.min(stop)) + right(middle.saturating_add(1).max(start), stop)
        }),
    ],
    bugs: &[
        Bug {
            class: "a range that starts at a prime",
            code: |start, stop| right(start.saturating_add(1), stop),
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
            // The first few thousand numbers of a swapped range are enough to go wrong on.
            code: |start, stop| {
                right(
                    start.min(stop),
                    start.max(stop).min(stop.saturating_add(5000)),
                )
            },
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
    primes_between(start, stop).len()
}
