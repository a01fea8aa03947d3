//! Collections.

use std::fmt::Debug;
use std::ops::RangeBounds;
use std::rc::Rc;

use super::integer::ends;
use super::list_classes::SUBJECT;
use super::lists::Lists;
use crate::core::domain::{Codec, Domain};
use crate::core::lengths::{LONGEST, Lengths, too_long};
use crate::core::raw::RawDomain;
use crate::core::value::Value;

/// Lists of `items`, with as many as `lengths` allows.
///
/// The classes are 0, 1 and 2 items; the ends of `lengths` and the word widths,
/// each ±1; duplicates; and those of `items`, for any one item. Tests also meet sorted
/// lists, long ones, long runs, items that are nearly equal, and bytes that spell a text.
/// Collect the list into whatever collection your code takes.
///
/// ```
/// use kata_boundaries::{integers, seeded, vecs};
/// use proptest::prelude::*;
///
/// proptest!(seeded(1), |(mut scores in vecs(integers(0..=100), ..=70))| {
///     scores.sort();
///     prop_assert_eq!(scores.first(), scores.iter().min());
/// });
/// ```
pub fn vecs<T: Clone + Debug + 'static>(
    items: Domain<T>,
    lengths: impl RangeBounds<usize>,
) -> Domain<Vec<T>> {
    let unbounded = usize::MAX as i128;
    let (fewest, most) = ends(&lengths, (0, unbounded));
    let (error, codec) = (items.raw.error.clone(), items.codec);
    let lists = Lists {
        items: Rc::new(items.raw),
        lengths: Lengths {
            fewest: fewest as usize,
            most: (most != unbounded).then_some(most as usize),
        },
    };
    let raw = RawDomain::new::<Vec<T>>(SUBJECT, lists.clone()).inheriting(error);
    let longest = if most == unbounded { fewest } else { most };
    let raw = if fewest > most {
        raw.invalid(format!("no list has {fewest} to {most} items"))
    } else if longest > LONGEST as i128 {
        raw.invalid(too_long(longest))
    } else {
        raw.with(lists.classes())
    };
    let codec = Codec::new(
        move |list: &Vec<T>| Value::List(list.iter().map(&*codec.encode).collect()),
        move |list| list.children().iter().map(&*codec.decode).collect(),
    );
    Domain { raw, codec }
}
