//! Paths that change several parts of a value at once.
//!
//! If a test fails when `a == b + 1`, then making either one simpler makes it pass, and shrinking
//! part by part is stuck. These paths keep such a link: between two numbers their difference
//! or their quotient, between two texts that one occurs in the other, and between sequences
//! what they have in common.

use std::collections::BTreeSet;
use std::rc::Rc;

use super::path::{Path, Paths, deletions, plainer_than, trimmings, within};
use super::value::Value;

/// How many of a value's numbers are tried in pairs, and how many of its texts are edited.
const LINKED: usize = 8;

pub(crate) fn linked_paths(value: &Value) -> Paths {
    let (mut numbers, mut texts) = (Vec::new(), Vec::new());
    let whole = Rc::new(value.map_leaves(&mut |leaf| {
        match leaf {
            Value::Integer(number) if *number != 0 => numbers.push(*number),
            Value::Text(text) if !text.is_empty() => texts.push(text.clone()),
            _ => {}
        }
        None
    }));
    let paths = number_paths(&whole, numbers).into_iter();
    Box::new(
        paths
            .chain(text_paths(&whole, texts))
            .chain(joint_cuts(&whole)),
    )
}

/// Equal numbers always move as one here, so it is enough to look at the distinct ones.
fn number_paths(whole: &Rc<Value>, mut numbers: Vec<i128>) -> Vec<Path> {
    if numbers.len() < 2 {
        return Vec::new();
    }
    let mut seen = BTreeSet::new();
    numbers.retain(|&number| seen.insert(number));
    let mut paths = vec![shifting(whole, seen)];
    numbers.truncate(LINKED);
    numbers.sort_by_key(|number| number.abs());
    for (index, &large) in numbers.iter().enumerate() {
        paths.push(shifting(whole, [large].into()));
        for &small in &numbers[..index] {
            paths.push(shifting(whole, [small, large].into()));
            paths.extend(scaling(whole, small, large));
        }
    }
    paths
}

/// Moves all of `group` towards zero by the same distance: (1000, 1001) to (10, 11).
fn shifting(whole: &Rc<Value>, group: BTreeSet<i128>) -> Path {
    let room = group.iter().map(|number| number.abs()).min().unwrap_or(0);
    let whole = whole.clone();
    let shifted = move |left: u128| {
        let distance = room - left as i128;
        with_numbers(&whole, |n| {
            group.contains(&n).then(|| n - n.signum() * distance)
        })
    };
    Path::new(room as u128, shifted).long_shot()
}

/// Writes `large` as `times · small + rest`, and lowers either factor while the rest
/// stays. So 701 and 100 can become 201 and 100, and then 7 and 3.
fn scaling(whole: &Rc<Value>, small: i128, large: i128) -> [Path; 2] {
    let (step, size) = (small.abs(), large.abs());
    let times = (size + step / 2) / step;
    let rest = size - times * step;
    let with = |factors: fn(i128, i128, i128) -> (i128, i128), len: i128| {
        let whole = whole.clone();
        let scaled = move |point: u128| {
            let (times, step) = factors(point as i128, times, step);
            with_numbers(&whole, |n| match n {
                _ if n == small => Some(small.signum() * step),
                _ if n == large => Some(large.signum() * (times * step + rest)),
                _ => None,
            })
        };
        Path::new(len as u128, scaled).long_shot()
    };
    [
        with(|point, _, step| (point, step), times),
        with(|point, times, _| (times, point), step),
    ]
}

fn with_numbers(whole: &Value, replacement: impl Fn(i128) -> Option<i128>) -> Value {
    whole.map_leaves(&mut |leaf| match *leaf {
        Value::Integer(number) => replacement(number).map(Value::Integer),
        _ => None,
    })
}

/// Shortens a text, or makes one of its characters plainer, wherever it occurs.
fn text_paths(whole: &Rc<Value>, mut texts: Vec<String>) -> Vec<Path> {
    if texts.len() < 2 {
        return Vec::new();
    }
    texts.sort_by_key(String::len);
    texts.dedup();
    let everywhere = |old: String, paths: Paths| {
        let whole = whole.clone();
        within(paths, move |new| {
            let new = match new {
                Value::Char(letter) => letter.into(),
                _ => new.text().unwrap_or_default().to_owned(),
            };
            whole.map_leaves(&mut |leaf| Some(Value::Text(leaf.text()?.replace(&old, &new))))
        })
    };
    let mut paths = Vec::new();
    for text in texts.into_iter().take(LINKED) {
        let letters: BTreeSet<char> = text.chars().take(LINKED).collect();
        let value = Value::Text(text.clone());
        paths.extend(everywhere(
            text,
            Box::new(trimmings(&value).chain(deletions(&value))),
        ));
        for old in letters {
            paths.extend(everywhere(old.into(), plainer_than(old)));
        }
    }
    paths
}

/// Cuts equally many items off the start of all the sequences in a tuple, or off the end. The
/// numbers beside them stay, or go down by as much, which keeps an index at its item.
fn joint_cuts(whole: &Rc<Value>) -> Vec<Path> {
    let Value::Tuple(parts) = &**whole else {
        return Vec::new();
    };
    let lengths = parts.iter().filter(|part| part.length() > Some(0));
    let room = lengths.map(|part| part.items().len()).min().unwrap_or(0);
    let path = |(at_start, lowers_numbers)| {
        let parts = parts.clone();
        let cut = move |left: u128| {
            let count = room - left as usize;
            let cut_part = |part: &Value| match (part, part.items()) {
                (&Value::Integer(n), _) if lowers_numbers && n >= count as i128 => {
                    Value::Integer(n - count as i128)
                }
                _ if part.length() <= Some(0) => part.clone(),
                (_, items) if at_start => part.with_items(items[count..].to_vec()),
                (_, items) => part.with_items(items[..items.len() - count].to_vec()),
            };
            Value::Tuple(parts.iter().map(cut_part).collect())
        };
        Path::new(room as u128, cut).long_shot()
    };
    let ways = [(true, false), (false, false), (true, true), (false, true)];
    ways.map(path).into()
}
