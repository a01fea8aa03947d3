//! # Let the audit name the tests you forgot: a solution
//!
//! The audit names the inputs, but only you can say what each should give. That is
//! where the gaps in a specification show: nobody asks what `a:::b` does with `::`
//! until they have to write the answer down.

pub fn suite(before_last: impl for<'a> Fn(&'a str, &str) -> Option<&'a str>) {
    // Where the delimiter is.
    assert_eq!(before_last("notes.txt", "."), Some("notes"));
    assert_eq!(before_last(".profile", "."), Some(""));
    assert_eq!(before_last("notes.", "."), Some("notes"));
    assert_eq!(before_last(".", "."), Some(""));
    assert_eq!(before_last("a.tar.gz", "."), Some("a.tar"));
    assert_eq!(before_last("a::::b", "::"), Some("a::"));
    assert_eq!(before_last("a:::b", "::"), Some("a:"));

    // Where it nearly is.
    assert_eq!(before_last("notes", "."), None);
    assert_eq!(before_last("a:b", "::"), None);
    assert_eq!(before_last("a-b->c", "->"), Some("a-b"));
    assert_eq!(before_last(":", "::"), None);
    assert_eq!(before_last("2X3", "x"), None);

    // What the text is made of.
    assert_eq!(before_last("", "."), None);
    assert_eq!(before_last("İ→b", "→"), Some("İ"));
    assert_eq!(before_last("e\u{301}.b", "."), Some("e\u{301}"));
    assert_eq!(before_last("nineteen.characters", "."), Some("nineteen"));
    assert_eq!(
        before_last("twenty.characters.in", "."),
        Some("twenty.characters")
    );
    assert_eq!(before_last("a...b", "..."), Some("a"));
}
