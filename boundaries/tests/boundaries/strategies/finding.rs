//! Kinds of input that real bugs have needed, each of which a default run must meet.
//!
//! A plain `cargo test` tries two seeds. With `--ignored`, 95 of 100 must find each.

use std::collections::HashSet;

use kata_boundaries::{Domain, floats, integers, pairs, seeded, text, tuples, vecs};
use proptest::prelude::*;

use super::cases_of;

/// How many seeds to try, and how many of them may miss.
#[derive(Clone, Copy)]
struct Seeds(u64, usize);

/// What a bug needs, and the name by which to report a miss.
type Need<'a, T> = (&'a str, &'a dyn Fn(&T) -> bool);

impl Seeds {
    /// Checks that default runs meet each of the needs.
    #[track_caller]
    fn meet<S: Strategy>(self, strategy: S, needs: &[Need<S::Value>]) {
        let mut misses = vec![0; needs.len()];
        for seed in 0..self.0 {
            let cases = cases_of(
                &strategy,
                ProptestConfig {
                    cases: 256,
                    ..seeded(seed)
                },
            );
            for (missed, (_, is_met)) in misses.iter_mut().zip(needs) {
                *missed += usize::from(!cases.iter().any(is_met));
            }
        }
        let named = needs.iter().map(|(name, _)| name).zip(misses);
        let too_rare = Vec::from_iter(named.filter(|&(_, missed)| missed > self.1));
        assert!(
            too_rare.is_empty(),
            "missed under so many seeds: {too_rare:?}"
        );
    }

    /// Checks that default runs give each of the keys.
    #[track_caller]
    fn give<S: Strategy, K: PartialEq + std::fmt::Debug>(
        self,
        strategy: S,
        key: impl Fn(&S::Value) -> K,
        keys: impl IntoIterator<Item = K>,
    ) {
        let key = &key;
        let need = |wanted| {
            (format!("{wanted:?}"), move |value: &S::Value| {
                key(value) == wanted
            })
        };
        let needs = Vec::from_iter(keys.into_iter().map(need));
        self.meet(
            strategy,
            &Vec::from_iter(needs.iter().map(|(name, is)| (name.as_str(), is as _))),
        );
    }
}

macro_rules! under_few_and_many_seeds {
    ($($name:ident)*) => {
        mod few_seeds {$(
            #[test]
            fn $name() {
                super::$name(super::Seeds(2, 0));
            }
        )*}
        mod many_seeds {$(
            #[test]
            #[ignore = "100 seeds"]
            fn $name() {
                super::$name(super::Seeds(100, 5));
            }
        )*}
    };
}

under_few_and_many_seeds! {
    integers_have_every_magnitude
    two_lists_are_nearly_equal
    three_texts_are_nearly_equal
    texts_look_like_numbers_and_keywords
    each_mark_meets_what_a_reader_may_not_expect
    bytes_are_broken_utf8_and_binary_numbers
    each_fault_of_utf8_comes_first
    floats_and_numerals_are_at_the_limits_of_the_integer_types
    a_long_copy_has_many_edits_or_is_a_multiple
    a_small_width_cuts_at_an_accent_and_a_wide_character
    numbers_lie_close_together
    runs_are_long
    a_tie_that_carries_meets_zero
    arguments_share_an_extreme_however_they_are_grouped
}

fn integers_have_every_magnitude(seeds: Seeds) {
    seeds.give(
        integers::<u64>(..),
        |n| n.checked_ilog2(),
        (0..64).map(Some),
    );
    seeds.give(
        integers::<i64>(..),
        |n| n.unsigned_abs().checked_ilog2(),
        (0..64).map(Some),
    );
    let signed = (0..31).flat_map(|bits| [(1, Some(bits)), (-1, Some(bits))]);
    seeds.give(
        integers::<i32>(..),
        |n| (n.signum(), n.unsigned_abs().checked_ilog2()),
        signed,
    );
}

/// How many items the two share at their start, and how many more at their end.
fn shared<T: PartialEq>(a: &[T], b: &[T]) -> (usize, usize) {
    let start = a.iter().zip(b).take_while(|(a, b)| a == b).count();
    let ends = a[start..].iter().rev().zip(b[start..].iter().rev());
    (start, ends.take_while(|(a, b)| a == b).count())
}

/// Whether both have three items, and they differ by `[in a, in b]` items at one place.
fn differ_by<T: PartialEq>(a: &[T], b: &[T], counts: [usize; 2]) -> bool {
    let (start, end) = shared(a, b);
    a.len().min(b.len()) >= 3 && [a.len(), b.len()].map(|len| len - start - end) == counts
}

