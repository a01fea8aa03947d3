mod exercise;

use std::collections::BTreeSet;

use course::{Advise, Located, Verdict, ensure, for_each, sieve};

course::exercise!();

fn variables() -> impl Iterator<Item = Located> {
    SOURCE
        .functions()
        .into_iter()
        .flat_map(|function| function.body.variables)
}

#[test]
fn every_name_is_a_word() -> Verdict {
    for_each(variables(), |name| {
        let letters = Vec::from_iter(name.text.chars().filter(|c| c.is_alphabetic()));
        let is_word = letters.len() >= 3 && letters.iter().any(|&c| c != letters[0]);
        ensure!(is_word, "{name} does not say what it holds");
        Ok(())
    })
    .advise("Rename it. Use a word of three letters or more.")
}

#[test]
fn no_name_stands_for_two_things() -> Verdict {
    for_each(SOURCE.functions(), |function| {
        let mut seen = BTreeSet::new();
        for_each(function.body.mutable_locals, |name| {
            ensure!(
                seen.insert(name.text.clone()),
                "{name} meant something else further up"
            );
            Ok(())
        })
    })
    .advise("Give each of the two its own name.")
}

#[test]
fn the_primes_stay_the_same() -> Verdict {
    sieve::lists_the_primes(exercise::primes_up_to)
        .advise("A refactoring keeps behaviour. Undo your last step, and take a smaller one.")
}
