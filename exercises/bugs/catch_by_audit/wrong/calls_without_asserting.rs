//! Fails `your_tests_catch_every_bug`.

pub fn suite(before_last: impl for<'a> Fn(&'a str, &str) -> Option<&'a str>) {
    before_last("notes.txt", ".");
    before_last(".profile", ".");
    before_last("notes.", ".");
    before_last(".", ".");
    before_last("a.tar.gz", ".");
    before_last("a::::b", "::");
    before_last("a:::b", "::");
    before_last("notes", ".");
    before_last("a:b", "::");
    before_last("a-b->c", "->");
    before_last(":", "::");
    before_last("2X3", "x");
    before_last("", ".");
    before_last("İ→b", "→");
    before_last("e\u{301}.b", ".");
    before_last("nineteen.characters", ".");
    before_last("twenty.characters.in", ".");
    before_last("a...b", "...");
}
