//! # Meet the corners of two arguments on purpose: a solution
//!
//! `expected` works in a wider type, where nothing overflows. A signed integer has five
//! extremes, the two ends, -1, 0 and 1, so two arguments have just 25 corners, and `check`
//! tries them all. It is tempting to leave `b == 0` out of the domain, but the function makes
//! a promise about it, and 0 / 0 is a corner too.

use kata_boundaries::{integers, tuples};

pub fn suite(divide_up: impl Fn(i32, i32) -> Option<i32>) {
    tuples((integers::<i32>(..), integers::<i32>(..)))
        .check(|(a, b)| assert_eq!(divide_up(a, b), expected(a, b)));
}

/// The right answer, worked out in `i64`, where nothing overflows.
fn expected(a: i32, b: i32) -> Option<i32> {
    let (a, b) = (i64::from(a), i64::from(b));
    // `/` rounds towards zero, which is down for a positive quotient.
    let quotient = a.checked_div(b)?;
    let was_rounded_down = a % b != 0 && (a < 0) == (b < 0);
    i32::try_from(quotient + i64::from(was_rounded_down)).ok()
}
