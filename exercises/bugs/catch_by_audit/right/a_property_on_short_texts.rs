//! A property that kills every bug, and never comes near the longest text.

use course::given::seeded;
use proptest::prelude::*;

pub fn suite(before_last: impl for<'a> Fn(&'a str, &str) -> Option<&'a str>) {
    proptest!(seeded(), |(text in "[aaAé:]{0,8}", delimiter in "[a:]{1,2}")| {
        let expected = text.rsplit_once(&delimiter).map(|(before, _)| before);
        prop_assert_eq!(before_last(&text, &delimiter), expected);
    });
}
