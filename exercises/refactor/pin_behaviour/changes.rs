//! The changes that the check plants in `score`. To read them is to skip the exercise.

/// One way in which a refactoring could change what `score` does.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Change {
    Nothing,

    // Well-meant repairs of the four quirks.
    BareNameIsAGuest,
    OneIsNotPrime,
    EmptySubsetIsSkipped,
    MoreCardsScore,
    OnlyScoringCardsAreShown,

    // Slips.
    MissingTeamIsTheEntry,
    LastKeyWins,
    SpacesAreKept,
    EmptyNameStaysEmpty,
    NameIsCutLater,
    NameIsCutByBytes,
    FewerCardsScore,
    EqualCardsAreMerged,
    SumsWrap,
    SieveStopsEarly,
    TargetScoresOnce,
    CardsAreAlwaysPlural,
    PointsAreAlwaysPlural,
    StarComesEarly,
    StarComesLate,
}

use Change::*;

/// With `Nothing`, this gives what the original gives.
pub fn score(change: Change, entry: &str, cards: &[u8], target: u16) -> String {
    let is = |other| change == other;

    let field = |key, defaults_to_the_entry| {
        let split = if is(LastKeyWins) {
            entry.rsplit_once(key)
        } else {
            entry.split_once(key)
        };
        let default = if defaults_to_the_entry { entry } else { "" };
        let rest = split.map_or(default, |(_, rest)| rest);
        let value = rest.split_once(';').map_or(rest, |(value, _)| value);
        if is(SpacesAreKept) {
            value
        } else {
            value.trim()
        }
    };
    let mut line = match field("name=", !is(BareNameIsAGuest)) {
        "" if !is(EmptyNameStaysEmpty) => "guest".to_owned(),
        name if is(NameIsCutByBytes) => {
            String::from_utf8_lossy(&name.as_bytes()[..name.len().min(10)]).into()
        }
        name => name
            .chars()
            .take(10 + usize::from(is(NameIsCutLater)))
            .collect(),
    };
    let team = field("team=", is(MissingTeamIsTheEntry));
    if !team.is_empty() {
        line += &format!(" [{}]", team.to_uppercase());
    }

    let most_cards = match change {
        FewerCardsScore => 7,
        MoreCardsScore => 10,
        _ => 8,
    };
    let mut hand = Vec::from_iter(cards.iter().take(most_cards).map(|&card| u16::from(card)));
    let shown = if is(OnlyScoringCardsAreShown) {
        hand.len()
    } else {
        cards.len()
    };
    if is(EqualCardsAreMerged) {
        hand.sort_unstable();
        hand.dedup();
    }
    let mut sums = vec![0];
    for card in &hand {
        sums.extend(sums.clone().iter().map(|sum| sum + card));
    }
    if is(SumsWrap) {
        sums.iter_mut().for_each(|sum| *sum %= 256);
    }

    let total: u16 = hand.iter().sum();
    let last_factor = total.saturating_sub(is(SieveStopsEarly).into()).isqrt();
    let is_prime = |&&sum: &&u16| {
        let mut factors = 2..=last_factor.min(sum.isqrt());
        sum > is(OneIsNotPrime).into() && factors.all(|factor| !sum.is_multiple_of(factor))
    };
    let hits = sums
        .iter()
        .skip(is(EmptySubsetIsSkipped).into())
        .filter(|&&sum| sum == target);
    let most_hits = if is(TargetScoresOnce) { 1 } else { usize::MAX };
    let points = sums.iter().filter(is_prime).count() + 2 * hits.take(most_hits).count();

    let ending = |count, change| if count == 1 && !is(change) { "" } else { "s" };
    line += &format!(": {shown} card{}", ending(shown, CardsAreAlwaysPlural));
    line += &format!(", {points} point{}", ending(points, PointsAreAlwaysPlural));
    let star_from = match change {
        StarComesEarly => 9,
        StarComesLate => 11,
        _ => 10,
    };
    if points >= star_from {
        line + " *"
    } else {
        line
    }
}
