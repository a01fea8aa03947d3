//! The calls of release 37a6463 that need a change, each with the change that the README's
//! "Upgrading" gives. One signature cannot serve both them and the programs of a981705.

use std::sync::LazyLock;

use kata_boundaries::Example;
use katas::prelude::*;
use katas::sieve::{self, TupletKind};
use katas::strings::{Prepared, SubstringsBetween};

#[test]
fn a_named_iterator_takes_delimiters_of_just_that_type() {
    let (open, bytes) = (String::from("["), Vec::from("["));
    let named: SubstringsBetween<'_, str, &str, char> =
        "[a]".substrings_between(open.as_str(), ']');
    assert!(named.eq(["a"]));
    let named: SubstringsBetween<'_, str, char, char> =
        "[a]".substrings_between(open.parse::<char>().unwrap(), ']');
    assert!(named.eq(["a"]));
    let named: SubstringsBetween<'_, [u8], &[u8], &[u8]> =
        b"[a]".substrings_between(&bytes[..], &b"]"[..]);
    assert!(named.eq([b"a"]));

    static OPEN: LazyLock<Prepared<'static, str>> = LazyLock::new(|| Prepared::new("["));
    let named: SubstringsBetween<'_, str, &Prepared<'_, str>, char> =
        "[a]".substrings_between(&*OPEN, ']');
    assert!(named.eq(["a"]));
}

#[test]
fn a_tuplet_lends_its_members_by_iter() {
    let twin = sieve::tuplets(TupletKind::Twin, ..).next().unwrap();
    assert_eq!(twin.iter().copied().collect::<Vec<u64>>(), [3, 5]);
}

#[test]
fn an_example_names_the_type_of_its_input() {
    assert_eq!(Example::<String>::to_input(&'a').len(), 1);
}
