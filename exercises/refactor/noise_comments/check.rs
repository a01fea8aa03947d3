mod exercise;

use course::{Advise, Source, Verdict, ensure, require, sieve};

course::exercise!();

const REASON: &str = "smaller factor";

#[test]
fn no_comment_repeats_the_code() -> Verdict {
    let original = Source::new(include_str!("starter.rs")).comments();
    let is_noise =
        |text: &str| !text.contains(REASON) && original.iter().any(|old| old.text == text);
    let comments = SOURCE.comments();
    course::for_each(&comments, |comment| {
        ensure!(!is_noise(&comment.text), "{comment} repeats the code");
        Ok(())
    })
    .advise("Delete it, and the others like it.")?;

    require(
        comments.len() <= 3,
        format!("{} comments are left", comments.len()),
    )
    .advise("Noise in other words is still noise. Keep three comments at the most.")
}

#[test]
fn the_comment_that_says_why_is_kept() -> Verdict {
    let is_kept = SOURCE
        .comments()
        .iter()
        .any(|comment| comment.text.contains(REASON));
    require(
        is_kept,
        "nothing says why crossing off starts at the square",
    )
    .advise("Put that comment back. It is in starter.rs, beside your file.")
}

#[test]
fn the_primes_stay_the_same() -> Verdict {
    sieve::lists_the_primes(exercise::primes_up_to)
        .advise("A refactoring keeps behaviour. Undo your last step, and take a smaller one.")
}
