//! Substrings against std's `split_once`, and the stages against each other. The size is the
//! length of each text, unless a group says otherwise.

use std::hint::black_box;
use std::iter;

use fastrand::Rng;
use katas::prelude::*;
use katas::strings::{Prepared, stages::STAGES};

use crate::group::{Axis, Contender, Group};

/// Its first and last bytes are the most common ones in the text.
const ARROW: &str = " -> ";
const WORDS: &str = "the request of user-id took 42 ms and returned /api/items to cache ";
const LENGTH: &str = "bytes of text, with the delimiter at the far end";
const TIME: Axis = Axis::TimePer("byte of text", |len| len);

/// Texts, and the delimiter to look for in each.
type Input = (Vec<String>, String);
type Prepare = fn(u64) -> Input;

/// The curves. The delimiter is at the far end of one text.
pub fn curves() -> Vec<Group> {
    let by_text: Prepare = |len| at_the_end(len, ARROW);
    // This delimiter is words too, so parts of it match all over the text.
    let by_delimiter = forwards(|len| at_the_end(100_000, &(words(len - 1, 2) + "!")));
    let in_100_kb = Axis::TimePer("byte of text", |_| 100_000);
    // With a delimiter of one byte, even the wrong stages are right.
    let stages = STAGES.iter().map(|stage| {
        let after = |(texts, _): &Input| {
            let rest = stage.substring_after(Some(&texts[0]), Some("="));
            Ok(rest.map_or(0, |rest| rest.len() as u64))
        };
        Contender::call(stage.name, |len| at_the_end(len, "="), after).into_stage()
    });
    let mut stages = Group::new("strings-stages", "10 100 1e3 1e4 1e5").with(stages);
    stages.right_answer = Some(|_| "end".len() as u64);
    vec![
        Group::new("strings", "10 100 1e3 1e4 1e5 1e6 1e7")
            .with(forwards(by_text))
            .with([prepared(by_text)])
            .charts(LENGTH, &[TIME]),
        Group::new("strings-delimiter", "1 3 10 30 100 300 1e3")
            .with(by_delimiter)
            .charts("bytes of delimiter, in a text of 100 kB", &[in_100_kb]),
        stages.charts(LENGTH, &[TIME]),
    ]
}

/// The other rows of the manual.
pub fn tables() -> Vec<Group> {
    let arrows: Prepare = |len| lines(len, ARROW);
    let marks: Prepare = |len| lines(len, "?");
    let at_the_start = |len| (vec![format!("start{ARROW}") + &words(len, 1)], ARROW.into());
    let halves = [
        scan("std", arrows, |text, at| {
            Some(black_box(text.split_once(at))?.1)
        }),
        scan("split_around", arrows, |text, at| {
            Some(black_box(text.split_around(at))?.1)
        }),
    ];
    // A delimiter that is known to the compiler, for std and for us.
    macro_rules! before {
        ($delimiter:expr) => {
            [
                scan("std", marks, |text, _| Some(text.split_once($delimiter)?.0)),
                scan("substring_before", marks, |text, _| {
                    text.substring_before($delimiter)
                }),
            ]
        };
    }
    let lines = Group::new("lines", "70").with(forwards(arrows));
    vec![
        lines.with([prepared(arrows)]),
        Group::new("lines-last", "70").with(backwards(arrows)),
        Group::new("lines-halves", "16 30 70").with(halves),
        Group::new("lines-char", "10").with(before!('?')),
        Group::new("lines-set", "70").with(before!(['?', '#'])),
        Group::new("lines-predicate", "70").with(before!(char::is_numeric)),
        Group::new("text-last", "1e7").with(backwards(at_the_start)),
        // The size is the delimiter's length. In linear time it hardly matters.
        Group::new("near-misses", "1e3 1e5").with(forwards(|len| near_misses(len, 0))),
        Group::new("near-misses-last", "1e3 1e5").with(backwards(|n| near_misses(n / 2, n / 2))),
    ]
}

fn forwards(input: Prepare) -> [Contender; 2] {
    let theirs = scan("std", input, |text, at| Some(text.split_once(at)?.1));
    let ours = scan("substring_after", input, |text, at| {
        text.substring_after(at)
    });
    [theirs, ours]
}

fn backwards(input: Prepare) -> [Contender; 2] {
    let theirs = scan("std", input, |text, at| Some(text.rsplit_once(at)?.0));
    let ours = scan("substring_before_last", input, |text, at| {
        text.substring_before_last(at)
    });
    [theirs, ours]
}

fn prepared(input: Prepare) -> Contender {
    let arrow = Prepared::new(ARROW);
    scan("prepared", input, move |text, _| {
        text.substring_after(&arrow)
    })
}

/// A contender that adds up the length of what `part` finds in each text, given the delimiter.
fn scan<F>(name: &str, input: Prepare, part: F) -> Contender
where
    F: for<'a> Fn(&'a str, &str) -> Option<&'a str> + 'static,
{
    Contender::call(name, input, move |(texts, delimiter)| {
        let parts = texts.iter().filter_map(|text| part(text, delimiter));
        Ok(parts.map(|part| black_box(part).len() as u64).sum())
    })
}

fn at_the_end(len: u64, delimiter: &str) -> Input {
    let end = format!("{delimiter}end");
    let text = words(len - end.len() as u64, 1) + &end;
    (vec![text], delimiter.into())
}

/// 100,000 lines, each with the delimiter once, at any place.
fn lines(len: u64, delimiter: &str) -> Input {
    let mut rng = Rng::with_seed(1);
    let line = |seed| {
        let mut line = words(len - delimiter.len() as u64, seed);
        line.insert_str(rng.usize(..=line.len()), delimiter);
        line
    };
    ((0..100_000).map(line).collect(), delimiter.into())
}

/// A megabyte of `a`, and a delimiter that has one `b` between two runs of `a`.
fn near_misses(before: u64, after: u64) -> Input {
    let run = |len| "a".repeat(len as usize);
    (vec![run(1_000_000)], run(before) + "b" + &run(after))
}

fn words(len: u64, seed: u64) -> String {
    let words = Vec::from_iter(WORDS.split_inclusive(' '));
    let mut rng = Rng::with_seed(seed);
    let endless = iter::repeat_with(|| words[rng.usize(..words.len())]);
    endless.flat_map(str::chars).take(len as usize).collect()
}
