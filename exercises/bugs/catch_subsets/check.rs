mod exercise;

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
        .advise("Add an example of each such input, and compare the masks themselves.")
}

// The bugs are below. To read them is to skip the exercise.

const HUNT: Hunt<fn(u32, u32) -> Vec<u64>> = Hunt {
    suite: |suspect| exercise::suite(|k, n| suspect.ask(|choose| choose(k, n))),
    correct: &[
        ("rising order", right),
        ("falling order", |k, n| {
            right(k, n).into_iter().rev().collect()
        }),
        ("from the other end", |k, n| {
            let mirrored = |mask: u64| mask.reverse_bits().unbounded_shr(64 - n);
            right(k, n).into_iter().map(mirrored).collect()
        }),
    ],
    bugs: &[
        Bug {
            class: "any input, though the number of masks is right",
            code: |k, n| right(k, n).into_iter().map(|mask| mask << 1).collect(),
        },
        Bug {
            class: "any input, though a set of the masks is right",
            code: |k, n| right(k, n).repeat(2),
        },
        Bug {
            class: "choosing none of several items",
            code: |k, n| if k == 0 && n > 0 { vec![] } else { right(k, n) },
        },
        Bug {
            class: "having no items to choose from",
            code: |k, n| if n == 0 { vec![] } else { right(k, n) },
        },
        Bug {
            class: "choosing all of several items",
            code: |k, n| if k == n && n > 0 { vec![] } else { right(k, n) },
        },
        Bug {
            class: "choosing more items than there are",
            code: |k, n| right(k.min(n), n),
        },
        Bug {
            class: "more items than a narrower word has bits",
            code: |k, n| right(k, n.min(32)),
        },
        Bug {
            class: "as many items as the mask has bits",
            code: |k, n| right(k, n % 64),
        },
    ],
};

/// Pascal's rule: the subsets without the last item, then those with it.
fn right(k: u32, n: u32) -> Vec<u64> {
    match k {
        0 => vec![0],
        _ if k > n => vec![],
        _ => {
            let with_last = right(k - 1, n - 1)
                .into_iter()
                .map(|mask| mask | 1 << (n - 1));
            right(k, n - 1).into_iter().chain(with_last).collect()
        }
    }
}
