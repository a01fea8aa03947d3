//! Modules and an extension trait. It counts the ways to each sum, and lists no subset.

pub use board::score;

mod board {
    use super::{rules, text::Fields};

    pub fn score(entry: &str, cards: &[u8], target: u16) -> String {
        let points = rules::points(cards, target.into());
        let tally = match points {
            1 => "1 point".to_owned(),
            0 | 2..10 => format!("{points} points"),
            10.. => format!("{points} points *"),
        };
        match cards {
            [_] => format!("{}: 1 card, {tally}", player(entry)),
            _ => format!("{}: {} cards, {tally}", player(entry), cards.len()),
        }
    }

    fn player(entry: &str) -> String {
        let name = entry
            .after("name=")
            .unwrap_or(entry)
            .field()
            .unwrap_or("guest");
        let name = name
            .char_indices()
            .nth(10)
            .map_or(name, |(end, _)| &name[..end]);
        let Some(team) = entry.after("team=").and_then(Fields::field) else {
            return name.to_owned();
        };
        format!("{name} [{}]", team.to_uppercase())
    }
}

mod text {
    pub trait Fields {
        fn after(&self, key: &str) -> Option<&str>;
        fn field(&self) -> Option<&str>;
    }

    impl Fields for str {
        fn after(&self, key: &str) -> Option<&str> {
            self.splitn(2, key).nth(1)
        }

        fn field(&self) -> Option<&str> {
            Some(self.split(';').next()?.trim()).filter(|field| !field.is_empty())
        }
    }
}

mod rules {
    use std::collections::{BTreeMap, BTreeSet};

    pub fn points(cards: &[u8], target: usize) -> usize {
        let ways = ways_to_each_sum(cards);
        let most = ways.keys().copied().max().unwrap_or(0);
        let products = |a: usize| (a..=most / a).map(move |b| a * b);
        let composites: BTreeSet<usize> = (2..=most.isqrt()).flat_map(products).collect();
        let primes = ways.range(1..).filter(|(sum, _)| !composites.contains(sum));
        primes.map(|(_, ways)| ways).sum::<usize>() + 2 * ways.get(&target).unwrap_or(&0)
    }

    fn ways_to_each_sum(cards: &[u8]) -> BTreeMap<usize, usize> {
        let mut ways = BTreeMap::from([(0, 1)]);
        for &card in cards.iter().take(8) {
            for (sum, count) in ways.clone() {
                *ways.entry(sum + usize::from(card)).or_default() += count;
            }
        }
        ways
    }
}
