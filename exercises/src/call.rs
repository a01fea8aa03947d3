//! One call into the learner's code, which may panic, hang or hoard memory.

use std::fmt::Debug;

use crate::{Fault, Finding, memory, watchdog};

/// A call that has been made, and what came of it.
#[derive(Debug)]
#[must_use]
pub struct Call<T> {
    text: String,
    result: Result<T, String>,
    usage: memory::Usage,
}

/// Runs `code`. A fault shows the call as `text`, such as `primes_up_to(4)`.
pub fn call<T>(text: impl Into<String>, code: impl FnOnce() -> T) -> Call<T> {
    make_call(None, text.into(), code)
}

/// [`call`], for the rare call that needs more than the usual `seconds` of processor time.
/// Such a call does not count against the time of its test.
pub fn call_within<T>(seconds: u64, text: impl Into<String>, code: impl FnOnce() -> T) -> Call<T> {
    make_call(Some(seconds), text.into(), code)
}

fn make_call<T>(seconds: Option<u64>, text: String, code: impl FnOnce() -> T) -> Call<T> {
    let (mut code, mut value, mut usage) = (Some(code), None, memory::Usage::default());
    let mut run = || (value, usage) = memory::measure(|| code.take().map(|code| code()));
    let result = watchdog::watch(seconds, &text, &mut run).map(|()| value.expect("it has run"));
    Call {
        text,
        result,
        usage,
    }
}

impl<T: Debug + PartialEq> Call<T> {
    /// Finds fault unless the call returned `expected`.
    pub fn gives(self, expected: T) -> Finding {
        let value = self.returned()?;
        if *value == expected {
            return Ok(());
        }
        let [expected, value] =
            around_the_difference([format!("{expected:?}"), format!("{value:?}")]);
        Err(self.fault(&format!("expected  {expected}\n    but got   {value}")))
    }
}

impl<T> Call<T> {
    /// What the call returned, or a fault if it panicked.
    pub fn returned(&self) -> Result<&T, Fault> {
        self.result.as_ref().map_err(|panic| self.fault(panic))
    }

    /// Finds fault if the call ever held more than `budget` bytes of the heap.
    pub fn within_bytes(self, budget: usize) -> Result<Self, Fault> {
        let used = self.usage.peak_bytes;
        self.within(budget, used, "bytes at once")
    }

    /// Finds fault if the call allocated more than `budget` times.
    pub fn within_allocations(self, budget: usize) -> Result<Self, Fault> {
        let used = self.usage.allocations;
        self.within(budget, used, "allocations")
    }

    /// All the bytes that the call allocated, freed since or not.
    pub fn bytes_allocated(&self) -> usize {
        self.usage.total_bytes
    }

    fn within(self, budget: usize, used: usize, unit: &str) -> Result<Self, Fault> {
        self.returned()?;
        if used > budget {
            return Err(self.fault(&format!("may use   {budget} {unit}\n    but used  {used}")));
        }
        Ok(self)
    }

    fn fault(&self, what: &str) -> Fault {
        Fault(format!("counterexample\n\n    {}\n    {what}", self.text))
    }
}

/// Cuts two long texts down to the place where they first differ.
fn around_the_difference(texts: [String; 2]) -> [String; 2] {
    const WIDTH: usize = 60;

    let pairs = texts[0].chars().zip(texts[1].chars());
    let shared = pairs.take_while(|(left, right)| left == right).count();
    let skipped = shared.saturating_sub(WIDTH * 2 / 3);
    texts.map(|text| {
        let mut rest = text.chars().skip(skipped);
        let shown: String = rest.by_ref().take(WIDTH).collect();
        let before = if skipped > 0 { "…" } else { "" };
        let after = if rest.next().is_some() { "…" } else { "" };
        format!("{before}{shown}{after}")
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_wrong_value_is_shown_beside_the_right_one() {
        let Fault(message) = call("sum()", || 5).gives(4).unwrap_err();
        assert!(message.ends_with("sum()\n    expected  4\n    but got   5"));
    }

    #[test]
    fn a_panic_is_a_fault_with_its_message_and_its_place() {
        let Fault(message) = call("f()", || panic!("oh {}", 1)).gives(4).unwrap_err();
        assert!(message.contains("oh 1") && message.contains("call.rs:"));
    }

    #[test]
    fn long_values_are_cut_to_where_they_differ() {
        let wrong = || Vec::from_iter((0..1000).filter(|&n| n != 500));
        let Fault(message) = call("f()", wrong).gives((0..1000).collect()).unwrap_err();
        assert!(message.contains("499, 500") && message.contains("499, 501"));
        assert!(message.len() < 250);
    }

    #[test]
    fn the_budget_is_for_the_peak_and_not_the_total() {
        let churn = || (0..10).map(|_| vec![0_u8; 1000].len()).sum::<usize>();
        assert!(call("churn()", churn).within_bytes(1000).is_ok());
        assert!(call("churn()", churn).within_bytes(999).is_err());
    }

    #[test]
    fn each_allocation_is_counted() {
        let churn = || (0..10).map(Box::new).for_each(drop);
        assert!(call("churn()", churn).within_allocations(10).is_ok());
        assert!(call("churn()", churn).within_allocations(9).is_err());
    }
}
