mod exercise;

use course::{Advise, Finding, Verdict, call, for_each, oracle};
use exercise::subsets;

course::exercise!();

fn numbers(len: u32) -> Vec<u32> {
    (0..len).collect()
}

fn owned(subset: Vec<&u32>) -> Vec<u32> {
    subset.into_iter().copied().collect()
}

/// An eager answer fails here, before it can be asked for more than fits in memory.
fn starts_cheaply() -> Finding {
    let items = numbers(12);
    call("subsets(12 items).take(3)", || {
        Vec::from_iter(subsets(&items).take(3).map(owned))
    })
    .within_bytes(2000)?
    .gives(vec![vec![], vec![0], vec![1]])
}

#[test]
fn the_first_subsets_do_not_wait_for_the_rest() -> Verdict {
    starts_cheaply().advise("Keep the masks that are left, and build a subset in `next`.")
}

#[test]
fn nth_builds_only_the_subset_that_it_lands_on() -> Verdict {
    starts_cheaply()
        .and_then(|()| {
            let items = numbers(12);
            call("subsets(12 items).nth(4095)", || {
                subsets(&items).nth(4095).map(owned)
            })
            .within_allocations(20)?
            .gives(Some(items.clone()))?;

            let items = numbers(64);
            let text = "subsets(64 items).nth(usize::MAX)";
            call(text, || subsets(&items).nth(usize::MAX).map(owned))
                .gives(Some(numbers(usize::BITS)))
        })
        .advise("Write an iterator type of your own, and give it an `nth` that skips masks.")
}

#[test]
fn the_subsets_stay_the_same_however_they_are_skipped() -> Verdict {
    let settings = (0..=6).flat_map(|len| (1..=5).map(move |step| (len, step)));
    for_each(settings, |(len, step)| {
        let items = numbers(len);
        let every_step = || Vec::from_iter(subsets(&items).step_by(step).map(owned).take(100));
        call(format!("subsets({items:?}).step_by({step})"), every_step).gives(
            oracle::power_set(&items)
                .into_iter()
                .step_by(step)
                .collect(),
        )
    })
    .advise("`step_by` calls `nth`, which counts from where the iterator is now.")
}
