mod exercise;

use course::{Advise, Verdict, call, for_each, oracle, strings};
use exercise::{substring_after, value_or};

course::exercise!();

#[test]
fn only_a_missing_delimiter_gives_none() -> Verdict {
    strings::for_all_texts(&['=', 'a', ' '], |text, delimiter| {
        call(format!("substring_after({text:?}, {delimiter:?})"), || {
            substring_after(text, delimiter)
        })
        .gives(oracle::substring_after(text, delimiter))
    })
    .advise("Let `find` decide between `None` and `Some`, and nothing else.")
}

#[test]
fn an_empty_value_is_a_value() -> Verdict {
    for_each(
        (0..=4).flat_map(|len| strings::words(&['=', 'a', ' '], len)),
        |line| {
            call(format!("value_or({line:?}, \"default\")"), || {
                value_or(&line, "default")
            })
            .gives(oracle::substring_after(&line, "=").unwrap_or("default"))
        },
    )
    .advise("The default is for a line with no `=`.")
}

#[test]
fn the_offset_is_worked_out_by_hand() -> Verdict {
    strings::does_not_split(SOURCE)
        .advise("In real code, use `split_once`. Here, find out what it does for you.")
}
