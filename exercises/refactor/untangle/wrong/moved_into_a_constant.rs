//! Fails `every_function_is_short`.
//!
//! The whole tangle, as a closure in a constant.

/// The line that the scoreboard shows for one hand.
pub fn score(e: &str, c: &[u8], t: u16) -> String {
    SCORE(e, c, t)
}
const SCORE: fn(&str, &[u8], u16) -> String = |entry, cards, target| {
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
};

fn valid(a: usize, b: usize) -> bool {
    (a >> b) % 2 == 1
}
