//! Every stage gives the same subsets, in the same order.
#![cfg(feature = "std")]

use kata_boundaries::{function, integers, seeded, vecs};
use kata_combos::stages::STAGES;
use proptest::prelude::*;

proptest! {
    #![proptest_config(seeded(1))]

    #[test]
    fn each_number_doubles_the_list_of_sums(numbers in vecs(integers::<u32>(..), ..=8)) {
        let mut sums = vec![0];
        for &number in &numbers {
            sums.extend(sums.clone().iter().map(|sum| sum + u64::from(number)));
        }
        for stage in STAGES {
            prop_assert_eq!(&stage.subset_sums(&numbers)?, &sums, "{}", stage.name);
        }
    }
}

#[test]
fn each_stage_agrees_with_the_one_before() {
    for (old, new) in STAGES.iter().zip(&STAGES[1..]) {
        function!(new.subset_sums(numbers in vecs(integers(..), ..=6)))
            .agrees_with(function!(old.subset_sums(numbers)));
    }
}

#[test]
fn a_stage_refuses_what_would_not_fit_in_memory() {
    for stage in STAGES {
        let message = stage.subset_sums(&[0; 21]).unwrap_err().to_string();
        assert!(message.starts_with("21 items are more than the 20 that fit a teaching stage"));
    }
}
