//! A few calls that each cross several boundaries, and all their lines in one text.

const SNAPSHOT: &str = "\
Bo: 1 card, 3 points
Bo: 1 card, 1 point
\u{c9}léonore-M [X]: 1 card, 0 points
guest: 3 cards, 9 points
Bo: 3 cards, 5 points
Bo: 9 cards, 93 points *
Bo: 5 cards, 10 points *
";

pub fn suite(score: impl Fn(&str, &[u8], u16) -> String) {
    let calls: [(&str, &[u8], u16); 7] = [
        ("Bo", &[1], 0),
        ("name=Bo", &[2], 9),
        ("name= Éléonore-Marie ;team=x", &[9], 3),
        ("name=;name=Bo", &[2, 2, 2], 2),
        ("name=Bo", &[250, 7, 250], 500),
        ("name=Bo", &[1, 2, 3, 4, 5, 6, 7, 8, 9], 10),
        ("name=Bo", &[6, 6, 6, 6, 6], 6),
    ];
    let lines = calls.map(|(entry, cards, target)| score(entry, cards, target) + "\n");
    assert_eq!(lines.concat(), SNAPSHOT);
}
