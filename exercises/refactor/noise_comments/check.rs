mod exercise;

use course::{Advise, Finding, Located, Source, Verdict, ensure, for_each, require};

course::exercise!();

#[test]
fn no_comment_repeats_the_code() -> Verdict {
    no_noise_is_left().advise("Delete it, and the others like it.")?;

    let unexplained = paragraphs()
        .into_iter()
        .filter(|words| !gives_a_reason(words));
    let count = unexplained.count();
    require(
        count <= 2,
        format!("{count} comments are left that do not say why"),
    )
    .advise("Noise in other words is still noise. Delete it.")
}

#[test]
fn the_comment_that_says_why_is_kept() -> Verdict {
    let is_moved_to_the_docs = |comment: &Located| comment.text.contains("have a smaller factor");
    let is_kept = paragraphs().iter().any(|words| explains_the_square(words))
        || SOURCE.comments_and_docs().iter().any(is_moved_to_the_docs);
    require(
        is_kept,
        "nothing says why crossing off starts at the square",
    )
    .advise("Put that comment back. It is in starter.rs, beside your file.")
}

course::keeps_the_sieve!();

/// A line is noise if it is one of the starter's, in any kind of comment, or if nearly all
/// its words are from those.
fn no_noise_is_left() -> Finding {
    let starter = Source::new(include_str!("starter.rs")).comments();
    let mut noise: Vec<Vec<String>> = starter.iter().map(words_of).collect();
    noise.retain(|words| !explains_the_square(words));
    let vocabulary = noise.concat();

    for_each(SOURCE.comments_and_docs(), |comment| {
        ensure!(
            !noise.contains(&words_of(&comment)),
            "{comment} repeats the code"
        );
        Ok(())
    })?;
    for_each(paragraphs(), |words| {
        let known = words
            .iter()
            .filter(|word| vocabulary.contains(word))
            .count();
        let is_noise = 4 * known >= 3 * words.len() && !gives_a_reason(&words);
        ensure!(
            !is_noise,
            "the comment `{}` repeats the code",
            words.join(" ")
        );
        Ok(())
    })
}

/// The words of each comment. One that runs on over several lines is one comment.
fn paragraphs() -> Vec<Vec<String>> {
    let lines: Vec<&str> = include_str!("exercise.rs").lines().collect();
    let stands_alone = |comment: &Located| lines[comment.line - 1].trim() == comment.text;
    let comments = SOURCE.comments();
    comments
        .chunk_by(|above, below| below.line == above.line + 1 && stands_alone(below))
        .map(|paragraph| paragraph.iter().flat_map(words_of).collect::<Vec<_>>())
        .filter(|words| !words.is_empty())
        .collect()
}

fn words_of(comment: &Located) -> Vec<String> {
    let words = comment.text.split(|c: char| !c.is_alphanumeric());
    words
        .filter(|word| !word.is_empty())
        .map(str::to_lowercase)
        .collect()
}

/// The learner may put the reason in words of their own.
fn explains_the_square(words: &[String]) -> bool {
    let has_any = |stems: &[&str]| {
        words
            .iter()
            .any(|word| stems.iter().any(|stem| word.starts_with(stem)))
    };
    words.len() >= 4
        && has_any(&[
            "smaller", "lower", "earlier", "previous", "below", "already",
        ])
        && has_any(&["factor", "multiple", "cross", "square", "prime", "mark"])
}

fn gives_a_reason(words: &[String]) -> bool {
    const SIGNS: [&str; 6] = ["because", "since", "so", "otherwise", "would", "why"];
    explains_the_square(words) || words.iter().any(|word| SIGNS.contains(&word.as_str()))
}
