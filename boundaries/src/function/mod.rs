//! Tests for a function that is only named: [`function!`](crate::function!).

pub(crate) mod arguments;
mod constants;
mod literals;
mod macros;
pub(crate) mod results;
pub(crate) mod under_test;
