//! The text after a delimiter.

pub mod stages;
