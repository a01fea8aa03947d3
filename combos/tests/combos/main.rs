//! The crate as its users see it. The tests are one program, so that they link once.

mod allocation;
mod iterators;
mod laws;
mod one_subset;
mod parallel;
mod stages;
mod subsets;
mod wide;
