/// Every subset of the items.
pub(super) fn power_set<T: Clone>(items: &[T]) -> Vec<Vec<T>> {
    let count = 2_f64.powi(items.len() as i32) as usize;
    let mut subsets = Vec::new();
    for mask in 0..count {
        let mut subset = Vec::new();
        for (bit, item) in items.iter().enumerate() {
            if mask & 2_f64.powi(bit as i32) as usize != 0 {
                subset.push(item.clone());
            }
        }
        subsets.push(subset);
    }
    subsets
}
