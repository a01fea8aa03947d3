//! # Untangle it: a solution
//!
//! Three katas were hiding in the one function: `substring_after`, a power set by
//! bitmasks, and a sieve. Each now stands alone, and reading, scoring and writing the
//! line are apart. The four quirks are all kept, and each is marked, so that to repair
//! one is a small change that can be agreed with its callers.
//!
//! `kata history untangle` shows the steps that lead here.

const MOST_NAME_CHARS: usize = 10;
/// Quirk: later cards score nothing, though the line counts them. Some callers send
/// the discards after the hand.
const MOST_SCORING_CARDS: usize = 8;
const POINTS_FOR_A_PRIME: usize = 1;
const POINTS_FOR_THE_TARGET: usize = 2;
const STAR_FROM: usize = 10;

/// The line that the scoreboard shows for one hand.
pub fn score(entry: &str, cards: &[u8], target: u16) -> String {
    let points = points(cards, target);
    let star = if points >= STAR_FROM { " *" } else { "" };
    let (cards, points) = (quantity(cards.len(), "card"), quantity(points, "point"));
    format!("{}{}: {cards}, {points}{star}", name(entry), team(entry))
}

fn quantity(count: usize, noun: &str) -> String {
    let ending = if count == 1 { "" } else { "s" };
    format!("{count} {noun}{ending}")
}

/// Quirk: with no `name=`, the first field is the name. Old callers send a bare name.
fn name(entry: &str) -> String {
    match first_field(substring_after(entry, "name=").unwrap_or(entry)) {
        "" => "guest".to_owned(),
        name => name.chars().take(MOST_NAME_CHARS).collect(),
    }
}

fn team(entry: &str) -> String {
    match first_field(substring_after(entry, "team=").unwrap_or("")) {
        "" => String::new(),
        team => format!(" [{}]", team.to_uppercase()),
    }
}

fn substring_after<'a>(text: &'a str, delimiter: &str) -> Option<&'a str> {
    Some(&text[text.find(delimiter)? + delimiter.len()..])
}

fn first_field(text: &str) -> &str {
    text[..text.find(';').unwrap_or(text.len())].trim()
}

fn points(cards: &[u8], target: u16) -> usize {
    let counted = &cards[..cards.len().min(MOST_SCORING_CARDS)];
    let is_prime_or_one = sieve(counted.iter().map(|&card| usize::from(card)).sum());
    let mut points = 0;
    for sum in subset_sums(counted) {
        if is_prime_or_one[sum] {
            points += POINTS_FOR_A_PRIME;
        }
        if sum == usize::from(target) {
            points += POINTS_FOR_THE_TARGET;
        }
    }
    points
}

/// Quirk: the empty subset is among them, and so every hand hits a target of 0.
/// Callers use that target for a round in which everyone scores.
fn subset_sums(cards: &[u8]) -> impl Iterator<Item = usize> {
    (0..1_usize << cards.len()).map(|mask| {
        let chosen = (0..cards.len()).filter(|bit| (mask >> bit) & 1 == 1);
        chosen.map(|bit| usize::from(cards[bit])).sum()
    })
}

/// Quirk: 1 is never crossed off, and so scores as a prime. The saved records depend on it.
fn sieve(limit: usize) -> Vec<bool> {
    let mut is_prime_or_one = vec![true; limit + 1];
    is_prime_or_one[0] = false;
    for factor in 2..=limit.isqrt() {
        if is_prime_or_one[factor] {
            for multiple in (factor * factor..=limit).step_by(factor) {
                is_prime_or_one[multiple] = false;
            }
        }
    }
    is_prime_or_one
}
