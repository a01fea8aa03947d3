//! The ways to make a failing value simpler.

use std::rc::Rc;

use super::prelude::*;

/// A row of values that leads from a simple one, at point 0, up to the failing value.
///
/// The shrinker bisects the row for the first point that still fails. For the number 1000
/// the row is 0, 1, …, 999. For a list it may be the list's beginnings, shortest first.
/// Every point must be strictly simpler than the failing value, or shrinking would not end.
pub(crate) struct Path {
    pub(crate) len: u128,
    /// The value at a point. Where the domain does not allow it, the row has a hole.
    pub(crate) at: Box<dyn Fn(u128) -> Value>,
    /// Whether to try the smallest change first, and to give up if that passes the test.
    /// It makes a path that seldom helps cost one run of the test, and not a bisection.
    pub(crate) is_long_shot: bool,
}

/// Paths in the order in which to try them. Each is built only when its turn comes.
pub(crate) type Paths = Box<dyn Iterator<Item = Path>>;

impl Path {
    pub(crate) fn new(len: u128, at: impl Fn(u128) -> Value + 'static) -> Self {
        Self {
            len,
            at: Box::new(at),
            is_long_shot: false,
        }
    }

    /// A single candidate.
    pub(crate) fn to(value: Value) -> Self {
        Self::new(1, move |_| value.clone())
    }

    pub(crate) fn long_shot(mut self) -> Self {
        self.is_long_shot = true;
        self
    }
}

/// The paths of a part, as paths of the whole that `surround` builds around the part.
pub(crate) fn within(paths: Paths, surround: impl Fn(Value) -> Value + 'static) -> Paths {
    let surround = Rc::new(surround);
    Box::new(paths.map(move |path| {
        let (at, surround) = (path.at, surround.clone());
        let at = Box::new(move |point| match at(point) {
            NOTHING => NOTHING,
            part => surround(part),
        });
        Path { at, ..path }
    }))
}

/// How many places of a long sequence get paths of their own.
const PLACES: usize = 1024;

/// Cuts the end off a sequence, then the start, and then a run of items from each later place.
pub(crate) fn shorter(sequence: &Value) -> Paths {
    let whole = Rc::new((sequence.clone(), sequence.items()));
    let len = whole.1.len();
    // Keeps the items before `start`, and more and more of the others, from the front or the back.
    let path = move |start: usize, is_from_the_front: bool| {
        let whole = whole.clone();
        Path::new((len - start) as u128, move |kept| {
            let ((kind, items), kept) = (&*whole, kept as usize);
            let from = if is_from_the_front { start } else { len - kept };
            kind.with_items([&items[..start], &items[from..from + kept]].concat())
        })
    };
    let ends = [path(0, true), path(0, false)].into_iter();
    let runs = (1..len.min(PLACES)).map(move |start| path(start, false).long_shot());
    // One character may do what several did, as "é" does for "aa" by having two bytes.
    let single = PLAINEST.map(|letter| Path::to(Value::Text(letter.into())));
    let count = usize::from(sequence.text().chars().count() > 1) * single.len();
    Box::new(ends.chain(runs).chain(single.into_iter().take(count)))
}

/// Makes each item of a sequence or a tuple simpler: together with the later items that equal
/// it, and then alone. `simpler` gives the paths of the item at an index.
pub(crate) fn each_item(
    whole: &Value,
    simpler: impl Fn(usize, &Value) -> Paths + 'static,
) -> Paths {
    let (kind, all) = (whole.with_items(Vec::new()), Rc::new(whole.items()));
    let items = all.clone();
    let groups = (0..all.len().min(PLACES)).flat_map(move |at| {
        let equal: Vec<usize> = (at..all.len()).filter(|&to| all[to] == all[at]).collect();
        let together = (equal.len() > 1).then_some(equal);
        together.into_iter().chain([vec![at]])
    });
    Box::new(groups.flat_map(move |group| {
        let (kind, items) = (kind.clone(), items.clone());
        within(simpler(group[0], &items[group[0]]), move |item| {
            let mut items = items.to_vec();
            group.iter().for_each(|&at| items[at] = item.clone());
            kind.with_items(items)
        })
    }))
}

/// The plainest characters, in order. The other ASCII characters come before the last of them.
const PLAINEST: [char; 6] = ['a', 'b', ' ', '0', 'A', 'é'];

/// Lower for a plainer character.
pub(crate) fn plainness(letter: char) -> (bool, usize, char) {
    let place = PLAINEST.iter().position(|&plain| plain == letter);
    (!letter.is_ascii(), place.unwrap_or(PLAINEST.len()), letter)
}

/// The plainest characters, and then all lower code points, for a pattern that allows none of those.
pub(crate) fn plainer_than(old: char) -> Paths {
    let is_plainer = move |&new: &char| plainness(new) < plainness(old);
    let lower = move |code| char::from_u32(code as u32).filter(is_plainer);
    let by_code = Path::new(old.into(), move |at| lower(at).map_or(NOTHING, Value::Char));
    let plainest = PLAINEST.into_iter().filter(is_plainer).map(Value::Char);
    Box::new(plainest.map(Path::to).chain([by_code.long_shot()]))
}
