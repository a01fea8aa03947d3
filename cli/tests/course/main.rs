//! The course commands, on a miniature course that builds in a moment.
//!
//! Nothing here reads the real exercises, which belong to the learner.

mod check;
mod grade;
mod learn;
mod miniature;
mod progress;
mod reading;
mod reset;
#[cfg(unix)]
mod terminal;
