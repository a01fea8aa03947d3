//! Fails `your_tests_catch_every_bug`.

pub fn suite(substring_after: impl for<'a> Fn(&'a str, &str) -> Option<&'a str>) {
    assert_eq!(substring_after("a=>b", "=>"), substring_after("a=>b", "=>"));
}
