//! What the exercises' checks are made of.
//!
//! A check makes a [`call`] into the learner's code for [each](for_each) of
//! many inputs, reads their [`Source`], or grades their tests in a [`MutationTest`].
//! What it finds becomes a [`Verdict`] once it has [advice](Advise) attached.
//!
//! ```
//! use course::{Advise, call, for_each};
//!
//! let square = |n: u32| n + n;
//! let verdict = for_each(0..10, |n| call(format!("square({n})"), || square(n)).gives(n * n))
//!     .advise("Multiply the number by itself.");
//!
//! assert!(format!("{verdict:?}").contains("square(1)"));
//! ```

#![warn(missing_docs, missing_debug_implementations, unreachable_pub)]

mod call;
pub mod correct;
pub mod given;
mod memory;
mod mutation;
pub mod oracle;
mod panics;
mod property;
mod refactoring;
pub mod sieve;
mod source;
pub mod speed;
mod start;
pub mod strings;
mod verdict;
mod watchdog;

pub use call::{Call, call, call_within};
pub use mutation::{Bug, MutationTest, Subject};
// Earlier names, which a learner's own tests may use.
#[doc(hidden)]
pub use mutation::{MutationTest as Hunt, Subject as Suspect};
pub use property::{for_all, for_each};
pub use source::{Body, Callee, Form, Function, Located, Source};
#[doc(hidden)]
pub use start::{before_the_tests, ctor};
#[doc(hidden)]
pub use verdict::Rejection as Red;
pub use verdict::{Advise, Fault, Finding, Rejection, Verdict, require};
pub use watchdog::SECONDS_PER_SUITE;

/// What every `check.rs` starts with: the learner's [`Source`] as `SOURCE`, the
/// test that they have not borrowed an answer, and the same surroundings for every run.
#[macro_export]
macro_rules! exercise {
    () => {
        const SOURCE: $crate::Source = $crate::Source::new(include_str!("exercise.rs"));

        // Cargo goes by modification times, and so misses an older file that is
        // moved into place. `kata` sets this variable to a hash of the file, and
        // cargo rebuilds whatever reads a variable that has changed.
        const _: Option<&str> = option_env!("KATA_FINGERPRINT");

        $crate::ctor! {
            #[ctor]
            fn before_the_tests() {
                $crate::before_the_tests(SOURCE, include_str!("about.toml"));
            }
        }

        #[test]
        fn the_answer_is_your_own() -> $crate::Verdict {
            let advice = "Write the answer in this file, with no more of the course than \
                `course::given`. Your own tests may use anything.";
            $crate::Advise::advise(SOURCE.borrows_nothing(), advice)
        }
    };
}
