//! Paths that change several parts of a value at once.
//!
//! If a test fails when `a == b + 1`, then making either one simpler makes it pass, and shrinking
//! part by part is stuck. These paths keep such a link: between two numbers their difference
//! or their quotient, between two texts that one occurs in the other, and between sequences
//! what they have in common.

use std::collections::BTreeSet;
use std::rc::Rc;

use super::prelude::*;

/// How many of a value's numbers are tried in pairs, and how many of its texts are edited.
const LINKED: usize = 8;

pub(crate) fn linked_paths(value: &Value) -> Paths {
    let (mut numbers, mut texts, mut lengths) = (Vec::new(), Vec::new(), Vec::new());
    let whole = Rc::new(value.map(&mut |part| {
        numbers.extend(matches!(*part, Value::Integer(n) if n != 0).then(|| part.number()));
        texts.extend((!part.text().is_empty()).then(|| part.clone()));
        lengths.extend(part.is_sequence().then(|| part.items().len()));
        None
    }));
    let room = lengths.into_iter().filter(|&len| len > 0).min();
    let mut paths = number_paths(&whole, numbers);
    paths.extend(text_paths(&whole, texts));
    paths.extend([0, 1, 2].map(|way| joint_cut(&whole, room.unwrap_or(0), way)));
    Box::new(paths.into_iter())
}

/// Equal numbers always move as one here, so it is enough to look at the distinct ones.
fn number_paths(whole: &Rc<Value>, mut numbers: Vec<i128>) -> Vec<Path> {
    let mut seen = BTreeSet::new();
    numbers.retain(|&number| seen.insert(number));
    let mut paths = vec![shifting(whole, seen)];
    numbers.truncate(LINKED);
    numbers.sort_by_key(|number| number.abs());
    for (index, &large) in numbers.iter().enumerate() {
        paths.push(shifting(whole, [large].into()));
        for &small in &numbers[..index] {
            paths.push(shifting(whole, [small, large].into()));
            paths.extend([true, false].map(|it| scaling(whole, small, large, it)));
        }
    }
    paths
}

/// A long shot whose points give each integer a new value.
fn moving(whole: &Rc<Value>, len: i128, moved: impl Fn(i128, i128) -> i128 + 'static) -> Path {
    let whole = whole.clone();
    let path = Path::new(len as u128, move |point| {
        whole.map(&mut |part| match *part {
            Value::Integer(number) => Some(Value::Integer(moved(number, point as i128))),
            _ => None,
        })
    });
    path.long_shot()
}

/// Moves all of `group` towards zero by the same distance: (1000, 1001) to (10, 11).
fn shifting(whole: &Rc<Value>, group: BTreeSet<i128>) -> Path {
    let room = group.iter().map(|number| number.abs()).min().unwrap_or(0);
    moving(whole, room, move |n, left| {
        n - i128::from(group.contains(&n)) * n.signum() * (room - left)
    })
}

/// Writes `large` as `times · small + rest`, and lowers either factor while the rest
/// stays. So 701 and 100 can become 201 and 100, and then 7 and 3.
fn scaling(whole: &Rc<Value>, small: i128, large: i128, lowers_times: bool) -> Path {
    let (step, size) = (small.abs(), large.abs());
    let times = (size + step / 2) / step;
    let (rest, len) = (size - times * step, if lowers_times { times } else { step });
    moving(whole, len, move |n, point| match n {
        _ if n == large && lowers_times => n.signum() * (point * step + rest),
        _ if n == large => n.signum() * (times * point + rest),
        _ if n == small && !lowers_times => n.signum() * point,
        _ => n,
    })
}

/// Shortens a text, or makes one of its characters plainer, wherever it occurs.
fn text_paths(whole: &Rc<Value>, mut texts: Vec<Value>) -> Vec<Path> {
    let count = if texts.len() < 2 { 0 } else { LINKED };
    texts.sort_by_key(Value::size);
    texts.dedup();
    let everywhere = |old: String, paths: Paths| {
        let whole = whole.clone();
        within(paths, move |new| {
            let replaced = |it: &str| Value::Text(it.replace(&old, new.text()));
            whole.map(&mut |it| matches!(it, Value::Text(_)).then(|| replaced(it.text())))
        })
    };
    let mut paths = Vec::new();
    for text in texts.into_iter().take(count) {
        paths.extend(everywhere(text.text().into(), shorter(&text)));
        for old in BTreeSet::from_iter(text.text().chars().take(LINKED)) {
            let as_texts = within(plainer_than(old), |new| Value::Text(new.letter().into()));
            paths.extend(everywhere(old.into(), as_texts));
        }
    }
    paths
}

/// Cuts up to `room` items off all the outermost sequences at once: off the end for `way` 0, and
/// off the start for 1. For 2 the numbers go down by as much, which keeps an index at its item.
fn joint_cut(whole: &Rc<Value>, room: usize, way: u8) -> Path {
    let whole = whole.clone();
    let path = Path::new(room as u128, move |left| {
        let (count, by) = (room - left as usize, room as i128 - left as i128);
        whole.map(&mut |part| match (part, part.items()) {
            (&Value::Integer(n), _) if way == 2 && n >= by => Some(part.stepped(-by)),
            (_, items) if !part.is_sequence() || items.is_empty() => None,
            (_, items) if way == 0 => Some(part.with_items(items[..items.len() - count].into())),
            (_, items) => Some(part.with_items(items[count..].into())),
        })
    });
    path.long_shot()
}
