/// The line that the scoreboard shows for one hand.
pub fn score(entry: &str, cards: &[u8], target: u16) -> String {
    let points = points(cards, target);
    let star = if points >= 10 { " *" } else { "" };
    let (cards, points) = (quantity(cards.len(), "card"), quantity(points, "point"));
    format!("{}{}: {cards}, {points}{star}", name(entry), team(entry))
}

fn quantity(count: usize, noun: &str) -> String {
    let ending = if count == 1 { "" } else { "s" };
    format!("{count} {noun}{ending}")
}

fn name(entry: &str) -> String {
    match first_field(substring_after(entry, "name=").unwrap_or(entry)) {
        "" => "guest".to_owned(),
        name => name.chars().take(10).collect(),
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
    let counted = &cards[..cards.len().min(8)];
    let is_prime_or_one = sieve(counted.iter().map(|&card| usize::from(card)).sum());
    let mut points = 0;
    for sum in subset_sums(counted) {
        if is_prime_or_one[sum] {
            points += 1;
        }
        if sum == usize::from(target) {
            points += 2;
        }
    }
    points
}

fn subset_sums(cards: &[u8]) -> impl Iterator<Item = usize> {
    (0..1_usize << cards.len()).map(|mask| {
        let chosen = (0..cards.len()).filter(|bit| (mask >> bit) & 1 == 1);
        chosen.map(|bit| usize::from(cards[bit])).sum()
    })
}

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
