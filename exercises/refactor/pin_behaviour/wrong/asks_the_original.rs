//! Fails `the_answer_is_your_own`.
//! It compares with the original itself.

pub fn suite(score: impl Fn(&str, &[u8], u16) -> String) {
    assert_eq!(score("", &[1], 0), crate::legacy::score("", &[1], 0));
}
