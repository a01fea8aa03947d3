//! One statement of a function's limits, in the terms of each of the three testers.
//!
//! Nothing here can name a value or a class, so no tester is told where a bug is.

use std::fmt::Debug;
use std::ops::RangeInclusive;

use hegel::{TestCase, generators as gs};
use kata_boundaries::{self as kata, Domain};
use proptest::strategy::{BoxedStrategy, Strategy};

/// The same inputs for kata-boundaries, plain proptest and Hegel.
pub struct Inputs<T>(pub Domain<T>, pub BoxedStrategy<T>, pub Draw<T>);

type Draw<T> = Box<dyn Fn(&TestCase) -> T>;

/// Any integer of a type.
pub fn any<T: kata::Integer + gs::Integer + num_traits::Bounded>() -> Inputs<T>
where
    RangeInclusive<T>: Strategy<Value = T>,
{
    integers(T::min_value()..=T::max_value())
}

pub fn integers<T: kata::Integer + gs::Integer>(range: RangeInclusive<T>) -> Inputs<T>
where
    RangeInclusive<T>: Strategy<Value = T>,
{
    let (low, high) = range.clone().into_inner();
    let hegel = move |it: &TestCase| it.draw_silent(gs::integers().min_value(low).max_value(high));
    Inputs(kata::integers(low..=high), range.boxed(), Box::new(hegel))
}

/// Any text. Plain proptest's pattern includes line feeds, which `.*` would leave out.
pub fn text() -> Inputs<String> {
    let hegel = Box::new(|case: &TestCase| case.draw_silent(gs::text()));
    Inputs(kata::text(), "(?s).*".boxed(), hegel)
}

/// Any `f32`. Plain proptest's strategy includes NaN and the infinities, which `any` would leave out.
pub fn floats() -> Inputs<f32> {
    let hegel = Box::new(|case: &TestCase| case.draw_silent(gs::floats()));
    Inputs(kata::floats(..), proptest::num::f32::ANY.boxed(), hegel)
}

pub fn two<A: Input, B: Input>(a: Inputs<A>, b: Inputs<B>) -> Inputs<(A, B)> {
    let hegel = Box::new(move |case: &TestCase| (a.2(case), b.2(case)));
    Inputs(kata::tuples((a.0, b.0)), (a.1, b.1).boxed(), hegel)
}

pub trait Input: Clone + Debug + 'static {}

impl<T: Clone + Debug + 'static> Input for T {}
