//! What the course consists of, and what a learner has made of it.

pub(crate) mod answer;
pub(crate) mod catalogue;
pub(crate) mod files;
pub(crate) mod likeness;
pub(crate) mod progress;
pub(crate) mod selection;
pub(crate) mod state;
pub(crate) mod verdict;
