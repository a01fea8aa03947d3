//! Checks each iterator method that may take a shortcut against plain `next`.

use std::fmt::Debug;

pub(crate) trait Item: Ord + Copy + Debug {}
impl<T: Ord + Copy + Debug> Item for T {}

/// Checks every method of `iterator`, whose items are `expected`, when it is new, partly read from
/// either end or both, and used up.
pub(crate) fn assert_laws<T: Item>(
    iterator: impl DoubleEndedIterator<Item = T> + Clone,
    expected: &[T],
) {
    let (len, third) = (expected.len(), expected.len() / 3);
    for (from_front, from_back) in [(0, 0), (1, 0), (2, 1), (0, third), (third, third), (len, 1)] {
        let (mut iterator, mut model) = (iterator.clone(), expected.iter().copied());
        (0..from_front).for_each(|_| assert_eq!(iterator.next(), model.next()));
        (0..from_back).for_each(|_| assert_eq!(iterator.next_back(), model.next_back()));
        let rest: Vec<T> = model.collect();
        assert_summaries(&iterator, &rest);
        assert_jumps(&iterator, &rest);
    }
}

fn assert_summaries<T: Item>(iterator: &(impl DoubleEndedIterator<Item = T> + Clone), rest: &[T]) {
    let (fresh, model) = (|| iterator.clone(), || rest.iter().copied());
    let (least, most) = iterator.size_hint();
    assert!(least <= rest.len() && rest.len() <= most.unwrap_or(usize::MAX));
    assert_eq!(fresh().count(), rest.len());
    assert_eq!(fresh().last(), rest.last().copied());
    assert_eq!(fresh().min(), model().min());
    assert_eq!(fresh().max(), model().max());

    let push = |mut all: Vec<T>, item| {
        all.push(item);
        all
    };
    assert!(fresh().eq(model()));
    assert!(model().eq(fresh().fold(Vec::new(), push)));
    assert!(model().rev().eq(fresh().rfold(Vec::new(), push)));
}

/// A jump has to give the right item, and leave the right ones on both sides.
fn assert_jumps<T: Item>(iterator: &(impl DoubleEndedIterator<Item = T> + Clone), rest: &[T]) {
    let len = rest.len();
    for n in [0, 1, len / 2, len.saturating_sub(1), len, usize::MAX] {
        let (mut ours, mut model) = (iterator.clone(), rest.iter().copied());
        assert_eq!(ours.nth(n), model.nth(n), "nth({n})");
        assert!(ours.eq(model), "after nth({n})");

        let (mut ours, mut model) = (iterator.clone(), rest.iter().copied());
        assert_eq!(ours.nth_back(n), model.nth_back(n), "nth_back({n})");
        assert!(ours.rev().eq(model.rev()), "after nth_back({n})");
    }
}
