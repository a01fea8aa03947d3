//! Fails `a_sum_costs_one_operation`.

use std::ops::{Add, Sub};

/// The mask and the sum of every subset of a few numbers, the empty one first.
pub fn subset_sums<N>(numbers: &[N]) -> Vec<(u64, N)>
where
    N: Copy + Default + Add<Output = N> + Sub<Output = N>,
{
    let sum_of = |mask: u64| {
        let chosen = (0..numbers.len()).filter(|j| (mask >> j) & 1 == 1);
        chosen.fold(N::default(), |sum, j| sum + numbers[j])
    };
    let masks = (0..1 << numbers.len()).map(|step: u64| step ^ (step >> 1));
    masks.map(|mask| (mask, sum_of(mask))).collect()
}
