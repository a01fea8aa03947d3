mod exercise;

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
        .advise("Add an example of each such input, and compare the masks themselves.")
}

// The bugs are below. To read them is to skip the exercise.

const MUTATION_TEST: MutationTest<fn(u32, u32) -> Vec<u64>> = MutationTest {
    suite: |subject| {
        exercise::suite(|k, n| {
            subject.allows(n <= 64, format_args!("choose({k}, {n}). `n` is at most 64"));
            let reason = format_args!("choose({k}, {n}). Keep to a million masks");
            subject.allows(count(k, n) <= 1_000_000, reason);
            subject.ask(|choose| choose(k, n))
        })
    },
    correct: &[
        ("rising order", right),
        ("falling order", |k, n| {
            right(k, n).into_iter().rev().collect()
        }),
        ("from the other end", |k, n| {
            let mirrored = |mask: u64| mask.reverse_bits().unbounded_shr(64 - n);
            right(k, n).into_iter().map(mirrored).collect()
        }),
        ("an order that neither rises nor falls", |k, n| {
            let mut masks = right(k, n);
            let half = masks.len() / 2;
            masks.rotate_left(half);
            masks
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

fn right(k: u32, n: u32) -> Vec<u64> {
    let mut masks = Vec::new();
    add_masks(k, n, 0, &mut masks);
    masks
}

/// Pascal's rule: the subsets without the last item, then those with it. `chosen` holds
/// the items from `n` up.
fn add_masks(k: u32, n: u32, chosen: u64, masks: &mut Vec<u64>) {
    if k == 0 {
        masks.push(chosen);
    } else if k <= n {
        add_masks(k, n - 1, chosen, masks);
        add_masks(k - 1, n - 1, chosen | 1 << (n - 1), masks);
    }
}

/// The binomial coefficient, for an `n` of at most 64.
fn count(k: u32, n: u32) -> u128 {
    if k > n {
        return 0;
    }
    (0..k).fold(1, |ways, i| ways * u128::from(n - i) / u128::from(i + 1))
}
