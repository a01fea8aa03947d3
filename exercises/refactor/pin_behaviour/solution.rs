//! # Pin down what legacy code does: a solution
//!
//! The examples are grouped by rule, and each varies one argument. Together they are the
//! description that the program never had. The quirks are marked, so that whoever turns
//! one red knows that it is pinned on purpose.

pub fn suite(score: impl Fn(&str, &[u8], u16) -> String) {
    pin_the_player(|entry| score(entry, &[], 1));
    pin_the_points(|cards, target| score("name=Ann", cards, target));
}

fn pin_the_player(line: impl Fn(&str) -> String) {
    assert_eq!(line("name=Ann;team=red"), "Ann [RED]: 0 cards, 0 points");
    assert_eq!(
        line("team= red ;name= Ann "),
        "Ann [RED]: 0 cards, 0 points"
    );
    assert_eq!(line("name=Ann;name=Bob"), "Ann: 0 cards, 0 points");
    assert_eq!(line("name=;team="), "guest: 0 cards, 0 points");

    // A name is cut to ten characters, and not bytes.
    assert_eq!(line("name=Maximilian"), "Maximilian: 0 cards, 0 points");
    assert_eq!(line("name=Zoë-Aurélie"), "Zoë-Auréli: 0 cards, 0 points");

    // Quirk: with no `name=`, the first field is the name, whatever it is.
    assert_eq!(line("Ann"), "Ann: 0 cards, 0 points");
    assert_eq!(line("team=red"), "team=red [RED]: 0 cards, 0 points");
}

fn pin_the_points(line: impl Fn(&[u8], u16) -> String) {
    // Each combination with a prime sum scores 1.
    assert_eq!(line(&[2], 99), "Ann: 1 card, 1 point");
    assert_eq!(line(&[3, 3], 99), "Ann: 2 cards, 2 points");
    assert_eq!(line(&[4, 21], 99), "Ann: 2 cards, 0 points");
    assert_eq!(line(&[200, 63], 99), "Ann: 2 cards, 1 point");

    // Each that hits the target scores 2 more. The star is from 10 points.
    assert_eq!(line(&[200, 200], 400), "Ann: 2 cards, 2 points");
    assert_eq!(line(&[2, 3, 5], 5), "Ann: 3 cards, 9 points");
    assert_eq!(line(&[4, 4, 4, 4, 4], 4), "Ann: 5 cards, 10 points *");

    // Quirk: 1 scores as a prime.
    assert_eq!(line(&[1], 99), "Ann: 1 card, 1 point");

    // Quirk: the empty combination hits a target of 0.
    assert_eq!(line(&[4], 0), "Ann: 1 card, 2 points");

    // Quirk: the eighth card scores. The ninth does not, though the line counts it.
    assert_eq!(line(&[4, 4, 4, 4, 4, 4, 4, 2], 99), "Ann: 8 cards, 1 point");
    assert_eq!(
        line(&[4, 4, 4, 4, 4, 4, 4, 4, 2], 99),
        "Ann: 9 cards, 0 points"
    );
}
