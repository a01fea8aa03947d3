//! Word-sized subsets never touch the heap.

use std::hint::black_box;

use kata_combos::SubsetsExt;

#[test]
fn walking_subsets_allocates_nothing() {
    let items = Vec::from_iter(0..10);
    let heap = allocation_counter::measure(|| {
        let all = items.subsets().unwrap();
        let some = items.subsets_of_sizes(2..5).unwrap();
        let gray = items.gray_subsets().unwrap().map(|step| step.subset);
        for subset in all.chain(some).chain(gray) {
            black_box((subset.complement().iter().sum::<u32>(), subset.rank()));
        }
    });
    assert_eq!(heap.count_total, 0);
}
