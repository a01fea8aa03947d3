/// Every subset of the items.
///
/// Wrong on purpose: from 32 items on, the shift overflows. A debug build
/// panics, and a release build takes `1 << 32` for 1 and finds a single subset.
pub(super) fn power_set<T: Clone>(items: &[T]) -> Vec<Vec<T>> {
    let count = 1_u32 << items.len();
    let mut subsets = Vec::new();
    for mask in 0..count {
        let mut subset = Vec::new();
        for (bit, item) in items.iter().enumerate() {
            if mask & (1 << bit) != 0 {
                subset.push(item.clone());
            }
        }
        subsets.push(subset);
    }
    subsets
}
