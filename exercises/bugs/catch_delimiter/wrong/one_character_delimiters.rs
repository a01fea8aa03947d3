//! Fails `your_tests_catch_every_bug`.

pub fn suite(substring_after: impl for<'a> Fn(&'a str, &str) -> Option<&'a str>) {
    assert_eq!(substring_after("key=value", "="), Some("value"));
    assert_eq!(substring_after("key", "="), None);
    assert_eq!(substring_after("=value", "="), Some("value"));
    assert_eq!(substring_after("key=", "="), Some(""));
    assert_eq!(substring_after("a=b=c", "="), Some("b=c"));
    assert_eq!(substring_after("a→b", "→"), Some("b"));
    assert_eq!(substring_after("a", ""), Some("a"));
}
