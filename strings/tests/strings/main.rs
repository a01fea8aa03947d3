//! The crate as its users see it. The tests are one program, so that they link once.

mod delimiters;
mod stages;
mod substrings;
