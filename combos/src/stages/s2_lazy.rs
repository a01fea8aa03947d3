#[derive(Clone, Copy)]
pub(super) enum EmptySet {
    Keep,
    #[allow(dead_code, reason = "only the tests skip it")]
    Skip,
}

/// What `project` makes of each subset, or `None` for more than 64 items.
pub(super) fn power_set<T: Clone, R>(
    items: &[T],
    empty_set: EmptySet,
    mut project: impl FnMut(&[T]) -> R,
) -> Option<impl Iterator<Item = R>> {
    let first = match empty_set {
        EmptySet::Keep => 0,
        EmptySet::Skip => 1,
    };
    let mut subset = Vec::new();
    Some((first..=full_mask(items.len())?).map(move |mask| {
        subset.clear();
        for (bit, item) in items.iter().enumerate() {
            if mask & (1 << bit) != 0 {
                subset.push(item.clone());
            }
        }
        project(&subset)
    }))
}

/// The count of 2^64 subsets fits no word, but the last mask does.
fn full_mask(len: usize) -> Option<u64> {
    (len <= 64).then(|| !u64::MAX.unbounded_shl(len as u32))
}
