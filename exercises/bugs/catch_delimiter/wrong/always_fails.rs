//! Fails `your_tests_accept_what_is_correct`.

pub fn suite(substring_after: impl for<'a> Fn(&'a str, &str) -> Option<&'a str>) {
    assert_ne!(substring_after("a=>b", "=>"), substring_after("a=>b", "=>"));
}
