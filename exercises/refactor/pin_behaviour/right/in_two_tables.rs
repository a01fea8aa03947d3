//! A table for each half of the line, with every row of one tried against the other.

const PLAYERS: &[(&str, &str)] = &[
    ("Bo", "Bo"),
    ("", "guest"),
    ("name=a;team=b;team=c", "a [B]"),
    ("name=Bo;team=  b", "Bo [B]"),
    ("name=abcdefghijkl", "abcdefghij"),
    ("name=ααααααααααα", "αααααααααα"),
];

const HANDS: &[(&[u8], u16, &str)] = &[
    (&[1], 9, "1 card, 1 point"),
    (&[], 0, "0 cards, 2 points"),
    (&[49], 1, "1 card, 0 points"),
    (&[2, 2, 2], 2, "3 cards, 9 points"),
    (&[255, 2], 1, "2 cards, 2 points"),
    (&[0, 0, 0, 0, 0, 0, 0, 2, 2], 1, "9 cards, 128 points *"),
    (&[8, 8, 8, 8, 8], 8, "5 cards, 10 points *"),
];

pub fn suite(score: impl Fn(&str, &[u8], u16) -> String) {
    for (entry, player) in PLAYERS {
        for &(cards, target, tally) in HANDS {
            assert_eq!(score(entry, cards, target), format!("{player}: {tally}"));
        }
    }
}
