//! What all domains share. Nothing here knows of a particular domain.
//!
//! There are four ideas, each explained where it is defined:
//!
//! - A [`Value`](value::Value) is an input without its Rust type. All the work is done on these.
//! - A [`Shape`](shape::Shape) is a kind of value. It draws ordinary ones, and simplifies them.
//! - A [`Class`](class::Class) is a kind of edge. It recognises its members, and generates them.
//! - A [`Plan`](plan::Plan) is the order in which a run meets the classes.
//!
//! A [`Domain`](domain::Domain) is a shape, its classes and the caller's constraints. There are
//! three ways to use one: as a proptest `strategy`, in a `check`, and in an `audit`.
//!
//! The modules are listed from the bottom up: each imports only those before it.

pub(crate) mod error;

pub(crate) mod example;

pub(crate) mod value;

pub(crate) mod rng;

pub(crate) mod lengths;

pub(crate) mod path;

pub(crate) mod shape;

pub(crate) mod class;

pub(crate) mod plan;

pub(crate) mod raw;

pub(crate) mod domain;

mod search;

pub(crate) mod near_copy;

mod links;

mod shrink;

mod schedule;

mod strategy;

pub(crate) mod panics;

pub(crate) mod check;

pub(crate) mod gaps;

pub(crate) mod report;

pub(crate) mod audit;
