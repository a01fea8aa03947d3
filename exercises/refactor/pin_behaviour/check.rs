mod changes;
mod exercise;
#[allow(clippy::all, reason = "it is a mess on purpose")]
mod legacy;

use std::sync::LazyLock;

use changes::Change;
use course::{Advise, Bug, MutationTest, Subject, Verdict, require};
use proc_macro2::{TokenStream, TokenTree};

course::exercise!();

#[test]
fn your_tests_pass_on_the_original() -> Verdict {
    MUTATION_TEST
        .accepts_what_is_correct()
        .advise("Expect what the code does, even where that looks wrong. Copy the real result.")
}

#[test]
fn your_tests_notice_every_change() -> Verdict {
    require(
        passes_on_the_original(),
        "tests that always fail notice nothing",
    )
    .advise("First make them pass on the original.")?;
    MUTATION_TEST
        .catches_every_bug()
        .advise("Find each place in legacy.rs, and pin the whole line for a call that reaches it.")
}

/// A copy of the program, or a model of it, notices changes without pinning anything.
/// So the same changes must be noticed by those calls alone whose result is in the file.
#[test]
fn the_expected_lines_are_written_out() -> Verdict {
    let by_written_lines = MutationTest {
        suite: with_changes_to_written_lines,
        ..MUTATION_TEST
    };
    require(
        !passes_on_the_original()
            || by_written_lines.catches_every_bug() == MUTATION_TEST.catches_every_bug(),
        "your tests notice some changes only by a line that does not stand in your file",
    )
    .advise(
        "Write out each line that you expect, as in \"Ann: 2 cards, 3 points\". Do not get it \
         from a copy of the code or from a formula, and do not test only a part of it.",
    )
}

fn passes_on_the_original() -> bool {
    MUTATION_TEST.accepts_what_is_correct().is_ok()
}

fn with_changes(subject: &Subject<Change>) {
    exercise::suite(|entry, cards, target| {
        subject.ask(|change| score(change, entry, cards, target))
    });
}

fn with_changes_to_written_lines(subject: &Subject<Change>) {
    exercise::suite(
        |entry, cards, target| match legacy::score(entry, cards, target) {
            line if is_written(&line) => subject.ask(|change| score(change, entry, cards, target)),
            line => line,
        },
    );
}

fn score(change: Change, entry: &str, cards: &[u8], target: u16) -> String {
    match change {
        Change::Nothing => legacy::score(entry, cards, target),
        change => changes::score(change, entry, cards, target),
    }
}

/// Errs towards a pass: the player and the tally may stand in different strings.
fn is_written(line: &str) -> bool {
    static STRINGS: LazyLock<String> = LazyLock::new(|| {
        strings_in(
            include_str!("exercise.rs")
                .parse()
                .expect("it has compiled"),
        )
    });
    line.rsplitn(2, ": ").all(|part| STRINGS.contains(part))
}

/// The values of all the string literals, one to a line.
fn strings_in(tokens: TokenStream) -> String {
    let strings = tokens.into_iter().map(|token| match token {
        TokenTree::Group(group) => strings_in(group.stream()),
        token => {
            syn::parse2(token.into()).map_or(String::new(), |it: syn::LitStr| it.value() + "\n")
        }
    });
    strings.collect()
}

// The changes are below. To read them is to skip the exercise.

const MUTATION_TEST: MutationTest<Change> = MutationTest {
    suite: with_changes,
    correct: &[("the original", Change::Nothing)],
    bugs: &[
        Bug {
            class: "an entry that has text, but no key for the name",
            code: Change::BareNameIsAGuest,
        },
        Bug {
            class: "an entry that has text, but no key for the team",
            code: Change::MissingTeamIsTheEntry,
        },
        Bug {
            class: "an entry that has one key twice, with different values",
            code: Change::LastKeyWins,
        },
        Bug {
            class: "a value with spaces around it",
            code: Change::SpacesAreKept,
        },
        Bug {
            class: "a name that is empty",
            code: Change::EmptyNameStaysEmpty,
        },
        Bug {
            class: "a name that is too long",
            code: Change::NameIsCutLater,
        },
        Bug {
            class: "a long name with characters of several bytes",
            code: Change::NameIsCutByBytes,
        },
        Bug {
            class: "a number of cards that changes the wording",
            code: Change::CardsAreAlwaysPlural,
        },
        Bug {
            class: "a hand in which the last card that can score does so",
            code: Change::FewerCardsScore,
        },
        Bug {
            class: "a hand with a card beyond those that score",
            code: Change::MoreCardsScore,
        },
        Bug {
            class: "the number of cards that is shown for a long hand",
            code: Change::OnlyScoringCardsAreShown,
        },
        Bug {
            class: "a hand with equal cards that score",
            code: Change::EqualCardsAreMerged,
        },
        Bug {
            class: "a sum at the low end of the sieve",
            code: Change::OneIsNotPrime,
        },
        Bug {
            class: "a hand whose total is the square of a prime",
            code: Change::SieveStopsEarly,
        },
        Bug {
            class: "a sum that scores, and is too large for a byte",
            code: Change::SumsWrap,
        },
        Bug {
            class: "the lowest target",
            code: Change::EmptySubsetIsSkipped,
        },
        Bug {
            class: "a target that is hit in several ways",
            code: Change::TargetScoresOnce,
        },
        Bug {
            class: "a number of points that changes the wording",
            code: Change::PointsAreAlwaysPlural,
        },
        Bug {
            class: "the highest score without a star",
            code: Change::StarComesEarly,
        },
        Bug {
            class: "the lowest score with a star",
            code: Change::StarComesLate,
        },
    ],
};