fn two_lists_are_nearly_equal(seeds: Seeds) {
    type Two = (Vec<u32>, Vec<u32>);
    let list = || vecs(integers::<u32>(..), ..=40);
    let is_inside = |a: &[u32], b: &[u32]| {
        b.len() > 1 && a.len() > 2 && a[1..a.len() - 1].windows(b.len()).any(|piece| piece == b)
    };
    let are_apart =
        |(a, b): &Two| !a.starts_with(b) && !b.starts_with(a) && !a.ends_with(b) && !b.ends_with(a);
    let needs: [Need<Two>; 7] = [
        ("one item differs", &|(a, b)| differ_by(a, b, [1, 1])),
        ("the second has one more", &|(a, b)| differ_by(a, b, [0, 1])),
        ("a shared start", &|two| {
            shared(&two.0, &two.1).0 >= 3 && are_apart(two)
        }),
        ("a shared end", &|two| {
            shared(&two.0, &two.1).1 >= 3 && are_apart(two)
        }),
        ("the first has one more", &|(a, b)| differ_by(a, b, [1, 0])),
        ("the second is inside", &|(a, b)| is_inside(a, b)),
        ("the first is inside", &|(a, b)| is_inside(b, a)),
    ];
    seeds.meet(pairs(list(), list()), &needs);
    seeds.meet((list(), list()), &needs[..4]);
}

fn three_texts_are_nearly_equal(seeds: Seeds) {
    type Three = [Vec<char>; 3];
    let letters =
        |(a, b, c): (String, String, String)| [a, b, c].map(|it| Vec::from_iter(it.chars()));
    let one_apart = |a: &[char], b: &[char]| {
        [[1, 1], [0, 1], [1, 0]]
            .iter()
            .any(|&by| differ_by(a, b, by))
    };
    let differ = |[a, b, c]: &Three| a != b && b != c && a != c;
    let needs: [Need<Three>; 5] = [
        ("the outer two are one edit apart", &|[a, _, c]| {
            one_apart(a, c)
        }),
        ("both are one edit from the first", &|[a, b, c]| {
            one_apart(a, b) && one_apart(a, c)
        }),
        ("a shared start", &|it| {
            differ(it) && it.iter().all(|b| shared(&it[0], b).0 >= 3)
        }),
        ("a shared end", &|it| {
            differ(it) && it[1..].iter().all(|b| shared(&it[0], b).1 >= 3)
        }),
        ("all the same", &|[a, b, c]| a.len() > 1 && a == b && b == c),
    ];
    seeds.meet(tuples((text(), text(), text())).prop_map(letters), &needs);
}

fn texts_look_like_numbers_and_keywords(seeds: Seeds) {
    let lookalikes =
        "0x1F 0o17 0b1 1e3 .5 1_000 007 -1 1.5 inf NaN .inf null ~ true false yes no on None";
    seeds.give(
        text(),
        String::clone,
        lookalikes.split(' ').map(String::from),
    );
}

fn each_mark_meets_what_a_reader_may_not_expect(seeds: Seeds) {
    let marks = Vec::from_iter(('!'..='~').filter(char::is_ascii_punctuation));
    let mut wanted = Vec::new();
    for neighbour in ["99999999999999999999", "é", "\n"] {
        wanted.extend(marks.iter().map(|mark| format!("{mark}{neighbour}")));
        wanted.extend(marks.iter().map(|mark| format!("{neighbour}{mark}")));
    }
    wanted.extend(marks.iter().map(|mark| format!("{mark}{mark}")));
    let holds = Vec::from_iter(
        wanted
            .iter()
            .map(|it| move |text: &String| text.contains(it)),
    );
    let needs = (wanted.iter().zip(&holds)).map(|(name, holds)| (name.as_str(), holds as _));
    seeds.meet(text(), &Vec::from_iter(needs));
}

fn bytes_are_broken_utf8_and_binary_numbers(seeds: Seeds) {
    let has = |bytes: &[u8], piece: &[u8]| bytes.windows(piece.len()).any(|it| it == piece);
    let needs: [Need<Vec<u8>>; 3] = [
        ("a wide character before a fault", &|bytes| {
            str::from_utf8(bytes).is_err_and(|error| !bytes[..error.valid_up_to()].is_ascii())
        }),
        ("a character that is cut short", &|bytes| {
            str::from_utf8(bytes).is_err_and(|error| error.error_len() == Some(2))
        }),
        ("a full word among other bytes", &|bytes| {
            has(bytes, &[0xFF; 4]) && bytes.contains(&0)
        }),
    ];
    seeds.meet(vecs(integers::<u8>(..), ..), &needs);
}

