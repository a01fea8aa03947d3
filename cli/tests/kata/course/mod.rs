//! The course commands, on a miniature course that builds in a moment.
//!
//! Nothing here reads the real exercises, which belong to the learner.
//!
//! Each build of an answer takes a few tenths of a second, which adds up. So plain `cargo test`
//! takes each command through cargo only once or twice, and the other tests that build are
//! ignored. `.ci/run` runs those, and so does `cargo test --test kata -- --include-ignored`.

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
