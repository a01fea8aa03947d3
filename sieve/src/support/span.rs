//! The one form that every kind of range takes inside the crate.

use std::ops::{Bound, RangeBounds};

/// The numbers `start..=stop`. Never empty.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Span {
    pub(crate) start: u64,
    pub(crate) stop: u64,
}

impl Span {
    /// For ends that are known to be in order.
    pub(crate) fn new(start: u64, stop: u64) -> Self {
        debug_assert!(start <= stop, "a span is never empty");
        Self { start, stop }
    }

    /// `None` for an empty or inverted range.
    pub(crate) fn of(range: impl RangeBounds<u64>) -> Option<Self> {
        let start = match range.start_bound() {
            Bound::Included(&start) => start,
            Bound::Excluded(&before) => before.checked_add(1)?,
            Bound::Unbounded => 0,
        };
        let stop = match range.end_bound() {
            Bound::Included(&stop) => stop,
            Bound::Excluded(&after) => after.checked_sub(1)?,
            Bound::Unbounded => u64::MAX,
        };
        (start <= stop).then_some(Self { start, stop })
    }

    /// How many numbers it holds; one short for the whole of `u64`.
    pub(crate) fn width(self) -> u64 {
        (self.stop - self.start).saturating_add(1)
    }

    pub(crate) fn holds(self, number: u64) -> bool {
        (self.start..=self.stop).contains(&number)
    }

    /// The parts up to and including `last`, and above it.
    pub(crate) fn split_after(self, last: u64) -> (Option<Self>, Option<Self>) {
        let above = last.checked_add(1).map(|first| first.max(self.start));
        (
            Self::of(self.start..=self.stop.min(last)),
            above.and_then(|first| Self::of(first..=self.stop)),
        )
    }

    /// Consecutive pieces of `width` numbers; the last may be narrower.
    pub(crate) fn pieces(self, width: u64) -> impl Iterator<Item = Self> + Send {
        (0..=(self.stop - self.start) / width).map(move |index| {
            let start = self.start + index * width;
            let stop = start.saturating_add(width - 1).min(self.stop);
            Self { start, stop }
        })
    }

    /// The fewest consecutive pieces of at most `widest` numbers, all about as wide.
    pub(crate) fn equal_pieces(self, widest: u64) -> impl Iterator<Item = Self> + Send {
        self.pieces(self.width().div_ceil(self.width().div_ceil(widest)))
    }

    /// What fraction of `whole` this is.
    pub(crate) fn share_of(self, whole: Self) -> f64 {
        self.width() as f64 / whole.width() as f64
    }
}

impl RangeBounds<u64> for Span {
    fn start_bound(&self) -> Bound<&u64> {
        Bound::Included(&self.start)
    }

    fn end_bound(&self) -> Bound<&u64> {
        Bound::Included(&self.stop)
    }
}
