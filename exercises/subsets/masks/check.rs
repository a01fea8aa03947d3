mod exercise;

use course::{Advise, Verdict, call, for_each, oracle};
use exercise::{power_set, subset};

course::exercise!();

fn letters(len: usize) -> Vec<char> {
    ('a'..).take(len).collect()
}

#[test]
fn bit_j_stands_for_item_j() -> Verdict {
    for_each((0..=8).map(letters), |items| {
        for_each((0..).zip(oracle::power_set(&items)), |(mask, expected)| {
            call(format!("subset({items:?}, {mask:#b})"), || {
                subset(&items, mask)
            })
            .gives(expected)
        })
    })
    .advise("Keep item `j` if bit `j` is set. Bit 0 is the rightmost.")
}

#[test]
fn every_subset_comes_once_in_mask_order() -> Verdict {
    for_each((0..=8).map(letters).chain([vec!['z', 'x', 'z']]), |items| {
        call(format!("power_set({items:?})"), || power_set(&items)).gives(oracle::power_set(&items))
    })
    .advise("Count from the empty mask to the full one, and take the subset of each.")
}
