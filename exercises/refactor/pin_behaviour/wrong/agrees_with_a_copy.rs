//! Fails `the_expected_lines_are_written_out`.
//! It has all that `missing_tests` printed, and leaves the rest to a copy of the program.

use kata_boundaries::function;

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

    function!(score(entry, hand, target))
        .near_constants_in(r#""name=" "team=" ";" 8 10"#)
        .agrees_with(function!(copy(entry, hand, target)));
}

fn copy(entry: &str, cards: &[u8], target: u16) -> String {
    let mut log = String::new();
    let mut count = 0;
    let text: Vec<char> = entry.chars().collect();

    // Get the name.
    let mut key = ['n', 'a', 'm', 'e', '='];
    let mut end = 0;
    let mut done = false;
    if text.len() >= 5 {
        for i in 0..=text.len() - 5 {
            if !done {
                let mut ok = false;
                for j in 0..5 {
                    if text[i + j] != key[j] {
                        ok = true;
                    }
                }
                if !ok {
                    end = i + 5;
                    done = true;
                }
            }
        }
    }
    let mut tmp = String::new();
    while end < text.len() && text[end] != ';' {
        tmp.push(text[end]);
        end += 1;
    }
    if tmp.trim().is_empty() {
        log.push_str("guest");
    } else {
        for c in tmp.trim().chars() {
            if count < 10 {
                log.push(c);
            }
            count += 1;
        }
    }

    // Check the cards.
    let mut last = 0;
    let mut max = 0;
    for card in cards {
        if last < 8 {
            max += *card as usize;
            last += 1;
        }
    }
    let mut primes = vec![false; max + 1];
    primes[0] = true;
    let mut n = 2;
    while n * n <= max {
        if !primes[n] {
            let mut k = n + n;
            while k <= max {
                primes[k] = true;
                k += n;
            }
        }
        n += 1;
    }

    // The same again for the team.
    key = ['t', 'e', 'a', 'm', '='];
    end = text.len();
    done = false;
    if text.len() >= 5 {
        for i in 0..=text.len() - 5 {
            if !done {
                let mut ok = false;
                for j in 0..5 {
                    if text[i + j] != key[j] {
                        ok = true;
                    }
                }
                if !ok {
                    end = i + 5;
                    done = true;
                }
            }
        }
    }
    tmp.clear();
    while end < text.len() && text[end] != ';' {
        tmp.push(text[end]);
        end += 1;
    }
    if !tmp.trim().is_empty() {
        log.push_str(" [");
        log.push_str(&tmp.trim().to_uppercase());
        log.push(']');
    }

    // A point for each prime card.
    count = 0;
    for card in 1..1 << last {
        let mut total = 0;
        for i in 0..last {
            if valid(card, i) {
                total += cards[i] as usize;
            }
        }
        if !primes[total] {
            count += 1;
        }
    }
    log.push_str(": ");
    log.push_str(&cards.len().to_string());
    if cards.len() == 1 {
        log.push_str(" card, ");
    } else {
        log.push_str(" cards, ");
    }

    // The same again for the target.
    for card in 0..1 << last {
        let mut total = 0;
        for i in 0..last {
            if valid(card, i) {
                total += cards[i] as usize;
            }
        }
        if total == target as usize {
            count += 2;
        }
    }
    log.push_str(&count.to_string());
    log.push_str(" point");
    if count != 1 {
        log.push('s');
        if count > 9 {
            log.push_str(" *");
        }
    }
    log
}

fn valid(a: usize, b: usize) -> bool {
    (a >> b) % 2 == 1
}
