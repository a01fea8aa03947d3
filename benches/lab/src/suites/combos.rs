//! Subsets against itertools, and the stages against each other. The size is the number of
//! items, and each job adds up the items of every subset.

use std::hint::black_box;
use std::sync::LazyLock;

use itertools::Itertools;
use katas::combos::{Change, stages::STAGES};
use katas::prelude::*;
use rayon::prelude::*;

use super::in_pool;
use crate::group::{Axis, Contender, Group};

const SIZE: &str = "items, of which every subset is added up";
const TIME: Axis = Axis::TimePer("subset", |items| 1 << items);

/// The curves.
pub fn curves() -> Vec<Group> {
    let stages = STAGES.iter().map(|stage| {
        let sums = |items: &Vec<u32>| Ok(checksum(stage.subset_sums(items).unwrap()));
        Contender::call(stage.name, |n| (1..=n as u32).collect(), sums).into_stage()
    });
    let stages = Group::new("combos-stages", "4 6 8 12 16").with(stages);
    vec![
        power_set("combos", "3 4 6 8 12 16 20").charts(SIZE, &[TIME]),
        stages.charts(SIZE, &[TIME, Axis::Memory]),
    ]
}

/// The other rows of the manual.
pub fn tables() -> Vec<Group> {
    let parallel = |n| {
        Ok(items(n)
            .par_subsets()
            .unwrap()
            .map(sum)
            .map(black_box)
            .sum())
    };
    let pools = [1, 2].map(|threads| in_pool("par_subsets", threads, parallel));
    let by_size = |n| items(n).subsets_by_size(..).unwrap();
    let to_vec = move |n| checksum(by_size(n).map(|subset| sum(&black_box(subset.to_vec()))));
    let arrays = |n| sums(items(n).iter().array_combinations::<5>());
    let of_five = |n| sums(items(n).subsets_of_size(black_box(5)).unwrap());
    vec![
        power_set("all-subsets", "24"),
        Group::new("on-threads", "24").with(pools),
        Group::new("by-size", "20")
            .by("itertools-powerset", |n| sums(items(n).iter().powerset()))
            .by("subsets_by_size", move |n| sums(by_size(n)))
            .by("with-to_vec", to_vec),
        choose(5, "52")
            .by("itertools-arrays", arrays)
            .by("subsets_of_size", of_five),
        wide(3, "300"),
        wide(2, "3000"),
        wide(14, "24"),
        // The inner loop of dynamic programming over subsets: 3^14 submasks in all.
        Group::new("submasks", "14")
            .by("bare-masks", |n| checksum((0..1 << n).map(sum_of_submasks)))
            .by("subsets", |n| {
                let wholes = items(n).subsets().unwrap();
                checksum(wholes.map(|whole| checksum(whole.subsets().map(|part| part.mask()))))
            }),
    ]
}

fn power_set(name: &str, sizes: &str) -> Group {
    Group::new(name, sizes)
        .by("itertools-powerset", |n| sums(items(n).iter().powerset()))
        .by("subsets", |n| sums(items(n).subsets().unwrap()))
        .by("gray_subsets", sums_in_gray_order)
}

/// The size of a subset is a run-time value for all but `array_combinations`.
fn choose(size: usize, sizes: &str) -> Group {
    let combinations = move |n| sums(items(n).iter().combinations(black_box(size)));
    Group::new(&format!("choose-{size}"), sizes).by("itertools-combinations", combinations)
}

fn wide(size: usize, sizes: &str) -> Group {
    choose(size, sizes).by("wide_subsets_of_size", move |n| {
        let subsets = items(n).wide_subsets_of_size(black_box(size)).unwrap();
        checksum(subsets.map(|subset| sum(subset.iter())))
    })
}

fn sums_in_gray_order(n: u64) -> u64 {
    let mut sum = 0;
    checksum(items(n).gray_subsets().unwrap().map(|step| {
        match step.change {
            Some(Change::Enters(number)) => sum += number,
            Some(Change::Leaves(number)) => sum -= number,
            None => {}
        }
        sum
    }))
}

fn sum_of_submasks(whole: u64) -> u64 {
    let (mut part, mut total) = (whole, 0);
    while part != 0 {
        total += black_box(part);
        part = (part - 1) & whole;
    }
    total
}

fn items(count: u64) -> &'static [u64] {
    static ITEMS: LazyLock<[u64; 3000]> = LazyLock::new(|| std::array::from_fn(|n| n as u64 + 1));
    &ITEMS[..count as usize]
}

fn sum<'a>(subset: impl IntoIterator<Item = &'a u64>) -> u64 {
    subset.into_iter().sum()
}

fn sums<'a>(subsets: impl Iterator<Item: IntoIterator<Item = &'a u64>>) -> u64 {
    checksum(subsets.map(sum))
}

/// Keeps the optimiser from merging the sums into one.
fn checksum(sums: impl IntoIterator<Item = u64>) -> u64 {
    sums.into_iter().map(black_box).sum()
}
