mod exercise;

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::iter;
use std::sync::LazyLock;

use course::correct::by_flags;
use course::{Advise, Bug, MutationTest, SECONDS_PER_SUITE, Verdict, call_within, require};

course::exercise!();

/// More than anyone lists by hand, and fewer than any property draws, repeats aside.
const FEWEST_NUMBERS: usize = 30;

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
        .advise("Ask what else is true of a right answer, and which input chance will not find.")
}

#[test]
fn your_tests_try_many_numbers() -> Verdict {
    let tried = RefCell::new(BTreeSet::new());
    let factor = |number| {
        tried.borrow_mut().insert(number);
        right(number)
    };
    call_within(SECONDS_PER_SUITE, "your tests", || exercise::suite(factor))
        .gives(())
        .and_then(|()| {
            let tried = tried.borrow().len();
            require(
                tried >= FEWEST_NUMBERS,
                format!("your tests try only {tried} numbers"),
            )
        })
        .advise("Keep a property that runs on hundreds of numbers.")
}

// The bugs are below. To read them is to skip the exercise.

const MUTATION_TEST: MutationTest<fn(u32) -> Vec<u32>> = MutationTest {
    suite: |subject| exercise::suite(|number| subject.ask(|factor| factor(number))),
    correct: &[
        ("trial division", right),
        ("odd divisors only", |number| {
            divide(number, iter::once(2).chain((3..).step_by(2)))
        }),
        ("dividing by primes", |number| {
            static PRIMES: LazyLock<Vec<usize>> = LazyLock::new(|| by_flags(1 << 16));
            divide(number, PRIMES.iter().map(|&prime| prime as u32))
        }),
    ],
    bugs: &[
        Bug {
            class: "a number with a large prime factor",
            code: |number| edited(number, |factors| factors.retain(|&prime| prime < 1000)),
        },
        Bug {
            class: "a number with a repeated factor",
            code: |number| edited(number, Vec::dedup),
        },
        Bug {
            class: "a number with two factors that are not small",
            code: |number| divide(number, 2..20),
        },
        Bug {
            class: "a number with many factors",
            code: |number| {
                edited(number, |factors| {
                    if factors.len() > 4 {
                        factors.rotate_left(1)
                    }
                })
            },
        },
        Bug {
            class: "a number that is prime itself",
            code: |number| {
                edited(number, |factors| {
                    if factors.len() == 1 {
                        factors.insert(0, 1)
                    }
                })
            },
        },
        Bug {
            class: "the smallest number, which chance does not find",
            code: |number| if number == 1 { vec![1] } else { right(number) },
        },
    ],
};

fn right(number: u32) -> Vec<u32> {
    divide(number, 2..)
}

/// Divides by each of `divisors` in turn, and takes what is left for a prime.
fn divide(mut number: u32, divisors: impl Iterator<Item = u32>) -> Vec<u32> {
    let mut factors = Vec::new();
    for divisor in divisors {
        if divisor > number / divisor {
            break;
        }
        while number.is_multiple_of(divisor) {
            factors.push(divisor);
            number /= divisor;
        }
    }
    factors.extend((number > 1).then_some(number));
    factors
}

fn edited(number: u32, edit: fn(&mut Vec<u32>)) -> Vec<u32> {
    let mut factors = right(number);
    edit(&mut factors);
    factors
}
