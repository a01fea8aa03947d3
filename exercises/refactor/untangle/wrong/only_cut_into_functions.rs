//! Fails `no_function_is_deeply_nested`.
//! The searches have moved, and are as deep as they were.

/// The line that the scoreboard shows for one hand.
pub fn score(entry: &str, cards: &[u8], target: u16) -> String {
    let mut last = 0;
    let mut max = 0;
    for card in cards {
        if last < 8 {
            max += *card as usize;
            last += 1;
        }
    }
    let count = prime_points(cards, last, &sieve(max)) + target_points(cards, last, target);

    let mut log = name(entry) + &team(entry);
    log.push_str(": ");
    log.push_str(&cards.len().to_string());
    if cards.len() == 1 {
        log.push_str(" card, ");
    } else {
        log.push_str(" cards, ");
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

fn name(entry: &str) -> String {
    let text: Vec<char> = entry.chars().collect();
    let key = ['n', 'a', 'm', 'e', '='];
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
    let mut log = String::new();
    let mut count = 0;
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
    log
}

fn team(entry: &str) -> String {
    let text: Vec<char> = entry.chars().collect();
    let key = ['t', 'e', 'a', 'm', '='];
    let mut end = text.len();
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
    let mut log = String::new();
    if !tmp.trim().is_empty() {
        log.push_str(" [");
        log.push_str(&tmp.trim().to_uppercase());
        log.push(']');
    }
    log
}

fn prime_points(cards: &[u8], last: usize, primes: &[bool]) -> usize {
    let mut count = 0;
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
    count
}

fn target_points(cards: &[u8], last: usize, target: u16) -> usize {
    let mut count = 0;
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
    count
}

fn valid(a: usize, b: usize) -> bool {
    (a >> b) % 2 == 1
}

fn sieve(max: usize) -> Vec<bool> {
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
    primes
}
