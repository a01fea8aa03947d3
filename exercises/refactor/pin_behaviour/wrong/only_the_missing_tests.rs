//! Fails `your_tests_notice_every_change`.
//! It has all that `missing_tests` printed, and nothing from reading the code.

pub fn suite(score: impl Fn(&str, &[u8], u16) -> String) {
    assert_eq!(
        score("name=Ann;team=red", &[2, 3], 7),
        "Ann [RED]: 2 cards, 3 points"
    );
    assert_eq!(score("", &[2, 3], 7), "guest: 2 cards, 3 points");
    assert_eq!(score("a", &[2, 3], 7), "a: 2 cards, 3 points");
    assert_eq!(
        score("name=Ann;team=red", &[], 7),
        "Ann [RED]: 0 cards, 0 points"
    );
    assert_eq!(
        score("name=Ann;team=red", &[0], 7),
        "Ann [RED]: 1 card, 0 points"
    );
    assert_eq!(
        score("name=Ann;team=red", &[2, 3], 0),
        "Ann [RED]: 2 cards, 5 points"
    );
    assert_eq!(
        score("name=Ann;team=red", &[2, 3], 1),
        "Ann [RED]: 2 cards, 3 points"
    );
    assert_eq!(
        score("name=Ann;team=red", &[2, 3], 65535),
        "Ann [RED]: 2 cards, 3 points"
    );
    assert_eq!(score(" ", &[3, 3, 2], 2), "guest: 3 cards, 7 points");
    assert_eq!(score("aé", &[3, 3, 2], 2), "aé: 3 cards, 7 points");
    assert_eq!(score(" a", &[0, 0, 0], 65534), "a: 3 cards, 0 points");
    assert_eq!(score("a ", &[1], 4), "a: 1 card, 1 point");
    assert_eq!(score("a\r\n", &[255], 4), "a: 1 card, 0 points");
    assert_eq!(
        score("a\u{301}", &vec![0; 31], 4),
        "a\u{301}: 31 cards, 0 points"
    );
    assert_eq!(score("aİ", &vec![0; 32], 5), "aİ: 32 cards, 0 points");
    assert_eq!(
        score(&"a".repeat(65), &vec![0; 33], 128),
        "aaaaaaaaaa: 33 cards, 0 points"
    );
    assert_eq!(
        score("name=Ann;team=red", &vec![0; 63], 127),
        "Ann [RED]: 63 cards, 0 points"
    );
    assert_eq!(
        score("name=Ann;team=red", &vec![0; 64], 129),
        "Ann [RED]: 64 cards, 0 points"
    );
    assert_eq!(
        score("name=Ann;team=red", &vec![0; 65], 3),
        "Ann [RED]: 65 cards, 0 points"
    );
    assert_eq!(
        score("name=Ann;team=red", &[0, 0, 0, 0, 0, 0, 0], 7),
        "Ann [RED]: 7 cards, 0 points"
    );
    assert_eq!(
        score("name=Ann;team=red", &[0, 0, 0, 0, 0, 0, 0, 0], 7),
        "Ann [RED]: 8 cards, 0 points"
    );
}
