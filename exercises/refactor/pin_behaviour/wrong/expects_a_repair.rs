//! Fails `your_tests_pass_on_the_original`.
//! It says what the code should do, and not what it does.

pub fn suite(score: impl Fn(&str, &[u8], u16) -> String) {
    assert_eq!(score("name=Ann", &[1], 9), "Ann: 1 card, 0 points");
}
