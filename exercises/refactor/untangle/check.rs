mod exercise;
#[allow(clippy::all, reason = "it is a mess on purpose")]
mod starter;

use course::{Advise, Finding, Verdict, call, ensure, for_all, for_each};
use proptest::collection::vec;
use proptest::prelude::any;
use proptest::sample::select;
use proptest::strategy::Strategy;

course::exercise!();

/// Both are generous: the solution has at most 9 statements, 3 deep.
const MOST_STATEMENTS: usize = 25;
const MOST_NESTING: usize = 4;

/// Many changes can break the same call, so the advice points at none of them.
const UNDO: &str = "Undo your last step, and follow this call through the code before and after \
                    it. What looks like a bug in the original has to stay.";

/// What entries are made of. The last is half a key.
const PIECES: [&str; 7] = ["a", "name=", "team=", ";", " ", "é", "name"];

/// Entries on which the usual ways to read a field differ.
const ODD_ENTRIES: [&str; 18] = [
    "name=Ann;team=red",
    "team=red;name=Ann",
    "name=Ann Lee;team=red sox",
    "NAME=Ann;Team=red",
    "nickname=Ann;steam=red",
    "nname=Ann;tteam=red",
    "name =Ann;team =red",
    "name==Ann=;team==red=",
    "name=Ann,Bob;team=red,blue",
    "name=Ann\nBob;team=red\nblue",
    "name=\tAnn\r\n;team=\tred\r\n",
    "name=\u{a0}Ann\u{3000};team=\u{a0}red\u{3000}",
    "name=Straße;team=Straße",
    "name=İpek;team=İzmir",
    "name=\"Ann\";team=[red]",
    "name=guest;team=0",
    "name=Ann;team=the longest name of any team in the league",
    "round=3;table=7;name=Ann;team=red;",
];

fn agrees(entry: &str, cards: &[u8], target: u16) -> Finding {
    call(format!("score({entry:?}, &{cards:?}, {target})"), || {
        exercise::score(entry, cards, target)
    })
    .gives(starter::score(entry, cards, target))
}

/// Every list of up to `most` of the items, the shortest first.
fn lists_of<T: Copy>(items: &[T], most: u32) -> impl Iterator<Item = Vec<T>> {
    let base = items.len();
    (0..=most).flat_map(move |len| {
        let digit = move |number: usize, place| items[number / base.pow(place) % base];
        (0..base.pow(len)).map(move |number| (0..len).map(|place| digit(number, place)).collect())
    })
}

#[test]
fn the_name_and_the_team_are_as_before() -> Verdict {
    let short = lists_of(&PIECES, 4).map(|pieces| pieces.concat());
    let long = (8..=12).flat_map(|len| {
        ["a", "é", "🂡", "e\u{301}"]
            .into_iter()
            .flat_map(move |letter| {
                let name = letter.repeat(len);
                [format!("name={name}"), format!("name=  {name} z"), name]
            })
    });
    let entries = short.chain(long).chain(ODD_ENTRIES.map(String::from));
    for_each(entries, |entry| agrees(&entry, &[], 1)).advise(UNDO)
}

#[test]
fn a_small_hand_scores_as_before() -> Verdict {
    for_each(lists_of(&[0, 1, 2, 3, 4, 5], 3), |cards| {
        for_each(0..=6, |target| agrees("", &cards, target))
    })
    .advise(UNDO)
}

#[test]
fn a_long_hand_scores_as_before() -> Verdict {
    let lengths = (4..=12).chain([16, 17, 32, 33, 64, 65, 256, 257]);
    for_each(lengths, |len| {
        let falling = Vec::from_iter((1..=u8::MAX).rev().cycle().take(len));
        let rising = Vec::from_iter((1..=u8::MAX).cycle().take(len));
        agrees("", &rising, 9)?;
        agrees("", &falling, 255)?;
        agrees("", &vec![0; len], 0)
    })
    .advise(UNDO)
}

#[test]
fn high_cards_and_targets_score_as_before() -> Verdict {
    let squares = (16..=45).map(|root| root * root);
    let totals = (0..=300).chain(squares).chain([2039, 2040]);
    for_each(totals, |total: u16| {
        let mut cards = vec![u8::MAX; usize::from(total / 255)];
        cards.push((total % 255) as u8);
        for_each([total, total + 256, u16::MAX - total], |target| {
            agrees("", &cards, target)
        })
    })
    .advise(UNDO)
}

#[test]
fn any_call_gives_the_same_line() -> Verdict {
    let entries = vec(select(&PIECES[..]), 0..30).prop_map(|pieces| pieces.concat());
    let hands = |highest| vec(0..=highest, 0..=10);
    let agree = |(entry, cards, target): (String, Vec<u8>, u16)| agrees(&entry, &cards, target);
    for_all((entries, hands(13), 0..40_u16), agree)
        .and_then(|()| for_all((any::<String>(), hands(u8::MAX), 0..1000_u16), agree))
        .advise(UNDO)
}

#[test]
fn every_function_is_short() -> Verdict {
    for_each(SOURCE.functions(), |function| {
        let (name, statements) = (function.name, function.body.statements);
        ensure!(
            statements <= MOST_STATEMENTS,
            "{name} has {statements} statements, and may have {MOST_STATEMENTS}"
        );
        Ok(())
    })
    .advise("Find a job that you can name, and move it into a function of its own.")
}

#[test]
fn no_function_is_deeply_nested() -> Verdict {
    for_each(SOURCE.functions(), |function| {
        let (name, nesting) = (function.name, function.body.nesting);
        ensure!(
            nesting <= MOST_NESTING,
            "{name} has blocks {nesting} deep, and may have {MOST_NESTING}"
        );
        Ok(())
    })
    .advise("Return early in place of a flag, or let a method of std do the inner loop.")
}
