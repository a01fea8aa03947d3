//! How one sieve did in a race.

use serde::Serialize;

/// A clock may be too coarse to see a tiny race at all.
const SHORTEST_SECONDS: f64 = 1e-9;

#[derive(Debug, Serialize)]
pub(super) struct Entry {
    pub(super) name: String,
    #[serde(flatten)]
    pub(super) outcome: Outcome,
    /// Only a learner's sieve has one.
    #[serde(skip)]
    pub(super) gain: Option<Gain>,
}

#[derive(Debug, PartialEq, Serialize)]
#[serde(untagged)]
pub(super) enum Outcome {
    Finished { count: u64, seconds: f64 },
    Skipped { skipped: String },
}

/// A learner's sieve against its starter.
#[derive(Debug, Clone, Copy)]
pub(super) enum Gain {
    Untouched,
    TimesAsFast(f64),
}

impl Entry {
    pub(super) fn new(name: String, outcome: Outcome) -> Self {
        let gain = None;
        Self {
            name,
            outcome,
            gain,
        }
    }
}

impl Outcome {
    pub(super) fn skipped(reason: impl Into<String>) -> Self {
        let skipped = reason.into();
        Self::Skipped { skipped }
    }

    pub(super) fn count(&self) -> Option<u64> {
        match self {
            Self::Finished { count, .. } => Some(*count),
            Self::Skipped { .. } => None,
        }
    }

    /// Never zero, so it can be divided by.
    pub(super) fn seconds(&self) -> Option<f64> {
        match self {
            Self::Finished { seconds, .. } => Some(seconds.max(SHORTEST_SECONDS)),
            Self::Skipped { .. } => None,
        }
    }
}
