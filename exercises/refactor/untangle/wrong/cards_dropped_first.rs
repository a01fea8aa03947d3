//! Fails `a_long_hand_scores_as_before`.
//! The line counts only the cards that score.

pub fn score(entry: &str, cards: &[u8], target: u16) -> String {
    let name: String = match field(entry, "name=", entry) {
        "" => "guest".into(),
        name => name.chars().take(10).collect(),
    };
    let team = match field(entry, "team=", "") {
        "" => String::new(),
        team => format!(" [{}]", team.to_uppercase()),
    };
    let points = points(&cards[..cards.len().min(8)], target);
    let star = if points > 9 { " *" } else { "" };
    let s = |count| if count == 1 { "" } else { "s" };
    let len = cards.len().min(8);
    format!(
        "{name}{team}: {len} card{}, {points} point{}{star}",
        s(len),
        s(points)
    )
}

fn field<'a>(entry: &'a str, key: &str, default: &'a str) -> &'a str {
    let rest = entry.split_once(key).map_or(default, |(_, rest)| rest);
    rest.split(';').next().unwrap().trim()
}

fn points(cards: &[u8], target: u16) -> usize {
    let mut sums = vec![0_u16];
    for &card in cards {
        sums.extend(sums.clone().iter().map(|sum| sum + u16::from(card)));
    }
    let is_prime = |n: u16| n > 0 && (2..=n.isqrt()).all(|d| !n.is_multiple_of(d));
    let primes = sums.iter().filter(|&&sum| is_prime(sum)).count();
    primes + 2 * sums.iter().filter(|&&sum| sum == target).count()
}
