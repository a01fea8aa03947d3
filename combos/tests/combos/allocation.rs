//! Which subsets never touch the heap.

use std::hint::black_box;

use kata_combos::SubsetsExt;

#[test]
fn walking_subsets_allocates_nothing() {
    let items = Vec::from_iter(0..10);
    let heap = allocation_counter::measure(|| {
        let all = items.subsets().unwrap();
        let some = items.subsets_of_sizes(2..5).unwrap();
        let by_size = items.subsets_by_size(..).unwrap();
        let parts = items.subset(0b1101).unwrap().subsets();
        let gray = items.gray_subsets().unwrap().map(|step| step.subset);
        for subset in all.chain(some).chain(gray).chain(by_size).chain(parts) {
            black_box((subset.complement().iter().sum::<u32>(), subset.rank()));
        }
    });
    assert_eq!(heap.count_total, 0);
}

#[test]
#[cfg(all(feature = "bitvec", feature = "std"))]
fn a_few_of_many_items_allocate_nothing_after_the_first_step() {
    let items = Vec::from_iter(0..3000);
    let mut subsets = items.wide_subsets_of_size(5).unwrap();
    subsets.next();
    let heap = allocation_counter::measure(|| {
        for subset in subsets.take(1000) {
            black_box(subset.iter().sum::<u32>());
        }
    });
    assert_eq!(heap.count_total, 0);
}
