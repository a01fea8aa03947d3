//! A type for each concern, `Display` for the line, and a table made at compile time.

use std::fmt::{self, Display, Formatter};

const SCORES: [bool; 8 * 255 + 1] = {
    let mut table = [true; 8 * 255 + 1];
    table[0] = false;
    let mut factor = 2;
    while factor < table.len() {
        let mut multiple = 2 * factor;
        while multiple < table.len() {
            table[multiple] = false;
            multiple += factor;
        }
        factor += 1;
    }
    table
};

struct Player<'a> {
    name: Option<&'a str>,
    team: Option<&'a str>,
}

impl<'a> Player<'a> {
    fn parse(entry: &'a str) -> Self {
        let after = |key| entry.split_once(key).map(|(_, rest)| rest);
        let value = |rest: &'a str| {
            rest.split(';')
                .map(str::trim)
                .next()
                .filter(|it| !it.is_empty())
        };
        Self {
            name: value(after("name=").unwrap_or(entry)),
            team: after("team=").and_then(value),
        }
    }
}

impl Display for Player<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{:.10}", self.name.unwrap_or("guest"))?;
        self.team
            .map_or(Ok(()), |team| write!(f, " [{}]", team.to_uppercase()))
    }
}

struct Hand<'a>(&'a [u8]);

impl Hand<'_> {
    fn sum(&self, mask: u8) -> usize {
        let chosen = self
            .0
            .iter()
            .zip(0..8)
            .filter(|(_, bit)| mask & (1 << bit) != 0);
        chosen.map(|(&card, _)| card as usize).sum()
    }

    fn points(&self, target: usize) -> usize {
        let last_mask = ((1_u16 << self.0.len().min(8)) - 1) as u8;
        let sums = (0..=last_mask).map(|mask| self.sum(mask));
        sums.map(|sum| SCORES[sum] as usize + 2 * (sum == target) as usize)
            .sum()
    }
}

struct Count(usize, &'static str);

impl Display for Count {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self(1, noun) => write!(f, "1 {noun}"),
            Self(count, noun) => write!(f, "{count} {noun}s"),
        }
    }
}

pub fn score(entry: &str, cards: &[u8], target: u16) -> String {
    let points = Hand(cards).points(target.into());
    format!(
        "{}: {}, {}{}",
        Player::parse(entry),
        Count(cards.len(), "card"),
        Count(points, "point"),
        if points < 10 { "" } else { " *" }
    )
}
