//! The largest count there is, within the memory that the manual states. Each test
//! takes minutes and needs a process of its own: `scripts/prove formula` runs them.

use std::fs;

use super::count_up_to;
use crate::support::progress::Progress;
use crate::support::threads::Threads;

/// The most memory that this process has held at once.
fn peak_mib() -> usize {
    let status = fs::read_to_string("/proc/self/status").unwrap();
    let mut words = status
        .split_whitespace()
        .skip_while(|&word| word != "VmHWM:");
    words.nth(1).unwrap().parse::<usize>().unwrap() / 1024
}

fn count_all_of_u64(threads: usize) {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads);
    let count = || Progress::unwatched(|progress| count_up_to(u64::MAX, Threads::ALL, progress));
    // OEIS A007053 has the value.
    assert_eq!(
        pool.build().unwrap().install(count),
        425_656_284_035_217_743
    );
    let peak = peak_mib();
    println!("{threads} threads: {peak} MiB");
    assert!(peak <= 100 + 6 * threads);
}

#[test]
#[ignore = "takes minutes"]
fn two_threads_count_all_of_u64_in_bounded_memory() {
    count_all_of_u64(2);
}

#[test]
#[ignore = "takes minutes"]
fn sixty_four_threads_count_all_of_u64_in_bounded_memory() {
    count_all_of_u64(64);
}
