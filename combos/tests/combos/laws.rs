//! What every iterator owes: each shortcut agrees with plain `next`.

use std::fmt::Debug;

fn by_next<I: Iterator>(mut iterator: I) -> Vec<I::Item> {
    std::iter::from_fn(|| iterator.next()).collect()
}

/// Jumps within, to the end of, and far past `len` items.
fn jumps(len: usize) -> [usize; 8] {
    [
        0,
        1,
        2,
        len / 2,
        len.saturating_sub(1),
        len,
        len + 1,
        usize::MAX,
    ]
}

/// Checks the iterator when fresh, partly consumed, and past its end.
pub(crate) fn forwards<I: Iterator<Item: PartialEq + Debug> + Clone>(mut iterator: I) {
    let all = by_next(iterator.clone());
    for taken in 0..all.len() + 3 {
        if jumps(all.len()).contains(&taken) {
            shortcuts(&iterator, all.get(taken..).unwrap_or(&[]));
        }
        assert_eq!(iterator.next().as_ref(), all.get(taken));
    }
}

/// Also checks it from the back, and with both ends consumed.
pub(crate) fn both_ways<I: DoubleEndedIterator<Item: PartialEq + Debug> + Clone>(iterator: I) {
    forwards(iterator.clone());
    forwards(iterator.clone().rev());
    let all = by_next(iterator.clone());
    assert!(by_next(iterator.clone().rev()).iter().eq(all.iter().rev()));
    for jump in jumps(all.len()) {
        let (mut from_back, mut from_front) = (iterator.clone(), iterator.clone());
        from_back.nth_back(jump);
        from_front.nth(jump);
        let left = all.len().saturating_sub(jump.saturating_add(1));
        shortcuts(&from_back, &all[..left]);
        assert!(
            by_next(from_front.rev())
                .iter()
                .eq(all.iter().rev().take(left))
        );
    }
}

/// Checks `min` and `max`, when fresh and after each step.
pub(crate) fn extremes<I: Iterator<Item: Ord + Debug> + Clone>(mut iterator: I) {
    loop {
        let rest = || by_next(iterator.clone()).into_iter();
        assert_eq!(iterator.clone().min(), rest().min());
        assert_eq!(iterator.clone().max(), rest().max());
        if iterator.next().is_none() {
            return;
        }
    }
}

fn shortcuts<I: Iterator<Item: PartialEq + Debug> + Clone>(iterator: &I, rest: &[I::Item]) {
    assert_eq!(iterator.size_hint(), (rest.len(), Some(rest.len())));
    assert_eq!(iterator.clone().count(), rest.len());
    assert_eq!(iterator.clone().last().as_ref(), rest.last());
    let folded = iterator.clone().fold(0, |at, item| {
        assert_eq!(item, rest[at]);
        at + 1
    });
    assert_eq!(folded, rest.len());
    for jump in jumps(rest.len()) {
        let mut jumped = iterator.clone();
        assert_eq!(jumped.nth(jump).as_ref(), rest.get(jump));
        let after = rest.get(jump.saturating_add(1)..).unwrap_or(&[]);
        assert_eq!(jumped.size_hint(), (after.len(), Some(after.len())));
        assert_eq!(by_next(jumped), after);
    }
}
