mod exercise;

use course::{Advise, Verdict, call, for_each};
use exercise::{full_mask, subset_count};

course::exercise!();

#[test]
fn the_full_mask_has_a_bit_for_each_item() -> Verdict {
    for_each(0..=64, |len| {
        let ones = (0..len).fold(0, |mask, _| mask * 2 + 1);
        call(format!("full_mask({len})"), || full_mask(len)).gives(ones)
    })
    .advise("The answer fits in 64 bits. Find a way there on which every step does too.")
}

#[test]
fn each_item_doubles_the_count() -> Verdict {
    for_each(0..=64, |len| {
        call(format!("subset_count({len})"), || subset_count(len))
            .gives((0..len).map(|_| 2).product())
    })
    .advise("A shift happens in the type of its left side.")
}
