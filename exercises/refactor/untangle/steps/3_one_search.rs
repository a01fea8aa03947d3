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
    match first_field(substring_after(entry, "name=").unwrap_or(entry)) {
        "" => "guest".to_owned(),
        name => name.chars().take(10).collect(),
    }
}

fn team(entry: &str) -> String {
    match first_field(substring_after(entry, "team=").unwrap_or("")) {
        "" => String::new(),
        team => format!(" [{}]", team.to_uppercase()),
    }
}

fn substring_after<'a>(text: &'a str, delimiter: &str) -> Option<&'a str> {
    Some(&text[text.find(delimiter)? + delimiter.len()..])
}

fn first_field(text: &str) -> &str {
    text[..text.find(';').unwrap_or(text.len())].trim()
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