fn each_fault_of_utf8_comes_first(seeds: Seeds) {
    let needs: [Need<Vec<u8>>; 6] = [
        ("overlong in two", &|it| {
            matches!(it[..], [0xC1, 0x80..=0xBF, ..])
        }),
        ("overlong in three", &|it| {
            matches!(it[..], [0xE0, 0x80..=0x9F, 0x80..=0xBF, ..])
        }),
        ("overlong in four", &|it| {
            it.starts_with(b"\xF0\x8F\xBF\xBF")
        }),
        ("a surrogate", &|it| {
            matches!(it[..], [0xED, 0xA0..=0xBF, 0x80..=0xBF, ..])
        }),
        ("beyond the last code", &|it| {
            it.starts_with(b"\xF4\x90\x80\x80")
        }),
        ("a stray continuation", &|it| {
            matches!(it[..], [0x80..=0xBF, ..])
        }),
    ];
    seeds.meet(vecs(integers::<u8>(..), ..), &needs);
}

fn floats_and_numerals_are_at_the_limits_of_the_integer_types(seeds: Seeds) {
    let limits = [
        127,
        128,
        -128,
        -129,
        255,
        256,
        65_535,
        1 << 31,
        -1 << 31,
        1 << 63,
        1 << 64,
    ];
    seeds.give(floats::<f64>(..), |&x| x, limits.map(|it: i128| it as f64));
    let beyond = [128, -129, 32_768, -32_769, 1 << 31, (-1 << 31) - 1, 1 << 63];
    let numerals = beyond.map(|it: i128| it.to_string());
    seeds.give(text(), String::clone, numerals.clone());
    seeds.give(
        vecs(integers::<u8>(..), ..),
        Vec::clone,
        numerals.map(String::into_bytes),
    );
}

fn a_long_copy_has_many_edits_or_is_a_multiple(seeds: Seeds) {
    type Two = (Vec<u32>, Vec<u32>);
    let list = || vecs(integers::<u32>(..), ..);
    // The lengths of the stretches of `a` that `b` has kept as they are.
    let kept = |(a, b): &Two| {
        let neighbours = HashSet::<_>::from_iter(b.windows(2));
        HashSet::<_>::from_iter(
            a.chunk_by(|&x, &y| neighbours.contains(&[x, y][..]))
                .map(<[_]>::len),
        )
    };
    let needs: [Need<Two>; 3] = [
        ("edits at many distances", &|two| {
            (2..12).filter(|len| kept(two).contains(len)).count() > 5
        }),
        ("repeated", &|(a, b)| b.len() > 20 && *a == b.repeat(2)),
        ("shifted", &|(a, b)| {
            b.len() > 20
                && a.strip_suffix(&b[..])
                    .is_some_and(|it| it.iter().max() == Some(&0))
        }),
    ];
    seeds.meet(pairs(list(), list()), &needs);
    let share_lines = |(a, b): &(String, String)| {
        let [a, b] = [a, b].map(|it| HashSet::<_>::from_iter(it.lines()));
        a.intersection(&b).count() > 15 && a.symmetric_difference(&b).count() > 2
    };
    seeds.meet(pairs(text(), text()), &[("lines", &share_lines)]);
}

fn a_small_width_cuts_at_an_accent_and_a_wide_character(seeds: Seeds) {
    let at = |(text, width): &(String, usize)| text.chars().nth(*width).filter(|_| *width > 0);
    let needs: [Need<(String, usize)>; 2] = [
        ("an accent", &|it| at(it) == Some('\u{301}')),
        ("within a wide character", &|(text, at)| {
            let mut wide = text.match_indices(['日', '🦀']);
            wide.any(|(start, letter)| (start + 1..start + letter.len()).contains(at))
        }),
    ];
    seeds.meet(pairs(text(), integers(..)), &needs);
}

fn numbers_lie_close_together(seeds: Seeds) {
    type Spans = Vec<(u64, u64)>;
    let ends = |spans: &Spans| HashSet::<_>::from_iter(spans.iter().flat_map(|&(a, b)| [a, b]));
    let are_all =
        |spans: &Spans, is: fn(&u64) -> bool| ends(spans).len() > 2 && ends(spans).iter().all(is);
    let needs: [Need<Spans>; 2] = [
        ("at zero", &|spans| {
            spans.len() > 2 && are_all(spans, |&n| n < 7) && ends(spans).contains(&0)
        }),
        ("anywhere else", &|spans| {
            let (least, most) = (ends(spans).into_iter().min(), ends(spans).into_iter().max());
            are_all(spans, |&n| n > 1000) && most.unwrap() - least.unwrap() < 20
        }),
    ];
    seeds.meet(vecs(pairs(integers(..), integers(..)), ..=20), &needs);
}

