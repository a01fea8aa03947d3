//! # Change one item at a time: a solution
//!
//! Bit 0 flips at every odd step, bit 1 at steps 2, 6, 10, and so on: the bit to
//! flip is the lowest set bit of the step. If that turns it on, its item enters
//! the sum, and otherwise it leaves.

use std::ops::{Add, Sub};

/// The mask and the sum of every subset of a few numbers, the empty one first.
pub fn subset_sums<N>(numbers: &[N]) -> Vec<(u64, N)>
where
    N: Copy + Default + Add<Output = N> + Sub<Output = N>,
{
    let (mut mask, mut sum) = (0, N::default());
    let mut sums = vec![(mask, sum)];
    for step in 1..1_u64 << numbers.len() {
        let item = step.trailing_zeros() as usize;
        mask ^= 1 << item;
        let enters = (mask >> item) & 1 == 1;
        sum = if enters {
            sum + numbers[item]
        } else {
            sum - numbers[item]
        };
        sums.push((mask, sum));
    }
    sums
}
