//! Several inputs at once.

use std::fmt::Debug;

use super::tuple::Tuple;
use crate::core::class::Demand;
use crate::core::domain::{Codec, Domain};
use crate::core::raw::RawDomain;
use crate::core::value::Value;

/// The arguments of a function: a tuple of two to six domains, as one domain of tuples.
///
/// The classes are those of each part, and the relations between any two integers: equal,
/// one apart, and one a multiple of the other. Tests start with the corners, in which
/// extremes such as 0, -1 and the ends of a range meet in every pair. They also meet
/// parts that are nearly equal, and one text within another. Linked values shrink together.
///
/// ```
/// use kata_boundaries::{integers, tuples};
///
/// let pages = tuples((
///     integers(0..=1000_u32).called("the total"),
///     integers(1..=50_u32).called("the page size"),
/// ));
/// pages.check(|(total, size)| assert!(total.div_ceil(size) * size >= total));
/// assert_eq!(pages.classes_of((60, 20)), ["the total is a multiple of the page size"]);
/// ```
pub fn tuples<P: Parts>(parts: P) -> Domain<P::Value> {
    let Untyped { parts, codec } = parts.untyped();
    let tuple = Tuple::new(parts);
    let mut classes = tuple.classes(Demand::Always);
    classes.sort_by_key(|class| class.priority);
    let raw = tuple.into_domain::<P::Value>("the tuple").with(classes);
    Domain { raw, codec }
}

/// Two inputs at once, with the classes of each.
///
/// Tests meet the same cases as with [`tuples`], but the audit leaves it to your own
/// [classes](Domain::class) and [constraints](Domain::such_that) to say how the two relate.
///
/// ```
/// use kata_boundaries::{integers, pairs};
/// use proptest::prelude::*;
///
/// let choices = pairs(integers(0..=64).called("n"), integers(0..=64).called("k"))
///     .class("k is n", |(n, k)| k == n, (0..=64).prop_map(|n| (n, n)));
/// assert_eq!(choices.classes_of((0, 0)), ["n is 0", "k is 0", "k is n"]);
/// ```
pub fn pairs<A, B>(first: Domain<A>, second: Domain<B>) -> Domain<(A, B)>
where
    A: Clone + Debug + 'static,
    B: Clone + Debug + 'static,
{
    let Untyped { parts, codec } = (first, second).untyped();
    let tuple = Tuple::new(parts);
    let classes = tuple.classes(Demand::IfStrict);
    let raw = tuple.into_domain::<(A, B)>("the pair").with(classes);
    Domain { raw, codec }
}

/// A tuple of two to six domains. This trait is sealed.
pub trait Parts {
    /// The tuple of their values.
    type Value: Clone + Debug + 'static;

    fn untyped(self) -> Untyped<Self::Value>;
}

/// The parts' domains, and the conversions of the whole tuple.
#[expect(missing_debug_implementations, reason = "no caller can name it")]
pub struct Untyped<T> {
    pub(crate) parts: Vec<RawDomain>,
    pub(crate) codec: Codec<T>,
}

macro_rules! tuples_of {
    ($(($($index:tt $part:ident),*))*) => {$(
        impl<$($part: Clone + Debug + 'static),*> Parts for ($(Domain<$part>,)*) {
            type Value = ($($part,)*);

            fn untyped(self) -> Untyped<Self::Value> {
                let encode = ($(self.$index.codec.encode,)*);
                let decode = ($(self.$index.codec.decode,)*);
                let codec = Codec::new(
                    move |all: &Self::Value| Value::Tuple(vec![$(encode.$index(&all.$index)),*]),
                    move |tuple| ($(decode.$index(tuple.at(&[$index])),)*),
                );
                Untyped { parts: vec![$(self.$index.raw),*], codec }
            }
        }
    )*};
}

tuples_of! {
    (0 A, 1 B)
    (0 A, 1 B, 2 C)
    (0 A, 1 B, 2 C, 3 D)
    (0 A, 1 B, 2 C, 3 D, 4 E)
    (0 A, 1 B, 2 C, 3 D, 4 E, 5 F)
}

/// The one argument of a function, whose value is not wrapped in a tuple.
impl<A: Clone + Debug + 'static> Parts for Domain<A> {
    type Value = A;

    fn untyped(self) -> Untyped<A> {
        let (parts, codec) = (vec![self.raw], self.codec);
        let codec = Codec::new(
            move |only: &A| Value::Tuple(vec![(codec.encode)(only)]),
            move |tuple| (codec.decode)(tuple.at(&[0])),
        );
        Untyped { parts, codec }
    }
}