/// The length of the longest run of items that have the same key.
fn longest_run<T, K: PartialEq>(items: &[T], key: impl Fn(&T) -> Option<K>) -> usize {
    let runs = items.chunk_by(|a, b| key(a).is_some() && key(a) == key(b));
    runs.map(<[T]>::len).max().unwrap_or(0)
}

fn runs_are_long(seeds: Seeds) {
    let run_of = |is_in: fn(u8) -> bool| {
        move |bytes: &Vec<u8>| longest_run(bytes, |&it| is_in(it).then_some(())) >= 300
    };
    let needs: [Need<Vec<u8>>; 4] = [
        ("100 equal bytes", &|bytes| {
            longest_run(bytes, |&it| Some(it)) >= 100
        }),
        ("zeros", &run_of(|byte| byte == 0)),
        ("0xFF", &run_of(|byte| byte == 0xFF)),
        ("ASCII", &run_of(|byte| byte != 0 && byte.is_ascii())),
    ];
    seeds.meet(vecs(integers::<u8>(..), ..=1000), &needs);
    let run_of =
        |is_in: fn(u8) -> bool| move |text: &String| run_of(is_in)(&text.clone().into_bytes());
    let needs: [Need<String>; 4] = [
        ("digits", &run_of(|byte| byte.is_ascii_digit())),
        ("spaces", &run_of(|byte| byte == b' ')),
        ("brackets", &run_of(|byte| byte == b'(')),
        ("several bytes", &run_of(|byte| !byte.is_ascii())),
    ];
    seeds.meet(text(), &needs);
}

fn a_tie_that_carries_meets_zero(seeds: Seeds) {
    let decimals: [Domain<usize>; 2] = [integers(0..=20), integers(..)];
    for decimals in decimals {
        let is_it =
            |&(x, decimals): &(f64, usize)| [9.5, 99.5, 999.5].contains(&x) && decimals == 0;
        seeds.meet(tuples((floats(..), decimals)), &[("the tie", &is_it)]);
    }
}

fn arguments_share_an_extreme_however_they_are_grouped(seeds: Seeds) {
    let n = || integers::<i32>(..);
    let all = [0, 1, -1, i32::MIN, i32::MAX].map(|extreme| [extreme; 3]);
    seeds.give(tuples((n(), n(), n())), |&(a, b, c)| [a, b, c], all);
    seeds.give(pairs(pairs(n(), n()), n()), |&((a, b), c)| [a, b, c], all);
    seeds.give(pairs(n(), pairs(n(), n())), |&(a, (b, c))| [a, b, c], all);
    seeds.give((n(), n(), n()), |&(a, b, c)| [a, b, c], all);
    seeds.give((pairs(n(), n()), n()), |&((a, b), c)| [a, b, c], all);
    seeds.give(vecs(n(), 3..=3), |list| [list[0], list[1], list[2]], all);
    let six = tuples((n(), n(), n(), n(), n(), n()));
    seeds.give(six, |&all| <[i32; 6]>::from(all), [[0; 6], [-1; 6]]);
}

#[test]
fn check_meets_every_magnitude_of_either_sign() {
    let (mut alone, mut in_company) = (HashSet::new(), HashSet::new());
    integers::<u64>(..).check(|n| _ = alone.insert(n.checked_ilog2()));
    pairs(integers::<i64>(..), integers(0..=1))
        .check(|(n, _)| _ = in_company.insert((n.signum(), n.unsigned_abs().checked_ilog2())));
    // 0 has none, and only the least `i64` has the magnitude 63.
    assert_eq!((alone.len(), in_company.len()), (1 + 64, 1 + 63 + 64));
}

#[test]
fn only_a_range_with_a_negative_number_or_minus_zero_gives_minus_zero() {
    let gives_it = |domain: Domain<f64>| {
        let mut is_given = false;
        // The other argument offers -0.0 to the classes that copy one argument into the other.
        pairs(floats::<f64>(..), domain)
            .check(|(_, x)| is_given |= 1.0 / x == f64::NEG_INFINITY && x == 0.0);
        is_given
    };
    assert!(!gives_it(floats(0.0..1.0)) && !gives_it(floats(0.0..)));
    assert!(gives_it(floats(-0.0..1.0)) && gives_it(floats(-1.0..=0.0)));
}
