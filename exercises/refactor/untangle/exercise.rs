//! # Untangle it
//!
//! This is the program that you pinned in `pin_behaviour`. Now make it one that you would
//! be glad to inherit, in any way that you like. Its callers must see no difference, so
//! every quirk stays. A repair is a change of its own, for another day.
//!
//! Work in steps so small that each is plainly right, and run the check after each. If a
//! step turns a comparison red, undo it and take a smaller one. One order that works:
//!
//! 1. Cut the function into its jobs, without tidying any. A variable that serves two
//!    jobs becomes two variables.
//! 2. Correct the names and comments that lie.
//! 3. Merge what is written twice. First lay the two copies side by side: where they
//!    differ, the difference has to survive, as a parameter or in the caller.
//! 4. Look for the three katas. Each is a small function that you know already.
//! 5. Name the numbers, and mark each quirk, so that nobody repairs it by accident.
//!
//! The check compares your `score` with the original on thousands of calls. In a project
//! of your own, keep the old function until you are done, and let `agrees_with` do that.
//! You can try it here, where the original is `crate::starter::score`:
//!
//! ```text
//! #[test]
//! fn nothing_has_changed() {
//!     use kata_boundaries::function;
//!     function!(score(entry, cards, target))
//!         .near_constants_in(include_str!("exercise.rs"))
//!         .agrees_with(function!(crate::starter::score(entry, cards, target)));
//! }
//! ```
//!
//! It tries the usual boundaries, and the numbers and strings of the file that you name.
//! That is only a sample, so keep your pinned examples too.
//!
//! Task: keep the signature of `score`, and what it returns for every input. Leave no
//! function with more than 25 statements, counted at every depth, or with blocks more
//! than four deep inside its body. Those two measures are all that a machine asks. Whether
//! the names are good is for you to judge.
//!
//! Check: `cargo test --test untangle`

/// The line that the scoreboard shows for one hand.
pub fn score(entry: &str, cards: &[u8], target: u16) -> String {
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
