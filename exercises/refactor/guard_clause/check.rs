mod exercise;

use course::{Advise, Verdict, ensure, for_each, sieve};

course::exercise!();

#[test]
fn the_body_is_not_wrapped_in_a_condition() -> Verdict {
    for_each(SOURCE.functions(), |function| {
        let (name, nesting) = (function.name, function.body.nesting);
        ensure!(
            nesting <= 3,
            "{name} nests {nesting} blocks deep, and 3 is enough"
        );
        Ok(())
    })
    .and_then(|()| SOURCE.avoids(&["else"]))
    .advise("Return early when there are no primes, and unwrap the rest.")
}

#[test]
fn the_primes_stay_the_same() -> Verdict {
    sieve::lists_the_primes(exercise::primes_up_to)
        .advise("A refactoring keeps behaviour. Undo your last step, and take a smaller one.")
}
