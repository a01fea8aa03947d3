//! The two tests that every step of the `refactor` track must keep green.

/// Adds the tests that `primes_up_to` gives the same primes, and still by sieving.
///
/// Their names sort in this order, so that a counterexample is shown before a rule.
#[macro_export]
macro_rules! keeps_the_sieve {
    () => {
        #[test]
        fn the_primes_stay_the_same() -> $crate::Verdict {
            $crate::Advise::advise(
                $crate::sieve::lists_the_primes(exercise::primes_up_to),
                "A refactoring keeps behaviour. Undo your last step, and take a smaller one.",
            )
        }

        #[test]
        fn the_primes_still_come_from_a_sieve() -> $crate::Verdict {
            $crate::Advise::advise(
                SOURCE.still_sieves("primes_up_to"),
                "A refactoring changes the form of the code, and keeps its method: a sieve \
                 steps from multiple to multiple. It is in starter.rs, beside your file.",
            )
        }
    };
}
