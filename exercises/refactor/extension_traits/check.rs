mod exercise;

use course::{Advise, Verdict, call, ensure, for_each, oracle, sieve};
use exercise::{Candidates, Limit};

course::exercise!();

#[test]
fn each_method_does_its_own_step() -> Verdict {
    for_each(0..=100, |limit: usize| {
        let candidates = Vec::from_iter((0..=limit).map(|number| number >= 2));
        let flags = Vec::from_iter((0..=limit).map(oracle::is_prime));
        call(format!("{limit}.candidates()"), || limit.candidates()).gives(candidates.clone())?;
        call(format!("{candidates:?}.without_composites()"), || {
            candidates.without_composites()
        })
        .gives(flags.clone())?;
        call(format!("{flags:?}.into_primes()"), || flags.into_primes())
            .gives(oracle::primes_up_to(limit))
    })
    .advise("Move the step's body into the method. Its parameter becomes `self`.")
}

#[test]
fn the_top_function_is_one_chain() -> Verdict {
    SOURCE
        .function("primes_up_to")
        .and_then(|top| {
            ensure!(
                top.body.statements == 1,
                "{} is more than one expression",
                top.name
            );
            for_each(
                ["candidates", "without_composites", "into_primes"],
                |step| top.calls(step),
            )
        })
        .advise("Call each method on the result of the one before.")
}

#[test]
fn the_primes_stay_the_same() -> Verdict {
    sieve::lists_the_primes(exercise::primes_up_to)
        .advise("A refactoring keeps behaviour. Undo your last step, and take a smaller one.")
}
