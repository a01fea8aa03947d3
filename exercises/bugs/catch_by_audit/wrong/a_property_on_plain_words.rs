//! Fails `the_audit_finds_no_gap`.

use course::given::seeded;
use proptest::prelude::*;

pub fn suite(before_last: impl for<'a> Fn(&'a str, &str) -> Option<&'a str>) {
    proptest!(seeded(), |(stem in "[a-z]{1,8}", extension in "[a-z]{1,3}")| {
        let name = format!("{stem}.{extension}");
        prop_assert_eq!(before_last(&name, "."), Some(stem.as_str()));
    });
}
