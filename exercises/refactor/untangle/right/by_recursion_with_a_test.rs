//! Recursion and inner functions, with the test that the lesson suggests.

use bitvec::prelude::*;

pub fn score(entry: &str, cards: &[u8], target: u16) -> String {
    fn plural(count: usize, noun: &str) -> String {
        count.to_string() + " " + noun + &"s".repeat(usize::from(count != 1))
    }

    let hand = cards.get(..8).unwrap_or(cards);
    let flags = flags(hand.iter().fold(0, |total, &card| total + card as usize));
    let worth = |sum: usize| usize::from(flags[sum]) + if sum == target.into() { 2 } else { 0 };
    let points = over_subsets(hand, 0, &worth);

    let mut parts = vec![value(after(entry, "name=").unwrap_or(entry), 10)];
    if parts[0].is_empty() {
        parts[0] += "guest";
    }
    let team = value(after(entry, "team=").unwrap_or_default(), usize::MAX);
    parts.extend((!team.is_empty()).then(|| format!("[{team}]").to_uppercase()));
    *parts.last_mut().unwrap() += ":";
    parts.extend([plural(cards.len(), "card") + ",", plural(points, "point")]);
    parts.extend((points >= 10).then(|| "*".into()));
    parts.join(" ")
}

fn over_subsets(cards: &[u8], sum: usize, worth: &dyn Fn(usize) -> usize) -> usize {
    match cards {
        [] => worth(sum),
        [first, rest @ ..] => {
            over_subsets(rest, sum, worth) + over_subsets(rest, sum + *first as usize, worth)
        }
    }
}

fn flags(limit: usize) -> BitVec {
    let mut flags = bitvec![1; limit + 1];
    flags.set(0, false);
    (2..=limit.isqrt())
        .flat_map(|factor| (2 * factor..=limit).step_by(factor))
        .for_each(|multiple| flags.set(multiple, false));
    flags
}

fn after<'a>(text: &'a str, key: &str) -> Option<&'a str> {
    text.char_indices()
        .find_map(|(at, _)| text[at..].strip_prefix(key))
}

fn value(text: &str, most_chars: usize) -> String {
    let field: String = text.chars().take_while(|&c| c != ';').collect();
    field.trim().chars().take(most_chars).collect()
}

#[test]
fn nothing_has_changed() {
    use kata_boundaries::function;
    function!(score(entry, cards, target))
        .near_constants_in(include_str!("exercise.rs"))
        .agrees_with(function!(crate::starter::score(entry, cards, target)));
}
