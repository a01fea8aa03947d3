//! # Meet the corners of two arguments on purpose
//!
//! `divide_up(a, b)` is `a / b` rounded up, towards plus infinity: 7 / 2 gives 4, and
//! -7 / 2 gives -3. It is `None` if `b` is 0, or if the result does not fit in an `i32`.
//!
//! Some bugs need an extreme value in two arguments at once. Such an input is a *corner*.
//! Version 0.1.44 of the crate num-integer shipped one. Its function to round `a` to a
//! multiple of `b` panicked for `i64::MIN` and -1, because their quotient, 2^63, is one
//! more than `i64::MAX`.
//!
//! The property below misses such bugs for two reasons. Two random `i32` land on a given
//! corner once in 2^64 tries. And it would not notice if they did, since it lets any result
//! pass that is nearly right, and any `None`.
//!
//! `kata-boundaries` meets the corners on purpose. You describe each argument as a
//! *domain*, where `..` is the whole type, and give a tuple of domains to `tuples`. Then
//! `check` runs your closure on every pair of extremes, on arguments that are equal or
//! multiples of each other, and last on random ones. It needs no macro, so the closure
//! uses plain `assert!` and `assert_eq!`:
//!
//! ```text
//! use kata_boundaries::{integers, tuples};
//!
//! tuples((integers::<u8>(..), integers(1..=9_u8))).check(|(a, b)| assert!(a % b < b));
//! ```
//!
//! Domains also work inside `proptest!`, but there they share a fixed number of cases,
//! and only `check` guarantees each corner. docs/boundaries.md tells more.
//!
//! Task: replace the `proptest!` with a test that lets no bug survive. It has to know the
//! exact result for any pair, and its own arithmetic must not overflow at the corners.
//!
//! Check: `cargo test --test catch_corner`

use course::given::seeded;
use proptest::prelude::*;

pub fn suite(divide_up: impl Fn(i32, i32) -> Option<i32>) {
    proptest!(seeded(), |(a in any::<i32>(), b in any::<i32>())| {
        if let Some(quotient) = divide_up(a, b) {
            let exact = f64::from(a) / f64::from(b);
            prop_assert!((f64::from(quotient) - exact).abs() <= 1.0);
        }
    });
}
