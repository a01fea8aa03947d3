/// The line that the scoreboard shows for one hand.
pub fn score(entry: &str, cards: &[u8], target: u16) -> String {
    let mut counted = 0;
    let mut total = 0;
    for card in cards {
        if counted < 8 {
            total += *card as usize;
            counted += 1;
        }
    }
    let points =
        prime_points(cards, counted, &sieve(total)) + target_points(cards, counted, target);

    let mut line = name(entry) + &team(entry);
    line.push_str(": ");
    line.push_str(&cards.len().to_string());
    if cards.len() == 1 {
        line.push_str(" card, ");
    } else {
        line.push_str(" cards, ");
    }
    line.push_str(&points.to_string());
    line.push_str(" point");
    if points != 1 {
        line.push('s');
        if points > 9 {
            line.push_str(" *");
        }
    }
    line
}

fn name(entry: &str) -> String {
    let text: Vec<char> = entry.chars().collect();
    let key = ['n', 'a', 'm', 'e', '='];
    let mut start = 0;
    let mut is_found = false;
    if text.len() >= 5 {
        for i in 0..=text.len() - 5 {
            if !is_found {
                let mut differs = false;
                for j in 0..5 {
                    if text[i + j] != key[j] {
                        differs = true;
                    }
                }
                if !differs {
                    start = i + 5;
                    is_found = true;
                }
            }
        }
    }
    let mut value = String::new();
    while start < text.len() && text[start] != ';' {
        value.push(text[start]);
        start += 1;
    }
    let mut shown = String::new();
    let mut length = 0;
    if value.trim().is_empty() {
        shown.push_str("guest");
    } else {
        for c in value.trim().chars() {
            if length < 10 {
                shown.push(c);
            }
            length += 1;
        }
    }
    shown
}

fn team(entry: &str) -> String {
    let text: Vec<char> = entry.chars().collect();
    let key = ['t', 'e', 'a', 'm', '='];
    let mut start = text.len();
    let mut is_found = false;
    if text.len() >= 5 {
        for i in 0..=text.len() - 5 {
            if !is_found {
                let mut differs = false;
                for j in 0..5 {
                    if text[i + j] != key[j] {
                        differs = true;
                    }
                }
                if !differs {
                    start = i + 5;
                    is_found = true;
                }
            }
        }
    }
    let mut value = String::new();
    while start < text.len() && text[start] != ';' {
        value.push(text[start]);
        start += 1;
    }
    let mut shown = String::new();
    if !value.trim().is_empty() {
        shown.push_str(" [");
        shown.push_str(&value.trim().to_uppercase());
        shown.push(']');
    }
    shown
}

fn prime_points(cards: &[u8], counted: usize, is_crossed_off: &[bool]) -> usize {
    let mut points = 0;
    for mask in 1..1 << counted {
        let mut sum = 0;
        for i in 0..counted {
            if has_bit(mask, i) {
                sum += cards[i] as usize;
            }
        }
        if !is_crossed_off[sum] {
            points += 1;
        }
    }
    points
}

fn target_points(cards: &[u8], counted: usize, target: u16) -> usize {
    let mut points = 0;
    for mask in 0..1 << counted {
        let mut sum = 0;
        for i in 0..counted {
            if has_bit(mask, i) {
                sum += cards[i] as usize;
            }
        }
        if sum == target as usize {
            points += 2;
        }
    }
    points
}

fn has_bit(mask: usize, bit: usize) -> bool {
    (mask >> bit) % 2 == 1
}

fn sieve(limit: usize) -> Vec<bool> {
    let mut is_crossed_off = vec![false; limit + 1];
    is_crossed_off[0] = true;
    let mut factor = 2;
    while factor * factor <= limit {
        if !is_crossed_off[factor] {
            let mut multiple = factor + factor;
            while multiple <= limit {
                is_crossed_off[multiple] = true;
                multiple += factor;
            }
        }
        factor += 1;
    }
    is_crossed_off
}
