mod exercise;

use course::{Advise, Fault, Verdict, for_each, require, sieve};

course::exercise!();

#[test]
fn no_counter_is_kept_by_hand() -> Verdict {
    let locals = SOURCE
        .functions()
        .into_iter()
        .flat_map(|function| function.body.mutable_locals);
    for_each(locals, |name| Err(Fault(format!("{name} is a `let mut`"))))
        .advise("Build the value with a chain: `map`, `filter`, `step_by`, `collect`.")
}

#[test]
fn one_loop_is_enough() -> Verdict {
    let loops: usize = SOURCE
        .functions()
        .iter()
        .map(|function| function.body.loops)
        .sum();
    require(loops <= 1, format!("there are {loops} loops"))
        .advise("Keep the loop over the factors, and turn the others into chains.")
}

#[test]
fn the_counting_pass_is_gone() -> Verdict {
    SOURCE
        .avoids(&["count_primes"])
        .advise("`collect` sizes its vector itself.")
}

#[test]
fn the_primes_stay_the_same() -> Verdict {
    sieve::lists_the_primes(exercise::primes_up_to)
        .advise("A refactoring keeps behaviour. Undo your last step, and take a smaller one.")
}
