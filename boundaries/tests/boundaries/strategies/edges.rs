//! Edges come on purpose: in order, without replacement, and in pairs.

use std::collections::HashSet;

use kata_boundaries::{floats, integers, one_of, pairs, seeded, text, tuples, vecs};
use proptest::prelude::*;
use proptest::test_runner::{MapFailurePersistence, TestError, TestRunner};

use super::{always_finds, cases_of};

#[test]
fn the_extremes_come_first_and_once_each() {
    let config = ProptestConfig {
        cases: 10,
        ..seeded(1)
    };
    let cases: HashSet<i32> = cases_of(&integers(..), config).into_iter().collect();
    assert!(
        [i32::MIN, -1, 0, 1, i32::MAX]
            .iter()
            .all(|edge| cases.contains(edge))
    );
}

#[test]
fn corners_are_met_however_the_arguments_are_put_together() {
    let n = || integers::<i32>(..);
    always_finds(pairs(n(), n()), |&pair| pair == (i32::MIN, -1));
    always_finds((n(), any::<u8>(), n()), |&(a, _, b)| {
        (a, b) == (i32::MIN, -1)
    });
    always_finds(tuples((n(), n(), n(), n(), n())), |&(_, b, _, _, e)| {
        (b, e) == (i32::MAX, 0)
    });
    let with_flag = tuples((floats::<f64>(..), one_of([true, false])));
    always_finds(with_flag, |&(x, flag)| x.is_nan() && !flag);
}

#[test]
fn a_strategy_that_is_rebuilt_for_each_case_still_goes_through_its_edges() {
    let inner = |limit: i64| integers(-limit..=limit);
    let rebuilt = (1 << 20..1_i64 << 30).prop_flat_map(move |limit| (Just(limit), inner(limit)));
    always_finds(&rebuilt, |&(limit, n)| n == limit - 1);
    always_finds(&rebuilt, |&(_, n)| n == -32_769);
    let both = integers(1..=1_i64 << 30).prop_flat_map(move |limit| (Just(limit), inner(limit)));
    always_finds(both, |&(limit, n)| limit == 1 << 30 && n == -limit);
}

#[test]
fn numbers_meet_the_powers_of_ten_and_each_narrower_type() {
    let digits_by_logarithm = |n: u64| (n.max(1) as f64).log10() as usize + 1;
    always_finds(integers::<u64>(..), |&n| {
        digits_by_logarithm(n) != n.to_string().len()
    });
    for edge in [255, 256, 65_536, (1 << 31) - 1, 1 << 32, 1 << 63] {
        always_finds(integers::<u64>(..), |&n| n == edge);
    }
}

#[test]
fn arguments_are_equal_one_apart_and_multiples() {
    let two = || pairs(integers(1000..=u64::MAX), integers(1000..=u64::MAX));
    let is_inside = |n: u64| n > 1002 && n < u64::MAX - 2;
    always_finds(two(), |&(a, b)| a == b && is_inside(a));
    always_finds(two(), |&(a, b)| a.abs_diff(b) == 1 && is_inside(a));
    always_finds(two(), |&(a, b)| a > b && a % b == 0 && is_inside(b));
    always_finds(pairs(text(), text()), |(a, b)| a == b && a.len() > 2);
    always_finds(pairs(text(), text()), |(a, b)| {
        a == b && a.chars().count() == 1
    });
    let cut = pairs(text(), integers::<usize>(..));
    always_finds(cut, |(text, at)| {
        (3..text.len()).contains(at) && !text.is_ascii()
    });
    let indexed = pairs(vecs(integers::<u8>(..), 20..=90), integers::<usize>(..));
    always_finds(indexed, |(list, index)| list.len() == *index);
}

#[test]
fn texts_hold_what_needs_escaping() {
    for letter in ['"', '\'', '\\', '<', '%', '\0', '\x1f', '1'] {
        always_finds(text(), |text| text.contains(letter));
    }
    always_finds(text(), |text| text.ends_with('\\'));
    always_finds(text(), |text| text.contains("\\\""));
    always_finds(text().matching("[0-9]{1,9}"), |digits| {
        digits == "999999999"
    });
}

#[test]
fn lists_and_texts_outgrow_a_byte() {
    always_finds(vecs(integers::<u8>(..), ..=1000), |list| list.len() == 256);
    always_finds(text(), |text| text.chars().count() == 256);
}

#[test]
fn a_seed_gives_the_same_cases_whatever_ran_before() {
    let both = (integers::<i64>(..), text());
    let first = cases_of(&both, seeded(1));
    assert_ne!(cases_of(&both, seeded(2)), first);
    cases_of(
        &both,
        ProptestConfig {
            cases: 2,
            ..seeded(1)
        },
    );
    assert_eq!(cases_of(&both, seeded(1)), first);
}

#[test]
fn a_rejected_edge_is_not_dealt_again() {
    proptest!(seeded(1), |(a in integers(0..=9), b in integers(0..=9).prop_filter("odd", |b| b % 2 == 1))| {
        prop_assume!(a != 0);
        prop_assert!(a * b > 0);
    });
}

/// proptest's default: a random seed for each run, and a record of the seeds that failed.
fn saving_seeds() -> ProptestConfig {
    ProptestConfig {
        failure_persistence: Some(Box::new(MapFailurePersistence::default())),
        source_file: Some(file!()),
        max_shrink_iters: 0,
        ..ProptestConfig::default()
    }
}

#[test]
fn a_failure_comes_again_in_the_next_run() {
    let domain = integers::<u64>(..);
    let edges = || {
        cases_of(&domain, saving_seeds())
            .into_iter()
            .skip(1)
            .step_by(2)
    };
    assert!(edges().eq(edges()));

    let edges: HashSet<u64> = edges().collect();
    let failure = |runner: &mut TestRunner| {
        let verdict = runner.run(&domain, |n| {
            prop_assert!(edges.contains(&n) || n % 4 != 0);
            Ok(())
        });
        let Err(TestError::Fail(_, n)) = verdict else {
            panic!("{verdict:?}")
        };
        n
    };
    let runner = &mut TestRunner::new(saving_seeds());
    let plain_failure = failure(runner);
    let replay_only = ProptestConfig {
        cases: 0,
        ..runner.config().clone()
    };
    assert_eq!(failure(&mut TestRunner::new(replay_only)), plain_failure);
}
