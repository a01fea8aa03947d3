//! Power sets that are wrong on purpose.

use std::collections::BTreeSet;

use kata_boundaries::{integers, pairs, vecs};
use katas::prelude::*;
use proptest::prelude::*;

use crate::{Bug, bug};

pub(crate) fn bugs() -> [Bug; 4] {
    let widths = || integers(0..=64_usize);
    let choices = (pairs(widths(), widths()), (0..=64_usize, 0..=64_usize));
    let lists = (
        vecs(integers::<i32>(..), ..=6),
        prop::collection::vec(any::<i32>(), 0..=6),
    );
    let skips = (integers::<usize>(..), any::<usize>());
    [
        bug(
            "Subsets: `1 << n` wraps at 64 items",
            (widths(), 0..=64_usize),
            |n| u128::from(1_u64.wrapping_shl(n as u32)) == vec![(); n].subsets().unwrap().total(),
        ),
        bug(
            "Subsets: a binomial's product overflows before its division",
            choices,
            |(n, k)| {
                binomial(n as u64, k as u64) == vec![(); n].subsets_of_size(k).unwrap().total()
            },
        ),
        bug(
            "Subsets: a set of results merges equal items",
            lists,
            |items| {
                let subsets = items.subsets().unwrap();
                BTreeSet::from_iter(subsets.clone().map(Vec::from_iter)).len() == subsets.count()
            },
        ),
        bug(
            "Subsets: a huge skip wraps round to the start",
            skips,
            |skip| {
                // Of the 8 subsets of three items, one is taken already.
                let mask = Some(1_usize.wrapping_add(skip)).filter(|&mask| mask < 8);
                let mut subsets = [(); 3].subsets().unwrap().non_empty();
                mask == subsets.nth(skip).map(|subset| subset.mask() as usize)
            },
        ),
    ]
}

fn binomial(n: u64, k: u64) -> u128 {
    let Some(others) = n.checked_sub(k) else {
        return 0;
    };
    (0..k.min(others))
        .fold(1_u64, |ways, i| ways.wrapping_mul(n - i) / (i + 1))
        .into()
}
