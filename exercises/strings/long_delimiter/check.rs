mod exercise;

use course::{Advise, Verdict, call, oracle, strings};
use exercise::substring_after;

course::exercise!();

#[test]
fn nothing_of_the_delimiter_is_left() -> Verdict {
    strings::for_all_texts(&['=', '>', 'a'], |text, delimiter| {
        call(format!("substring_after({text:?}, {delimiter:?})"), || {
            substring_after(text, delimiter)
        })
        .gives(oracle::substring_after(text, delimiter))
    })
    .advise("The result starts where the delimiter ends.")
}

#[test]
fn the_offset_counts_bytes() -> Verdict {
    call(r#"substring_after("a→b", "→")"#, || {
        substring_after("a→b", "→")
    })
    .gives(Some("b"))
    .advise("A `str` is indexed by bytes, and a character may take several.")
}

#[test]
fn the_offset_is_worked_out_by_hand() -> Verdict {
    strings::does_not_split(SOURCE)
        .advise("In real code, use `split_once`. Here, find out what it does for you.")
}
