//! Grades a learner's tests by mutation testing: they must pass on each correct
//! implementation, and fail on each one that has a planted bug.

use std::cell::{Cell, OnceCell};
use std::fmt::Display;

use crate::{Fault, Finding, ensure, for_each, verdict, watchdog};

/// An implementation that is wrong on purpose.
#[derive(Debug)]
pub struct Bug<F> {
    /// The class of inputs that it gets wrong. A learner reads this when the bug
    /// survives, so it names no input.
    pub class: &'static str,
    /// The implementation.
    pub code: F,
}

/// Correct and wrong implementations of one function, and the learner's tests for it.
#[derive(Debug)]
pub struct MutationTest<F: 'static> {
    /// Right implementations, by name. The bugs are compared with the first.
    pub correct: &'static [(&'static str, F)],
    /// The planted bugs.
    pub bugs: &'static [Bug<F>],
    /// Runs the learner's tests on one implementation.
    pub suite: fn(&Subject<F>),
}

/// The implementation under test, which records whether it has given a wrong result.
#[derive(Debug)]
pub struct Subject<F> {
    code: F,
    /// What a bug is compared with. A correct implementation needs no comparing.
    reference: Option<F>,
    was_wrong: Cell<bool>,
    /// The first input that was beyond what the lesson allows.
    refusal: OnceCell<Fault>,
}

impl<F: Copy> Subject<F> {
    fn new(code: F, reference: Option<F>) -> Self {
        Self {
            code,
            reference,
            was_wrong: Cell::new(false),
            refusal: OnceCell::new(),
        }
    }

    /// Applies the implementation to one input.
    pub fn ask<T: PartialEq>(&self, apply: impl Fn(F) -> T) -> T {
        let Some(reference) = self.reference.filter(|_| !self.was_wrong.get()) else {
            return apply(self.code);
        };
        let expected = apply(reference);
        // A panic is a wrong result too, so this is set before the call.
        self.was_wrong.set(true);
        let answer = apply(self.code);
        self.was_wrong.set(answer != expected);
        answer
    }

    /// Stops the learner's tests unless an input is within the lesson's limits, so that the
    /// verdict gives the `reason`, and does not report a time-out or a rejected implementation.
    pub fn allows(&self, is_allowed: bool, reason: impl Display) {
        if !is_allowed {
            let fault = Fault(format!("your tests ask for too much: {reason}"));
            self.refusal.get_or_init(|| fault);
            panic!("{reason}");
        }
    }
}

impl<F: Copy> MutationTest<F> {
    /// Finds fault with a suite that rejects a right implementation.
    pub fn accepts_what_is_correct(&self) -> Finding {
        for_each(self.correct, |&(name, code)| {
            let rejects = format!("your tests reject a correct implementation ({name})");
            let outcome = self.run_suite(&Subject::new(code, None))?;
            outcome.map_err(|panic| Fault(format!("{rejects}\n\n    {panic}")))
        })
    }

    /// Finds fault with a suite that lets a bug through, and names its class.
    pub fn catches_every_bug(&self) -> Finding {
        let mut survivors = Vec::new();
        for bug in self.bugs {
            match self.catches(bug)? {
                // The suite has failed as it should, so its report of that would only mislead.
                true => verdict::discard_output(),
                false => survivors.push(format!("\n    {}", bug.class)),
            }
        }
        ensure!(
            survivors.is_empty(),
            "your tests caught {} of {} bugs. The survivors go wrong on:\n{}",
            self.bugs.len() - survivors.len(),
            self.bugs.len(),
            survivors.concat()
        );
        Ok(())
    }

    /// To fail is not enough: the suite must have seen the bug give a wrong answer.
    fn catches(&self, bug: &Bug<F>) -> Result<bool, Fault> {
        let subject = Subject::new(bug.code, Some(self.correct[0].1));
        Ok(self.run_suite(&subject)?.is_err() && subject.was_wrong.get())
    }

    /// Whether the suite passed or panicked, or a fault if it went beyond the lesson.
    fn run_suite(&self, subject: &Subject<F>) -> Result<Result<(), String>, Fault> {
        let call = "your tests, with all the calls that they make";
        let run = &mut || (self.suite)(subject);
        let outcome = watchdog::watch(Some(watchdog::SECONDS_PER_SUITE), call, run);
        subject.refusal.get().cloned().map_or(Ok(outcome), Err)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    type Abs = fn(i8) -> u8;

    const BUGS: &[Bug<Abs>] = &[
        Bug {
            class: "a negative number",
            code: |n| n as u8,
        },
        Bug {
            class: "the end of the type",
            code: |n| n.checked_abs().unwrap() as u8,
        },
    ];

    fn mutation_test(suite: fn(&Subject<Abs>)) -> MutationTest<Abs> {
        MutationTest {
            correct: &[("std", i8::unsigned_abs)],
            bugs: BUGS,
            suite,
        }
    }

    fn report(mutation_test: &MutationTest<Abs>) -> String {
        mutation_test.catches_every_bug().unwrap_err().0
    }

    #[test]
    fn a_thorough_suite_passes() {
        let mutation_test = mutation_test(|abs| {
            assert_eq!(abs.ask(|f| f(-1)), 1);
            assert_eq!(abs.ask(|f| f(-128)), 128);
        });
        assert_eq!(mutation_test.accepts_what_is_correct(), Ok(()));
        assert_eq!(mutation_test.catches_every_bug(), Ok(()));
    }

    #[test]
    fn the_report_names_the_survivors_alone() {
        let report = report(&mutation_test(|abs| assert_eq!(abs.ask(|f| f(-1)), 1)));
        assert!(report.contains("1 of 2") && report.contains("the end of the type"));
        assert!(!report.contains("a negative number"));
    }

    #[test]
    fn a_suite_that_always_fails_catches_nothing() {
        let mutation_test = mutation_test(|_| panic!());
        assert!(mutation_test.accepts_what_is_correct().is_err());
        assert!(report(&mutation_test).contains("0 of 2"));
    }

    #[test]
    fn an_input_beyond_the_lesson_is_named_as_such() {
        let mutation_test = mutation_test(|abs| abs.allows(false, "keep it small"));
        let fault = Fault("your tests ask for too much: keep it small".into());
        assert_eq!(mutation_test.accepts_what_is_correct(), Err(fault.clone()));
        assert_eq!(mutation_test.catches_every_bug(), Err(fault));
    }

    #[test]
    fn a_wrong_answer_that_nobody_looks_at_is_not_caught() {
        assert!(report(&mutation_test(|abs| _ = abs.ask(|f| f(-1)))).contains("0 of 2"));
    }
}
