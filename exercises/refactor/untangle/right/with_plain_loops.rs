//! Stays close to the original: loops, indices and one buffer, in longer functions.

pub fn score(entry: &str, cards: &[u8], target: u16) -> String {
    let text: Vec<char> = entry.chars().collect();
    let mut line = String::new();

    let name = read_value(&text, find_value(&text, "name=", 0));
    if name.is_empty() {
        line.push_str("guest");
    } else {
        line.extend(name.chars().take(10));
    }

    let team = read_value(&text, find_value(&text, "team=", text.len()));
    if !team.is_empty() {
        line.push_str(" [");
        line.push_str(&team.to_uppercase());
        line.push(']');
    }

    let points = count_points(cards, target as usize);
    line.push_str(": ");
    push_count(&mut line, cards.len(), " card");
    line.push_str(", ");
    push_count(&mut line, points, " point");
    if points >= 10 {
        line.push_str(" *");
    }
    line
}

fn push_count(line: &mut String, count: usize, noun: &str) {
    line.push_str(&count.to_string());
    line.push_str(noun);
    if count != 1 {
        line.push('s');
    }
}

fn find_value(text: &[char], key: &str, if_missing: usize) -> usize {
    let key: Vec<char> = key.chars().collect();
    for start in 0..text.len() {
        if text[start..].starts_with(&key) {
            return start + key.len();
        }
    }
    if_missing
}

fn read_value(text: &[char], mut at: usize) -> String {
    let mut value = String::new();
    while at < text.len() && text[at] != ';' {
        value.push(text[at]);
        at += 1;
    }
    value.trim().to_string()
}

fn count_points(cards: &[u8], target: usize) -> usize {
    let len = cards.len().min(8);
    let mut points = 0;
    for mask in 0..1 << len {
        let mut sum = 0;
        for i in 0..len {
            if mask & (1 << i) != 0 {
                sum += cards[i] as usize;
            }
        }
        if is_prime_or_one(sum) {
            points += 1;
        }
        if sum == target {
            points += 2;
        }
    }
    points
}

/// Sieves afresh for each sum, which is slow and right.
fn is_prime_or_one(number: usize) -> bool {
    let mut is_composite = vec![false; number + 1];
    let mut factor = 2;
    while factor * factor <= number {
        if !is_composite[factor] {
            let mut multiple = 2 * factor;
            while multiple <= number {
                is_composite[multiple] = true;
                multiple += factor;
            }
        }
        factor += 1;
    }
    number > 0 && !is_composite[number]
}
