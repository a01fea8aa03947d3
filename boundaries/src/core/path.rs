//! The ways to make a failing value simpler.

use std::iter;
use std::rc::Rc;

use super::value::Value;

/// A row of values that leads from a simple one, at point 0, up to the failing value.
///
/// The shrinker bisects the row for the first point that still fails. For the number 1000
/// the row is 0, 1, …, 999. For a list it may be the list's beginnings, shortest first.
/// Every point must be strictly simpler than the failing value, or shrinking would not end.
pub(crate) struct Path {
    pub(crate) len: u128,
    /// The value at a point, or `None` where the row has a hole.
    pub(crate) at: Box<dyn Fn(u128) -> Option<Value>>,
    /// Whether to try the smallest change first, and to give up if that passes the test.
    /// It makes a path that seldom helps cost one run of the test, and not a bisection.
    pub(crate) is_long_shot: bool,
}

/// Paths in the order in which to try them. Each is built only when its turn comes.
pub(crate) type Paths = Box<dyn Iterator<Item = Path>>;

impl Path {
    pub(crate) fn new(len: u128, at: impl Fn(u128) -> Value + 'static) -> Self {
        Self::with_holes(len, move |point| Some(at(point)))
    }

    pub(crate) fn with_holes(len: u128, at: impl Fn(u128) -> Option<Value> + 'static) -> Self {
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
        let at = Box::new(move |point| at(point).map(&*surround));
        Path { at, ..path }
    }))
}

/// How many places of a long sequence get paths of their own.
const PLACES: usize = 1024;

/// Cuts the end off a sequence, and then the start.
pub(crate) fn trimmings(sequence: &Value) -> Paths {
    let (kind, items) = (sequence.with_items(Vec::new()), sequence.items());
    let len = items.len();
    let (front, back) = (items.clone(), items);
    let beginning = move |kept: u128| Value::List(front[..kept as usize].to_vec());
    let ending = move |kept: u128| Value::List(back[len - kept as usize..].to_vec());
    let paths = [
        Path::new(len as u128, beginning),
        Path::new(len as u128, ending),
    ];
    within(Box::new(paths.into_iter()), move |list| {
        kind.with_items(list.items())
    })
}

/// Takes a run of items out of a sequence, for each place where the run can start.
pub(crate) fn deletions(sequence: &Value) -> Paths {
    let items: Rc<[Value]> = sequence.items().into();
    let (kind, len) = (sequence.with_items(Vec::new()), items.len());
    let starts = (0..len.min(PLACES)).zip(iter::repeat((kind, items)));
    Box::new(starts.map(move |(start, (kind, items))| {
        let keeping = move |kept: u128| {
            kind.with_items([&items[..start], &items[len - kept as usize..]].concat())
        };
        Path::new((len - start) as u128, keeping).long_shot()
    }))
}

/// Makes each item of a sequence or a tuple simpler: together with the later items that equal
/// it, and then alone. `simpler` gives the paths of the item at an index.
pub(crate) fn item_by_item(
    whole: &Value,
    simpler: impl Fn(usize, &Value) -> Paths + 'static,
) -> Paths {
    let items: Rc<[Value]> = whole.items().into();
    let (kind, all) = (whole.with_items(Vec::new()), items.clone());
    let groups = (0..items.len().min(PLACES)).flat_map(move |at| {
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
    let if_plainer = move |new| (plainness(new) < plainness(old)).then_some(Value::Char(new));
    let lower = move |code: u128| char::from_u32(code as u32).and_then(if_plainer);
    let by_code = Path::with_holes(u32::from(old).into(), lower).long_shot();
    let plainest = PLAINEST.into_iter().filter_map(if_plainer).map(Path::to);
    Box::new(plainest.chain([by_code]))
}
