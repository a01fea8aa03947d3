mod exercise;

use course::{Advise, Verdict, ensure, for_each, sieve};

course::exercise!();

const STEPS: [&str; 4] = ["set_up", "cross_off", "count_primes", "collect_primes"];

#[test]
fn each_step_returns_its_result() -> Verdict {
    for_each(STEPS, |name| {
        let step = SOURCE.function(name)?;
        ensure!(
            !step.has_out_parameter,
            "{} has a `&mut` parameter",
            step.name
        );
        ensure!(step.returns_a_value, "{} returns nothing", step.name);
        SOURCE.function("primes_up_to")?.calls(name)
    })
    .advise("Make the value inside the step, return it, and use it in `primes_up_to`.")
}

#[test]
fn the_primes_stay_the_same() -> Verdict {
    sieve::lists_the_primes(exercise::primes_up_to)
        .advise("A refactoring keeps behaviour. Undo your last step, and take a smaller one.")
}
