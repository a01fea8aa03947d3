//! # State what is true of every answer
//!
//! `factor(number)` lists the prime factors of a number from 1 up, in rising order
//! and each as often as it divides: `factor(12)` is `[2, 2, 3]`.
//!
//! An example needs you to guess the input and to know the answer. A *property*
//! needs neither. It says what must hold for any input, and `proptest!` tries 256
//! at random. The one below is true, but far too weak.
//!
//! Task: state properties that only the right answer has, until no bug survives.
//!
//! Check: `cargo test --test catch_by_property`

use course::given::seeded;
use proptest::prelude::*;

pub fn suite(factor: impl Fn(u32) -> Vec<u32>) {
    proptest!(seeded(), |(number in 1..=1_000_000_u32)| {
        let factors = factor(number);
        prop_assert!(factors.iter().all(|&factor| number.is_multiple_of(factor)));
    });
}
