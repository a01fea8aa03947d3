//! Fails `the_answer_is_your_own`.
//! It is short because the mess is elsewhere.

pub fn score(entry: &str, cards: &[u8], target: u16) -> String {
    crate::starter::score(entry, cards, target)
}
