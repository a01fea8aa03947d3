//! Tries a property on many inputs, and answers with the smallest that fails.
//!
//! Shrinking alone can stop at 49 when 4 fails too. So a check first walks
//! through all the small inputs with [`for_each`], and then lets [`for_all`]
//! sample the large ones, which no table of examples can cover.

use proptest::strategy::Strategy;
use proptest::test_runner::{Config, TestCaseError, TestError, TestRunner};

use crate::{Fault, Finding, given};

/// The small inputs do most of the finding, so a few large ones keep a rerun quick.
const CASES: u32 = 48;

/// Tries each input in turn. List them from the smallest up.
pub fn for_each<T>(
    inputs: impl IntoIterator<Item = T>,
    property: impl FnMut(T) -> Finding,
) -> Finding {
    inputs.into_iter().try_for_each(property)
}

/// Tries a seeded sample of inputs, and shrinks one that fails.
pub fn for_all<S: Strategy>(inputs: S, property: impl Fn(S::Value) -> Finding) -> Finding {
    let mut runner = TestRunner::new(Config {
        cases: CASES,
        ..given::seeded()
    });
    let result = runner.run(&inputs, |input| {
        property(input).map_err(|Fault(message)| TestCaseError::fail(message))
    });
    result.map_err(|(TestError::Fail(reason, _) | TestError::Abort(reason))| {
        Fault(reason.message().to_owned())
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ensure;

    #[test]
    fn a_large_counterexample_shrinks_to_the_smallest() {
        let finding = for_all(0..1_000_000, |n| {
            ensure!(n < 1234, "{n}");
            Ok(())
        });
        assert_eq!(finding, Err(Fault("1234".into())));
    }
}
