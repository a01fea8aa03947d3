//! Threads change neither the results nor their order.
#![cfg(feature = "rayon")]

use kata_combos::SubsetsExt;
use rayon::ThreadPoolBuilder;
use rayon::prelude::*;

#[test]
fn any_number_of_threads_gives_the_serial_order() {
    for threads in [1, 2, 7] {
        let pool = ThreadPoolBuilder::new()
            .num_threads(threads)
            .build()
            .unwrap();
        pool.install(|| {
            for len in [0, 1, 2, 3, 10] {
                let items = Vec::from_iter(0..len);
                let all = Vec::from_iter(items.subsets().unwrap());
                assert_eq!(
                    Vec::from_par_iter(items.par_subsets().unwrap().clone()),
                    all
                );
                assert_eq!(
                    Vec::from_par_iter(items.par_subsets().unwrap().non_empty()),
                    all[1..]
                );
                for size in 0..=len + 1 {
                    let serial = Vec::from_iter(items.subsets_of_size(size).unwrap());
                    assert_eq!(
                        Vec::from_par_iter(items.par_subsets_of_size(size).unwrap()),
                        serial
                    );
                }
            }
        });
    }
}

#[test]
fn a_half_consumed_iterator_goes_parallel_where_it_stands() {
    let mut subsets = [(); 12].subsets_of_sizes(2..5).unwrap();
    subsets.nth(100);
    subsets.nth_back(200);
    assert_eq!(Vec::from_par_iter(subsets.clone()), Vec::from_iter(subsets));
}

#[test]
fn no_thread_is_stuck_with_most_of_the_work() {
    let pool = ThreadPoolBuilder::new().num_threads(2).build().unwrap();
    let shares = || {
        [(); 10]
            .par_subsets()
            .unwrap()
            .fold(|| 0, |count, _| count + 1)
    };
    let shares: Vec<usize> = pool.install(|| shares().collect());
    assert_eq!(shares.iter().sum::<usize>(), 1024);
    assert!(shares.iter().all(|&share| share <= 512), "{shares:?}");
}

#[test]
fn a_parallel_count_visits_no_subset() {
    assert_eq!([(); 64].par_subsets().unwrap().count(), usize::MAX);
    let hands = [(); 20].par_subsets_of_size(5).unwrap();
    assert_eq!(hands.clone().count(), hands.map(|_| 1).sum());
}

#[test]
fn the_other_orders_go_parallel_too() {
    let by_size = [(); 10].subsets_by_size(2..).unwrap();
    assert_eq!(Vec::from_par_iter(by_size.clone()), Vec::from_iter(by_size));
    let parts = [(); 16].subset(0xF0F5).unwrap().subsets();
    assert_eq!(Vec::from_par_iter(parts.clone()), Vec::from_iter(parts));
}

#[test]
fn a_search_of_64_items_stops_at_its_first_find() {
    let found = [(); 64]
        .par_subsets()
        .unwrap()
        .find_first(|subset| subset.len() == 10);
    assert_eq!(found.unwrap().mask(), 1023);
    assert!([(); 65].par_subsets().is_err());
    assert!([(); 65].par_subsets_of_size(1).is_err());
}
