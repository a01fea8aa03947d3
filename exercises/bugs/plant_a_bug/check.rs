mod exercise;

use std::cell::RefCell;
use std::collections::BTreeSet;

use course::correct::{SIEVES, Sieve, by_flags};
use course::{Advise, Bug, Fault, Finding, MutationTest, Verdict, call, require};

course::exercise!();

/// The lesson says ten million. This leaves room for the primes and squares just beyond.
const LARGEST_LIMIT: usize = 20_000_000;

/// Every limit up to this one is searched for the bug. Beyond it, the learner's tests must point to it.
const SEARCHED: usize = 300;

#[test]
fn your_sieve_passes_the_five_classic_tests() -> Verdict {
    passes_the_classics().advise("Plant a subtler bug: one that these five examples do not see.")
}

fn passes_the_classics() -> Finding {
    [0, 1, 2, 10].into_iter().try_for_each(is_right_at)?;
    call("my_sieve(10_000).len()", || {
        exercise::my_sieve(10_000).len()
    })
    .gives(1229)
}

#[test]
fn your_sieve_has_a_bug() -> Verdict {
    let limits = (0..=SEARCHED).chain(limits_in_the_suite());
    let is_wrong = limits.into_iter().any(|limit| is_right_at(limit).is_err());
    let fault = format!(
        "my_sieve is right for each limit up to {SEARCHED}, and for each that your tests try"
    );
    require(is_wrong, fault).advise(
        "Plant a bug in `my_sieve`. If it shows only at a larger limit, test that limit in `suite`.",
    )
}

#[test]
fn your_tests_accept_what_is_correct() -> Verdict {
    MUTATION_TEST.accepts_what_is_correct().advise(
        "Call the `primes_up_to` that `suite` is given, and expect what a correct sieve returns.",
    )
}

#[test]
fn your_tests_kill_your_mutant() -> Verdict {
    // A suite that correct sieves fail kills nothing, and the fault in it is the more useful news.
    let survives = |_| Fault("your tests pass on `my_sieve`, so your mutant lives".into());
    MUTATION_TEST
        .accepts_what_is_correct()
        .and_then(|()| MUTATION_TEST.catches_every_bug().map_err(survives))
        .advise("Assert what a correct sieve returns, at a limit where `my_sieve` is wrong.")
}

#[test]
fn your_tests_say_what_is_right() -> Verdict {
    // If the mutant itself lives, the test above has the more useful news.
    if MUTATION_TEST.catches_every_bug().is_err() {
        return Ok(());
    }
    let kills = |bugs| {
        let mutation_test = MutationTest {
            bugs,
            ..MUTATION_TEST
        };
        mutation_test.catches_every_bug().is_ok()
    };
    let fault =
        "your tests kill `my_sieve`, but pass other sieves that are wrong at the same limits";
    require(RELATIVES.chunks(1).any(kills), fault)
        .advise("Do not compare with what the mutant returns. Assert what a correct sieve returns.")
}

/// Sieves that are wrong wherever the learner's is, but with another list. A test that only
/// knows the mutant's list, such as an `assert_ne!` against it, kills neither. A test of
/// something that is true of the primes kills at least one: each keeps the mutant's fault, and
/// if that is in the length, one of them makes it worse.
const RELATIVES: &[Bug<Sieve>] = &[
    Bug {
        class: "a longer list",
        code: |limit| {
            changed_where_wrong(limit, |list, right_len| {
                let first = list.first().copied().unwrap_or(0);
                list.splice(..0, vec![first; right_len + 1]);
            })
        },
    },
    Bug {
        class: "a shorter list",
        code: |limit| changed_where_wrong(limit, |list, _| _ = list.drain(..list.len().min(1))),
    },
];

fn changed_where_wrong(limit: usize, change: fn(&mut Vec<usize>, usize)) -> Vec<usize> {
    let (mut list, right) = (exercise::my_sieve(limit), by_flags(limit));
    if list != right {
        change(&mut list, right.len());
    }
    list
}

fn is_right_at(limit: usize) -> Finding {
    call(format!("my_sieve({limit})"), || exercise::my_sieve(limit)).gives(by_flags(limit))
}

fn limits_in_the_suite() -> BTreeSet<usize> {
    let limits = RefCell::new(BTreeSet::new());
    let record = |limit| {
        assert!(limit <= LARGEST_LIMIT);
        limits.borrow_mut().insert(limit);
        by_flags(limit)
    };
    // If the suite fails on this correct sieve, another test says so.
    let _ = call("your tests", || exercise::suite(record));
    limits.take()
}

const MUTATION_TEST: MutationTest<Sieve> = MutationTest {
    suite: |subject| {
        exercise::suite(|limit| {
            let reason = format_args!("primes_up_to({limit}). Keep to limits of about ten million");
            subject.allows(limit <= LARGEST_LIMIT, reason);
            subject.ask(|sieve| sieve(limit))
        })
    },
    correct: SIEVES,
    bugs: &[Bug {
        class: "what `my_sieve` gets wrong",
        code: exercise::my_sieve,
    }],
};
