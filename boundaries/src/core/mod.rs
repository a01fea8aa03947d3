//! What all domains share. Nothing here knows of a particular domain.
//!
//! There are four ideas, each explained where it is defined:
//!
//! - A [`Value`](value::Value) is an input without its Rust type. All the work is done on these.
//! - A [`Shape`](shape::Shape) is a kind of value. It draws ordinary ones, and simplifies them.
//! - A [`Class`](class::Class) is a kind of edge. It recognises its members, and generates them.
//! - A [`plan`](plan::plan) is the order in which a run meets the classes.
//!
//! A [`Domain`](domain::Domain) is a shape, its classes and the caller's constraints. There are
//! three ways to use one: as a proptest `strategy`, in a `check`, and in an `audit`.
//!
//! From the bottom up, so that each uses only those before it, the modules are: `error`, `example`,
//! `panics`, `value`, `rng`, `lengths`, `path`, `shape`, `class`, `plan`, `raw`, `domain`; then what
//! draws (`search`, `near_copy`), shrinks (`links`, `shrink`) and finds `gaps`; and then the three
//! uses.

pub(crate) mod audit;
pub(crate) mod check;
pub(crate) mod class;
pub(crate) mod domain;
pub(crate) mod error;
pub(crate) mod example;
pub(crate) mod gaps;
pub(crate) mod lengths;
mod links;
pub(crate) mod near_copy;
pub(crate) mod panics;
pub(crate) mod path;
pub(crate) mod plan;
pub(crate) mod raw;
pub(crate) mod rng;
mod search;
pub(crate) mod shape;
mod shrink;
mod strategy;
pub(crate) mod value;

/// The words that every domain is written in.
pub(crate) mod prelude {
    pub(crate) use super::class::{Class, Demand, Predicate, Priority, Topic};
    pub(crate) use super::domain::{Codec, Domain};
    pub(crate) use super::example::{Example, Input, type_in_source};
    pub(crate) use super::lengths::{LONGEST, Lengths, length_claim, too_long};
    pub(crate) use super::near_copy::{DIFFERENCES, LOCAL_DIFFERENCES, in_other_case};
    pub(crate) use super::path::{Path, Paths, each_item, plainer_than, shorter, within};
    pub(crate) use super::rng::{Bias, Rng};
    pub(crate) use super::shape::{Shape, Strings};
    pub(crate) use super::value::{NOTHING, Place, Value};
    pub(crate) use super::{error::DomainError, error::or_panic, raw::RawDomain};
}
