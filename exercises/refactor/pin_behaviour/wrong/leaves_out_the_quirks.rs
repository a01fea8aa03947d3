//! Fails `your_tests_notice_every_change`.
//! It pins all that looks right, so only the repairs survive.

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
    assert_eq!(line(&[4, 4, 4, 4, 4, 4, 4, 2], 99), "Ann: 8 cards, 1 point");
}
