//! The course commands, on a miniature course that builds in a moment.
//!
//! Nothing here reads the real exercises, which belong to the learner.

mod check;
#[cfg(unix)]
mod faults;
mod feedback;
mod grade;
mod hand_ins;
mod handout;
mod learn;
mod miniature;
#[cfg(target_os = "linux")]
mod pages;
mod progress;
mod reading;
mod reset;
#[cfg(unix)]
mod terminal;
