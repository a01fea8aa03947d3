//! A program for each release, which has to compile and pass in every later one.
//!
//! Each calls every public function that its release added, in the ways that callers do:
//! through references and coercions, with inferred types, and as a function value. Those
//! are the ways that a new signature or trait impl breaks, and that cargo-semver-checks
//! cannot see. Never edit a program to make it pass.

mod release_37a6463;
mod release_a981705;
mod upgrading;
