//! # Pin down what legacy code does
//!
//! Until now each refactoring came with its tests. Real legacy code has none. Open
//! `legacy.rs`, in this folder, and leave it as it is. Its `score(entry, cards, target)`
//! writes a line for the scoreboard of a card game. Nobody remembers the exact rules.
//!
//! Before anything in it moves, write *characterisation tests*. They record what the code
//! does, and not what it should do. Four of its habits look like bugs, and callers rely
//! on each. So when a result surprises you, pin the surprise.
//!
//! **Ask the code.** Put a call in `suite`, and expect `""`. The check shows the real
//! result, which you copy. Choose the calls by reading: each `if`, each number and each
//! start of a loop is a boundary, and wants an example on either side. Where code is
//! written twice, look for the difference.
//!
//! **Ask what you have missed.** `missing_tests` knows the usual boundaries of each
//! argument's type. It writes a test for those that your examples miss, with today's
//! result. Run the first tool below, and move the assertions that you want into `suite`:
//!
//! ```text
//! cargo test --test pin_behaviour missing -- --ignored --nocapture
//! ```
//!
//! That is a start, and no more. It sees only the types, and so knows nothing of `name=`,
//! or of what the cards add up to.
//!
//! **Test a guess.** `agrees_with` finds the smallest call on which two functions differ.
//! Write your guess as a function, and it shows you where the guess is wrong. The second
//! tool guesses that the order of the cards does not matter:
//!
//! ```text
//! cargo test --test pin_behaviour guess -- --ignored
//! ```
//!
//! Pin the call that it finds, and then try guesses of your own.
//!
//! Task: fill `suite` with assertions that hold for the original, and that notice each
//! change that the check plants in it. Among the changes is a well-meant repair of each
//! quirk. Write out each line that you expect, as text, and do not compute it. A test
//! that compares with a copy of the code tells its reader nothing, and keeps the mess.
//!
//! Check: `cargo test --test pin_behaviour`

pub fn suite(score: impl Fn(&str, &[u8], u16) -> String) {
    assert_eq!(
        score("name=Ann;team=red", &[2, 3], 7),
        "Ann [RED]: 2 cards, 3 points"
    );
}

/// Tools for exploring. The check does not run them, and you may change them freely.
#[cfg(test)]
mod tools {
    use kata_boundaries::function;

    use crate::legacy::score;

    #[test]
    #[ignore = "a tool"]
    fn print_the_missing_tests() {
        let examples = [("name=Ann;team=red", vec![2, 3], 7)];
        let tests = function!(score(entry, hand, target)).missing_tests(examples);
        println!("{tests}");
    }

    #[test]
    #[ignore = "a tool"]
    fn try_a_guess() {
        fn with_the_cards_reversed(entry: &str, cards: &[u8], target: u16) -> String {
            let reversed: Vec<u8> = cards.iter().rev().copied().collect();
            score(entry, &reversed, target)
        }

        function!(score(entry, hand, target))
            .near_constants_in(include_str!("legacy.rs"))
            .agrees_with(function!(with_the_cards_reversed(entry, hand, target)));
    }
}
